//! Finds out whether a type is an `Option` to serde, by the first call that it makes.

use core::fmt::{self, Display, Formatter};
use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::ser::{self, Impossible, Serialize, Serializer};

/// The first call. As an error, it ends the probe.
#[derive(Debug, PartialEq, Eq)]
pub enum Written {
    None,
    Some,
    Other,
}

pub fn written_as<T: Serialize + ?Sized>(value: &T) -> Written {
    value.serialize(Probe).err().unwrap_or(Written::Other)
}

pub fn is_read_as_option<'de, T: Deserialize<'de>>() -> bool {
    T::deserialize(Probe).err() == Some(Written::Some)
}

impl Display for Written {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str("the end of a probe")
    }
}

impl core::error::Error for Written {}

impl ser::Error for Written {
    fn custom<T: Display>(_: T) -> Self {
        Self::Other
    }
}

impl de::Error for Written {
    fn custom<T: Display>(_: T) -> Self {
        Self::Other
    }
}

struct Probe;

macro_rules! is_other {
    ($($method:ident $(<$T:ident>)? ($($Argument:ty),*) -> $Output:ident;)*) => {$(
        fn $method $(<$T: Serialize + ?Sized>)? (
            self, $(_: $Argument),*
        ) -> Result<Self::$Output, Written> {
            Err(Written::Other)
        }
    )*};
}

type Never = Impossible<(), Written>;
type Name = &'static str;

impl Serializer for Probe {
    type Ok = ();
    type Error = Written;
    type SerializeSeq = Never;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Never;
    type SerializeStruct = Never;
    type SerializeStructVariant = Never;

    fn serialize_none(self) -> Result<(), Written> {
        Err(Written::None)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, _: &T) -> Result<(), Written> {
        Err(Written::Some)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: Name,
        it: &T,
    ) -> Result<(), Written> {
        it.serialize(self)
    }

    fn collect_str<T: Display + ?Sized>(self, _: &T) -> Result<(), Written> {
        Err(Written::Other)
    }

    is_other! {
        serialize_bool(bool) -> Ok; serialize_char(char) -> Ok;
        serialize_i8(i8) -> Ok; serialize_i16(i16) -> Ok;
        serialize_i32(i32) -> Ok; serialize_i64(i64) -> Ok;
        serialize_u8(u8) -> Ok; serialize_u16(u16) -> Ok;
        serialize_u32(u32) -> Ok; serialize_u64(u64) -> Ok;
        serialize_f32(f32) -> Ok; serialize_f64(f64) -> Ok;
        serialize_str(&str) -> Ok; serialize_bytes(&[u8]) -> Ok;
        serialize_unit() -> Ok; serialize_unit_struct(Name) -> Ok;
        serialize_unit_variant(Name, u32, Name) -> Ok;
        serialize_newtype_variant<T>(Name, u32, Name, &T) -> Ok;
        serialize_seq(Option<usize>) -> SerializeSeq;
        serialize_tuple(usize) -> SerializeTuple;
        serialize_tuple_struct(Name, usize) -> SerializeTupleStruct;
        serialize_tuple_variant(Name, u32, Name, usize) -> SerializeTupleVariant;
        serialize_map(Option<usize>) -> SerializeMap;
        serialize_struct(Name, usize) -> SerializeStruct;
        serialize_struct_variant(Name, u32, Name, usize) -> SerializeStructVariant;
    }
}

impl<'de> Deserializer<'de> for Probe {
    type Error = Written;

    fn deserialize_option<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Written> {
        Err(Written::Some)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: Name,
        it: V,
    ) -> Result<V::Value, Written> {
        it.visit_newtype_struct(self)
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Written> {
        Err(Written::Other)
    }

    serde::forward_to_deserialize_any! {
        bool char str string bytes byte_buf f32 f64 i8 i16 i32 i64 i128 u8 u16 u32 u64 u128
        unit unit_struct tuple tuple_struct seq map struct enum identifier ignored_any
    }
}
