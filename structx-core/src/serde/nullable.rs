//! Finds out what a type is to serde, by the first call that it makes.

use core::fmt::{self, Display, Formatter};
use serde::de::value::UnitDeserializer;
use serde::de::{self, Deserialize, Deserializer, Visitor};

pub fn is_read_as_option<'de, T: Deserialize<'de>>() -> bool {
    T::deserialize(Probe).err() == Some(AskedFor::Option)
}

/// Whether a lenient format may give it `null` as something else: as text, or as an empty list or map.
pub fn may_misread_null<'de, T: Deserialize<'de>>() -> bool {
    T::deserialize(Probe).err() == Some(AskedFor::TextOrCollection)
}

/// Whether it is an `Option`, or takes `null` in some other way, as `serde_json::Value` does.
pub fn accepts_null<'de, T: Deserialize<'de>>() -> bool {
    is_read_as_option::<T>() || T::deserialize(UnitDeserializer::<AskedFor>::new()).is_ok()
}

/// The first call. As an error, it ends the probe.
#[derive(Debug, PartialEq, Eq)]
enum AskedFor {
    Option,
    TextOrCollection,
    Other,
}

impl Display for AskedFor {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str("the end of a probe")
    }
}

impl core::error::Error for AskedFor {}

impl de::Error for AskedFor {
    fn custom<T: Display>(_: T) -> Self {
        Self::Other
    }
}

struct Probe;

macro_rules! text_or_collection {
    ($($method:ident($($Argument:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $(_: $Argument,)* _: V) -> Result<V::Value, AskedFor> {
            Err(AskedFor::TextOrCollection)
        }
    )*};
}

impl<'de> Deserializer<'de> for Probe {
    type Error = AskedFor;

    fn deserialize_option<V: Visitor<'de>>(self, _: V) -> Result<V::Value, AskedFor> {
        Err(AskedFor::Option)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, AskedFor> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, AskedFor> {
        Err(AskedFor::Other)
    }

    text_or_collection! {
        deserialize_char() deserialize_str() deserialize_string() deserialize_seq() deserialize_map()
        deserialize_struct(&'static str, &'static [&'static str])
    }

    serde::forward_to_deserialize_any! {
        bool bytes byte_buf f32 f64 i8 i16 i32 i64 i128 u8 u16 u32 u64 u128
        unit unit_struct tuple tuple_struct enum identifier ignored_any
    }
}
