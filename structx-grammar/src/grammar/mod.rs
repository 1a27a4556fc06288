//! The one parser for each macro's input.
//!
//! Values and types are split at their commas and otherwise passed on unread. So half-typed code
//! and future syntax still expand, and no depth of nesting can exhaust the stack. Only items, such
//! as a derive's input, go through syn.

pub mod attributes;
pub mod derive;
pub mod field;
pub mod fields_trait;
pub mod grouping;
pub mod item;
pub mod matchx;
pub mod mentions;
pub mod named_args;
pub mod pick;
pub mod record_options;
pub mod record_type;
pub mod resemblance;
pub mod reshape;
pub mod serde;
pub mod shapes;
pub mod split;
pub mod spread;
pub mod tokens;
pub mod union;
pub mod value;
