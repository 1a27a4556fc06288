//! The stored form of `name?: T`. `docs/serde.md` says what each format makes of it.

use super::de::ReadField;
use super::present::Present;
use super::ser::WriteField;
use super::{formats, nullable};
use crate::record::key::Optional;
use core::marker::PhantomData;
use serde::de::value::UnitDeserializer;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer};
use serde::ser::{Error, Serialize, SerializeStruct};

impl<T: Serialize, Steps> WriteField<Option<T>> for Optional<Steps> {
    const MAY_BE_ABSENT: bool = true;

    #[inline]
    fn is_absent(value: &Option<T>) -> bool {
        value.is_none()
    }

    #[inline]
    fn write<S: SerializeStruct>(
        option: &Option<T>,
        name: &'static str,
        is_text: bool,
        output: &mut S,
    ) -> Result<(), S::Error> {
        let present = option.as_ref().map(|value| Present { value, is_text });
        match present {
            _ if !is_text => output.serialize_field(name, &present),
            Some(present) => output.serialize_field(name, &present),
            None if formats::is_csv::<S>() => Err(Error::custom(format_args!(
                "CSV cannot leave out the absent field `{name}`; make it a plain `Option`"
            ))),
            None => output.skip_field(name),
        }
    }
}

impl<'de, T: Deserialize<'de>, Steps> ReadField<'de, Option<T>> for Optional<Steps> {
    const MAY_BE_ABSENT: bool = true;

    type Seed = OptionalSeed<T>;

    fn confuses_the_forms() -> bool {
        nullable::accepts_null::<T>()
    }

    #[inline]
    fn missing<E: de::Error>(_: &'static str) -> Result<Option<T>, E> {
        Ok(None)
    }
}

/// Reads what [`WriteField::write`] wrote.
pub struct OptionalSeed<T>(PhantomData<T>);

impl<T> Default for OptionalSeed<T> {
    #[inline]
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for OptionalSeed<T> {
    type Value = Option<T>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Option<T>, D::Error> {
        if input.is_human_readable() {
            read_present(input)
        } else if nullable::is_read_as_option::<T>() {
            Ok(Option::<(T,)>::deserialize(input)?.map(|(value,)| value))
        } else {
            Option::deserialize(input)
        }
    }
}

/// Reads the value of a key that is there. `null` is no absence, and is up to `T`.
#[inline]
pub fn read_present<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    input: D,
) -> Result<Option<T>, D::Error> {
    // YAML gives a `String` the text "null". Only asking for an `Option` shows that it is none.
    if !formats::reads_bare_options::<D>()
        || !input.is_human_readable()
        || !nullable::may_misread_null::<T>()
    {
        return T::deserialize(input).map(Some);
    }
    match Option::deserialize(input)? {
        None => T::deserialize(UnitDeserializer::new()).map(Some),
        present => Ok(present),
    }
}
