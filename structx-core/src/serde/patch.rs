//! What the `#[serde]` attributes of a patch's fields name.

use super::present::Present;
use serde::{Deserializer, Serialize, Serializer};

/// A base whose field, with a name that hashes to `NAME`, is written by a function. Its derive passes
/// that function on, since a patch elsewhere may be unable to name it.
pub trait WritesField<const NAME: u128, V> {
    /// Calls the function.
    fn write<S: Serializer>(value: &V, output: S) -> Result<S::Ok, S::Error>;
}

/// A base whose field is read by a function, which its derive passes on as for [`WritesField`].
pub trait ReadsField<'de, const NAME: u128, V> {
    /// Calls the function.
    fn read<D: Deserializer<'de>>(input: D) -> Result<V, D::Error>;
}

/// Writes a field that is present.
#[inline]
pub fn write_present<T: Serialize, S: Serializer>(
    field: &Option<T>,
    output: S,
) -> Result<S::Ok, S::Error> {
    match field {
        Some(value) if output.is_human_readable() => {
            Present { value, is_text: true }.serialize(output)
        }
        Some(value) => value.serialize(output),
        None => output.serialize_none(),
    }
}

/// Writes a field that is present, with the base's function.
#[inline]
pub fn write_as<Base: WritesField<NAME, V>, const NAME: u128, V, S: Serializer>(
    field: &Option<V>,
    output: S,
) -> Result<S::Ok, S::Error> {
    match field {
        Some(value) => Base::write(value, output),
        None => output.serialize_none(),
    }
}

/// Reads the value of a key that is there, with the base's function.
#[inline]
pub fn read_as<'de, Base: ReadsField<'de, NAME, V>, const NAME: u128, V, D: Deserializer<'de>>(
    input: D,
) -> Result<Option<V>, D::Error> {
    Base::read(input).map(Some)
}
