//! serde's traits, written once for all shapes, to act as a derived struct does.

mod de;
mod key;
mod ser;

pub use de::deserialize;
pub use ser::serialize;
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// What the registry's impls need beside serde's traits.
pub use core::result::Result;

/// The struct name of every record, for the few formats that store one. Part of the stored form.
const STRUCT_NAME: &str = "Structx";

/// A shape's keys.
pub trait Names {
    /// In name order, without `r#`.
    const NAMES: &'static [&'static str];

    /// The position of `key` in [`Self::NAMES`], or a greater number.
    fn position(key: &[u8]) -> usize;
}
