//! serde's traits, written once for all shapes, to act as a derived struct or enum does.

mod de;
mod formats;
mod key;
mod names;
mod nullable;
mod optional;
mod patch;
mod present;
mod ser;
mod union;

pub use de::deserialize;
pub use names::StoredNames;
pub use optional::read_present;
pub use patch::{
    ReadsField, WritesField, never_written, read_added, read_as, read_borrowed_present,
    read_flattened, read_flattened_option, write_added, write_as, write_flattened_option,
    write_nothing, write_present,
};
pub use ser::serialize;
pub use serde::de::VariantAccess;
pub use serde::ser::{SerializeStructVariant, SerializeTupleVariant};
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};
pub use union::{ENUM_NAME, ReadVariant, deserialize_union, struct_variant, tuple_variant};

/// What the registry's impls need beside serde's traits.
pub use core::result::Result;
