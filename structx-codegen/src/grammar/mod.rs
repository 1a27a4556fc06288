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
pub mod record_type;
pub mod value;

pub(crate) mod grouping;
pub(crate) mod item;
pub(crate) mod reshape;
pub(crate) mod split;
pub(crate) mod tokens;

mod resemblance;
