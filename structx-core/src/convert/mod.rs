//! Builds one record from the fields of others: views, reshaping, updates and `assign`.

pub mod assign;
pub mod bases;
pub mod borrow_only;
pub mod copy_check;
pub mod fill;
pub mod move_out;
pub mod nested;
pub mod pick;
pub mod source;
pub mod target;
pub mod update;
