//! The one parser for each macro's input.
//!
//! Values and types are split at their commas and otherwise passed on unread. So half-typed code
//! and future syntax still expand, and no depth of nesting can exhaust the stack.
//!
//! This crate does not use syn, since the build script depends on it. Other crates turn syn's features on, and
//! cargo would then give the build script one output folder for a workspace and another for a package, of which
//! an editor sees one. The macros read whole items with syn, and pass the parts on to here.

pub mod attribute_names;
pub mod attributes;
pub mod c_struct;
pub mod classify;
pub mod definition;
pub mod derive;
pub mod error;
pub mod field;
pub mod fields_trait;
pub mod generics;
pub mod grouping;
pub mod matchx;
pub mod mentions;
pub mod named_args;
pub mod pick;
pub mod place;
pub mod record_options;
pub mod record_type;
pub mod reshape;
pub mod shapes;
pub mod split;
pub mod spread;
pub mod tokens;
pub mod union;
pub mod unpack;
pub mod value;
