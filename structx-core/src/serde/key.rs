//! Reads a key, and stands in for the value of a key that never came.

use super::names::Names;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{Deserialize, Deserializer, Error, Visitor};

/// The position of a key among the names of `Shape`, or a greater number for an unknown key.
pub struct Position<Shape>(pub usize, PhantomData<Shape>);

impl<'de, Shape: Names> Deserialize<'de> for Position<Shape> {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let position = deserializer.deserialize_identifier(KeyVisitor::<Shape>(PhantomData))?;
        Ok(Self(position, PhantomData))
    }
}

struct KeyVisitor<Shape>(PhantomData<Shape>);

impl<Shape: Names> Visitor<'_> for KeyVisitor<Shape> {
    type Value = usize;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("field identifier")
    }

    fn visit_u64<E: Error>(self, position: u64) -> Result<usize, E> {
        Ok(usize::try_from(position).unwrap_or(usize::MAX))
    }

    #[inline]
    fn visit_str<E: Error>(self, key: &str) -> Result<usize, E> {
        Ok(Shape::position(key.as_bytes()))
    }

    #[inline]
    fn visit_bytes<E: Error>(self, key: &[u8]) -> Result<usize, E> {
        Ok(Shape::position(key))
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
