//! serde's traits, written once for all shapes, to act as a derived struct or enum does.

mod de;
mod formats;
mod key;
mod nullable;
mod optional;
mod patch;
mod present;
mod ser;
mod union;

pub use de::deserialize;
pub use optional::read_present;
pub use patch::{ReadsField, WritesField, read_as, write_as, write_present};
pub use ser::serialize;
pub use serde::de::VariantAccess;
pub use serde::ser::{SerializeStructVariant, SerializeTupleVariant};
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};
pub use union::{ENUM_NAME, ReadVariant, deserialize_union, struct_variant, tuple_variant};

/// What the registry's impls need beside serde's traits.
pub use core::result::Result;

/// The struct name of every record, for the few formats that store one. Part of the stored form.
const STRUCT_NAME: &str = "Structx";

/// The keys of a shape, the tags of a union, or the fields of one tag.
pub trait Names {
    /// In the order of the Rust names, without `r#`.
    const NAMES: &'static [&'static str];

    /// The position of `key` in [`Self::NAMES`], or a greater number.
    fn position(key: &[u8]) -> usize;
}
