//! One module for each macro. Each parses, checks, and then expands without failing. On a mistake
//! it emits the error with a stand-in that keeps rustc from adding errors of its own.

mod adoption;
mod args;
#[cfg(feature = "ffi")]
mod c_struct;
mod context;
mod derive;
mod editor;
mod extends;
mod fields_trait;
mod inherited_types;
mod item;
mod matchx;
mod moved_base;
mod named_args;
mod output;
mod parameter_docs;
mod patch;
mod pick;
mod record_type;
mod record_value;
mod registry_call;
mod reshape;
mod stand_in;
mod union_type;
mod update;
mod warning;

pub use args::args;
#[cfg(feature = "ffi")]
pub use c_struct::c_struct;
pub use context::{Context, Home, Host};
pub use derive::{derive_record, derive_union};
pub use editor::{looks_like_expression, relay, relay_or_error};
pub use extends::extends;
pub use fields_trait::fields;
pub use matchx::matchx;
pub use named_args::named_args;
pub use pick::pick;
pub use record_type::record_type;
pub use record_value::{shapes, value};
pub use registry_call::{Caller, registry};
pub use reshape::reshape;
pub use union_type::{union_type, union_value};
