//! What the `#[serde]` attributes of a patch's fields name.

use super::nullable;
use super::optional::read_present;
use super::present::Present;
use crate::patch::is_empty::Patch;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{self, IntoDeserializer, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

/// A base whose field, with a name that hashes to `NAME`, is written by a function. Its derive passes
/// that function on, since a patch elsewhere may be unable to name it.
pub trait WritesField<const NAME: u128, V> {
    fn write<S: Serializer>(value: &V, output: S) -> Result<S::Ok, S::Error>;
}

/// A base whose field is read by a function, which its derive passes on as for [`WritesField`].
pub trait ReadsField<'de, const NAME: u128, V> {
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
        Some(value) if output.is_human_readable() => {
            Present { value: &WithFunction::<Base, NAME, V>(value, PhantomData), is_text: true }
                .serialize(output)
        }
        Some(value) => Base::write(value, output),
        None => output.serialize_none(),
    }
}

struct WithFunction<'a, Base, const NAME: u128, V>(&'a V, PhantomData<Base>);

impl<Base: WritesField<NAME, V>, const NAME: u128, V> Serialize
    for WithFunction<'_, Base, NAME, V>
{
    #[inline]
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        Base::write(self.0, output)
    }
}

/// Writes a field that the patch adds to its base's. It is stored as a plain `Option`.
#[inline]
pub fn write_added<T: Serialize, S: Serializer>(
    field: &Option<T>,
    output: S,
) -> Result<S::Ok, S::Error> {
    match field {
        Some(value) if output.is_human_readable() => {
            output.serialize_some(&Present { value, is_text: true })
        }
        _ => field.serialize(output),
    }
}

/// Reads such a field. `null` clears it if it can be cleared. Otherwise it is absent, which format version 1
/// wrote that way.
#[inline]
pub fn read_added<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    input: D,
) -> Result<Option<T>, D::Error> {
    match Option::deserialize(input)? {
        None if nullable::is_read_as_option::<T>() => {
            T::deserialize(().into_deserializer()).map(Some)
        }
        field => Ok(field),
    }
}

/// Reads a flattened patch, which is absent if none of its keys is there. serde's own code for an `Option` would
/// take any error for that.
#[inline]
pub fn read_flattened<'de, P, Held, D>(input: D) -> Result<Option<Held>, D::Error>
where
    P: Patch + Deserialize<'de>,
    Held: From<P>,
    D: Deserializer<'de>,
{
    let patch = P::deserialize(input)?;
    Ok((!P::is_empty(&patch)).then(|| patch.into()))
}

/// The same, for a field that is an `Option` in the base.
#[inline]
pub fn read_flattened_option<'de, P, Held, D>(input: D) -> Result<Option<Option<Held>>, D::Error>
where
    P: Patch + Deserialize<'de>,
    Held: From<P>,
    D: Deserializer<'de>,
{
    Ok(read_flattened::<P, Held, D>(input)?.map(Some))
}

#[inline]
pub fn write_flattened_option<P: Serialize, S: Serializer>(
    field: &Option<Option<P>>,
    output: S,
) -> Result<S::Ok, S::Error> {
    match field {
        Some(None) => Err(ser::Error::custom(
            "a flattened field has no key of its own, so a patch cannot clear it",
        )),
        _ => field.serialize(output),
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
    Ok(read_present::<Borrowing<'a, Cow>, D>(input)?.map(|text| text.0))
}

struct Borrowing<'a, Cow>(Cow, PhantomData<&'a str>);

impl<'de: 'a, 'a, Cow: From<&'a str> + Deserialize<'de>> Deserialize<'de> for Borrowing<'a, Cow> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        Ok(Self(input.deserialize_str(Text(PhantomData))?, PhantomData))
    }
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
