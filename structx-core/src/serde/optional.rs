//! The stored form of `name?: T`. It reads back or fails, and never reads back as something else.

use super::de::ReadField;
use super::nullable::{self, Written};
use super::ser::WriteField;
use crate::record::key::{Key, Optional};
use core::any::type_name;
use core::marker::PhantomData;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer};
use serde::ser::{Error, Serialize, SerializeStruct};

impl<N, T: Serialize> WriteField<Option<T>> for Key<N, Optional> {
    #[inline(always)]
    fn is_written(value: &Option<T>, is_text: bool) -> bool {
        value.is_some() || !is_text
    }

    #[inline]
    fn write<S: SerializeStruct>(
        option: &Option<T>,
        name: &'static str,
        is_text: bool,
        output: &mut S,
    ) -> Result<(), S::Error> {
        let Some(value) = option else {
            return match is_text {
                // A CSV writer takes its header from the first row, and puts the cells of later
                // rows under it by position. Nothing but its type tells such a format.
                true if type_name::<S>().contains("csv::") => Err(Error::custom(format_args!(
                    "CSV cannot leave out the absent field `{name}`; make it a plain `Option`"
                ))),
                true => output.skip_field(name),
                false => output.serialize_field(name, option),
            };
        };
        match (nullable::written_as(value), is_text) {
            // TOML and URL queries would drop a `None` in silence, and refuse a unit.
            (Written::None, true) => output.serialize_field(name, &()),
            (_, true) => output.serialize_field(name, value),
            (Written::Other, false) => output.serialize_field(name, option),
            // MessagePack writes `Some(None)` as `None`. In bincode the tuple takes no bytes.
            (_, false) => output.serialize_field(name, &Some((value,))),
        }
    }
}

impl<'de, N, T: Deserialize<'de>> ReadField<'de, Option<T>> for Key<N, Optional> {
    type Seed = OptionalSeed<T>;

    #[inline(always)]
    fn missing<E: de::Error>(_: &'static str) -> Result<Option<T>, E> {
        Ok(None)
    }
}

/// Reads what [`WriteField::write`] wrote.
pub struct OptionalSeed<T>(PhantomData<T>);

impl<T> Default for OptionalSeed<T> {
    #[inline(always)]
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for OptionalSeed<T> {
    type Value = Option<T>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Option<T>, D::Error> {
        if input.is_human_readable() {
            T::deserialize(input).map(Some)
        } else if nullable::is_read_as_option::<T>() {
            Ok(Option::<(T,)>::deserialize(input)?.map(|(value,)| value))
        } else {
            Option::deserialize(input)
        }
    }
}
