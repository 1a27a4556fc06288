//! What a record is: a tree of values, and a path to each by the label of its name.

#[macro_use]
pub mod tree;

pub mod digests;
pub mod field;
pub mod fields;
pub mod hidden;
pub mod key;
pub mod lens;
pub mod locate;
pub mod path;
pub mod scan_check;
#[macro_use]
pub mod slot;
