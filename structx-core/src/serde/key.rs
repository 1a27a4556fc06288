//! Reads a key, and stands in for the value of a key that never came.

use core::marker::PhantomData;
use core::{fmt, str};
use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, Visitor};

/// Reads a key as its position, which `F` gives: see [`StoredNames::position`](super::StoredNames::position).
pub struct KeySeed<F>(pub F);

impl<'de, F: FnOnce(&str) -> usize> DeserializeSeed<'de> for KeySeed<F> {
    type Value = usize;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl<F: FnOnce(&str) -> usize> Visitor<'_> for KeySeed<F> {
    type Value = usize;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("field identifier")
    }

    fn visit_u64<E: Error>(self, position: u64) -> Result<usize, E> {
        Ok(usize::try_from(position).unwrap_or(usize::MAX))
    }

    #[inline]
    fn visit_str<E: Error>(self, key: &str) -> Result<usize, E> {
        Ok(self.0(key))
    }

    #[inline]
    fn visit_bytes<E: Error>(self, key: &[u8]) -> Result<usize, E> {
        Ok(str::from_utf8(key).map_or(usize::MAX, self.0))
    }
}

/// The value of an absent key: `None` for an option, an error for all else.
pub fn absent<'de, T: Deserialize<'de>, E: Error>(name: &'static str) -> Result<T, E> {
    T::deserialize(Absent(name, PhantomData))
}

struct Absent<E>(&'static str, PhantomData<E>);

impl<'de, E: Error> Deserializer<'de> for Absent<E> {
    type Error = E;

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visitor.visit_none()
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, E> {
        Err(E::missing_field(self.0))
    }

    serde::forward_to_deserialize_any! {
        bool char str string bytes byte_buf f32 f64 i8 i16 i32 i64 i128 u8 u16 u32 u64 u128
        unit unit_struct newtype_struct tuple tuple_struct seq map struct enum
        identifier ignored_any
    }
}
