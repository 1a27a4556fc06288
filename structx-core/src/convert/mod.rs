//! Builds one record from the fields of others: views, reshaping, updates and `assign`.
//!
//! A conversion has two steps. [`plan`] works on types alone: it finds each name in a [`source`],
//! and gives a tree of positions, or one of the [`errors`]. [`gather`] moves the values by those
//! positions. It knows no name and no record, so most of its code is shared between conversions.

pub mod assign;
pub mod assign_nested;
pub mod bases;
pub mod borrow_only;
pub mod copy_check;
pub mod errors;
pub mod filling;
pub mod gather;
pub mod move_out;
pub mod nested;
pub mod nested_steps;
pub mod owned_base;
pub mod pick;
pub mod plan;
pub mod rule;
pub mod source;
pub mod target;
pub mod update;
