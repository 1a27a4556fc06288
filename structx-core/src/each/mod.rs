//! Code that runs for every field of a record: the traits of `structx::each`, and one impl for each length of row.

pub mod make;
pub mod names;
pub mod visible;
pub mod visit;
pub mod visit_mut;

mod presence;
