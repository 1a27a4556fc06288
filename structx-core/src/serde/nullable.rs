//! Finds out whether a type is an `Option` to serde, by the first call that it makes.

use core::fmt::{self, Display, Formatter};
use serde::de::{self, Deserialize, Deserializer, Visitor};

pub fn is_read_as_option<'de, T: Deserialize<'de>>() -> bool {
    T::deserialize(Probe).err() == Some(Asked::ForOption)
}

/// The first call. As an error, it ends the probe.
#[derive(Debug, PartialEq, Eq)]
enum Asked {
    ForOption,
    ForOther,
}

impl Display for Asked {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str("the end of a probe")
    }
}

impl core::error::Error for Asked {}

impl de::Error for Asked {
    fn custom<T: Display>(_: T) -> Self {
        Self::ForOther
    }
}

struct Probe;

impl<'de> Deserializer<'de> for Probe {
    type Error = Asked;

    fn deserialize_option<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Asked> {
        Err(Asked::ForOption)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Asked> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Asked> {
        Err(Asked::ForOther)
    }

    serde::forward_to_deserialize_any! {
        bool char str string bytes byte_buf f32 f64 i8 i16 i32 i64 i128 u8 u16 u32 u64 u128
        unit unit_struct tuple tuple_struct seq map struct enum identifier ignored_any
    }
}
