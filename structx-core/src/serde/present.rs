//! Writes the value of an optional field that is present. If it is `None` itself, it must not look
//! like an absent one.
//!
//! Whether a value is an `Option` shows only in the first call that it makes. So that call is
//! changed on its way to the format, and the value is serialized once.

use core::fmt::Display;
use serde::ser::{Serialize, Serializer};

/// A value that is present.
pub struct Present<'a, T: ?Sized> {
    pub value: &'a T,
    /// Whether the format is human-readable.
    pub is_text: bool,
}

impl<T: Serialize + ?Sized> Serialize for Present<'_, T> {
    #[inline]
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        self.value.serialize(FirstCall { output, is_text: self.is_text })
    }
}

struct FirstCall<S> {
    output: S,
    is_text: bool,
}

macro_rules! forward {
    ($($method:ident $(<$T:ident: $Bound:ident>)? ($($name:ident: $Argument:ty),*) -> $Output:ident;)*) => {$(
        #[inline]
        fn $method $(<$T: $Bound + ?Sized>)? (self, $($name: $Argument),*) -> Result<S::$Output, S::Error> {
            self.output.$method($($name),*)
        }
    )*};
}

type Name = &'static str;

impl<S: Serializer> Serializer for FirstCall<S> {
    type Ok = S::Ok;
    type Error = S::Error;
    type SerializeSeq = S::SerializeSeq;
    type SerializeTuple = S::SerializeTuple;
    type SerializeTupleStruct = S::SerializeTupleStruct;
    type SerializeTupleVariant = S::SerializeTupleVariant;
    type SerializeMap = S::SerializeMap;
    type SerializeStruct = S::SerializeStruct;
    type SerializeStructVariant = S::SerializeStructVariant;

    #[inline]
    fn serialize_none(self) -> Result<S::Ok, S::Error> {
        if self.is_text {
            // TOML and URL queries would drop a `None` in silence, and refuse a unit.
            self.output.serialize_unit()
        } else {
            // MessagePack writes `Some(None)` as `None`. In bincode the tuple takes no bytes.
            (None::<()>,).serialize(self.output)
        }
    }

    #[inline]
    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<S::Ok, S::Error> {
        if self.is_text {
            self.output.serialize_some(value)
        } else {
            (Some(value),).serialize(self.output)
        }
    }

    #[inline]
    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: Name,
        value: &T,
    ) -> Result<S::Ok, S::Error> {
        self.output.serialize_newtype_struct(name, &Present { value, is_text: self.is_text })
    }

    #[inline]
    fn is_human_readable(&self) -> bool {
        self.output.is_human_readable()
    }

    #[inline]
    fn collect_seq<I: IntoIterator<Item: Serialize>>(self, items: I) -> Result<S::Ok, S::Error> {
        self.output.collect_seq(items)
    }

    #[inline]
    fn collect_map<K: Serialize, V: Serialize, I: IntoIterator<Item = (K, V)>>(
        self,
        entries: I,
    ) -> Result<S::Ok, S::Error> {
        self.output.collect_map(entries)
    }

    forward! {
        serialize_bool(it: bool) -> Ok; serialize_char(it: char) -> Ok;
        serialize_i8(it: i8) -> Ok; serialize_i16(it: i16) -> Ok; serialize_i32(it: i32) -> Ok;
        serialize_i64(it: i64) -> Ok; serialize_i128(it: i128) -> Ok;
        serialize_u8(it: u8) -> Ok; serialize_u16(it: u16) -> Ok; serialize_u32(it: u32) -> Ok;
        serialize_u64(it: u64) -> Ok; serialize_u128(it: u128) -> Ok;
        serialize_f32(it: f32) -> Ok; serialize_f64(it: f64) -> Ok;
        serialize_str(it: &str) -> Ok; serialize_bytes(it: &[u8]) -> Ok;
        collect_str<T: Display>(it: &T) -> Ok;
        serialize_unit() -> Ok; serialize_unit_struct(name: Name) -> Ok;
        serialize_unit_variant(name: Name, at: u32, tag: Name) -> Ok;
        serialize_newtype_variant<T: Serialize>(name: Name, at: u32, tag: Name, it: &T) -> Ok;
        serialize_seq(len: Option<usize>) -> SerializeSeq;
        serialize_tuple(len: usize) -> SerializeTuple;
        serialize_tuple_struct(name: Name, len: usize) -> SerializeTupleStruct;
        serialize_tuple_variant(name: Name, at: u32, tag: Name, len: usize) -> SerializeTupleVariant;
        serialize_map(len: Option<usize>) -> SerializeMap;
        serialize_struct(name: Name, len: usize) -> SerializeStruct;
        serialize_struct_variant(name: Name, at: u32, tag: Name, len: usize) -> SerializeStructVariant;
    }
}
