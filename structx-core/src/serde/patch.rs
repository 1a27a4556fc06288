//! What the `#[serde]` attributes of a patch's fields name.

use super::present::Present;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{self, IntoDeserializer, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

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

/// Stands for `skip_serializing`, for which utoipa would not publish a field that is read.
pub fn never_written<T>(_: &T) -> bool {
    true
}

/// Asks no bound of a field that is [`never_written`].
pub fn write_nothing<T, S: Serializer>(_: &T, output: S) -> Result<S::Ok, S::Error> {
    output.serialize_none()
}

/// Reads a `Cow<str>` that borrows. serde does that only for a field of just that type.
pub fn read_borrowed_present<'de: 'a, 'a, Cow, D>(input: D) -> Result<Option<Cow>, D::Error>
where
    Cow: From<&'a str> + Deserialize<'de>,
    D: Deserializer<'de>,
{
    input.deserialize_str(Text(PhantomData)).map(Some)
}

struct Text<'a, Cow>(PhantomData<(&'a str, Cow)>);

impl<'de: 'a, 'a, Cow: From<&'a str> + Deserialize<'de>> Visitor<'de> for Text<'a, Cow> {
    type Value = Cow;

    fn expecting(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str("a string")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Cow, E> {
        Ok(Cow::from(text))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Cow, E> {
        Cow::deserialize(text.into_deserializer())
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Cow, E> {
        Cow::deserialize(bytes.into_deserializer())
    }
}
