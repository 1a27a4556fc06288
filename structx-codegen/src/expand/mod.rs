//! The macros, in folders by topic. Each parses its input, checks it, and then expands. After a
//! mistake it emits the error together with a stand-in, so that rustc adds no errors of its own.

mod arguments;
#[cfg(feature = "ffi")]
mod c_struct;
mod derive;
mod record;
mod registry;
mod spread;
mod union;

pub use crate::support::context::{Context, Home};
pub use crate::support::editor::{looks_like_expression, relay, relay_or_error};
pub use crate::support::host::Host;
pub use arguments::args::args;
pub use arguments::named_args::named_args;
#[cfg(feature = "ffi")]
pub use c_struct::c_struct;
pub use derive::{derive_record, derive_union};
pub use record::fields_trait::fields;
pub use record::pick::pick;
pub use record::record_type::record_type;
pub use record::record_value::value;
pub use record::reshape::reshape;
pub use record::unpack::unpack;
pub use registry::call::{Caller, registry};
pub use registry::shapes::shapes;
pub use spread::extends::extends;
pub use union::matchx::matchx;
pub use union::union_type::{union_type, union_value};
