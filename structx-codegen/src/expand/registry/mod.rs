//! `registry!`, and the adoption of other crates' types.

pub mod call;

mod adoption;
pub mod shapes;
