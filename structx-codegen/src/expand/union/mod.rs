//! The macros that build and match unions, and name their types.

pub mod matchx;
pub mod union_type;
