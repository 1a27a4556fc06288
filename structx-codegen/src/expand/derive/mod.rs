//! `#[derive(Record)]` and `#[derive(Union)]`. Neither needs a registry.

mod absent;
mod catalog;
mod flatten;
mod markers;
mod message;
mod nested;
mod record;
mod record_enum;
mod record_parts;
mod record_struct;
mod serde_functions;
mod struct_parts;
mod subject;
mod union;

pub use record::derive_record;
pub use union::derive_union;
