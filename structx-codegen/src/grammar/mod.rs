//! The one parser for each macro's input.
//!
//! Values and types are split at their commas and otherwise passed on unread. So half-typed code
//! and future syntax still expand, and no depth of nesting can exhaust the stack. Only items, such
//! as a derive's input, go through syn.

pub mod derive;
pub mod field;
pub mod fields_trait;
pub mod named_args;
pub mod pick;
pub mod record_options;
pub mod record_type;
pub mod reshape;
pub mod shapes;
pub mod spread;
pub mod union;
pub mod value;

#[cfg(feature = "ffi")]
pub(crate) mod c_struct;
pub(crate) mod grouping;
pub(crate) mod item;
pub(crate) mod matchx;
pub(crate) mod mentions;
pub(crate) mod split;
pub(crate) mod tokens;

pub(crate) mod attributes;
pub(crate) mod resemblance;
