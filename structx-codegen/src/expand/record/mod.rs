//! The macros that build records, and name their types.

pub mod fields_trait;
pub mod pick;
pub mod record_type;
pub mod record_value;
pub mod reshape;
pub mod unpack;

mod move_out;
mod moved_base;
mod update;
