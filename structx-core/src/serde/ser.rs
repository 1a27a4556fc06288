//! Writes a record as a struct.

use super::names::{Names, STRUCT_NAME};
use crate::record::fields::Fields;
use crate::record::key::{Key, Required};
use crate::record::tree::{Fork, Tree};
use serde::ser::{Serialize, SerializeStruct, Serializer};

/// The body of `Serialize::serialize` for every record.
#[inline(always)]
pub fn serialize<Shape: Names, R, S>(record: &R, serializer: S) -> Result<S::Ok, S::Error>
where
    R: Fields<Keys: WriteTree<R::Values>>,
    S: Serializer,
{
    let is_text = serializer.is_human_readable();
    let len = R::Keys::count(R::refs(record), is_text);
    let mut output = serializer.serialize_struct(STRUCT_NAME, len)?;
    R::Keys::write(R::refs(record), Shape::NAMES, is_text, &mut output)?;
    output.end()
}

/// The key of a field of the type `V`. `is_text` says that the format is human-readable.
pub trait WriteField<V> {
    /// Whether [`Self::write`] writes anything.
    fn is_written(value: &V, is_text: bool) -> bool;

    /// Writes the field.
    fn write<S: SerializeStruct>(
        value: &V,
        name: &'static str,
        is_text: bool,
        output: &mut S,
    ) -> Result<(), S::Error>;
}

impl<N, V: Serialize> WriteField<V> for Key<N, Required> {
    #[inline(always)]
    fn is_written(_: &V, _: bool) -> bool {
        true
    }

    #[inline(always)]
    fn write<S: SerializeStruct>(
        value: &V,
        name: &'static str,
        _: bool,
        output: &mut S,
    ) -> Result<(), S::Error> {
        output.serialize_field(name, value)
    }
}

/// A tree of [`WriteField`]s.
pub trait WriteTree<Values: Tree> {
    /// How many fields are written.
    fn count(refs: Values::Refs<'_>, is_text: bool) -> usize;

    /// Writes each leaf under the name at its position.
    fn write<S: SerializeStruct>(
        refs: Values::Refs<'_>,
        names: &[&'static str],
        is_text: bool,
        output: &mut S,
    ) -> Result<(), S::Error>;
}

macro_rules! serialize {
    ($(($at:tt $Key:ident $V:ident $C:ident))*) => {
        impl<$($Key: WriteField<$V>, $V),*> WriteTree<($($V,)*)> for ($($Key,)*) {
            #[inline(always)]
            fn count(refs: <($($V,)*) as Tree>::Refs<'_>, is_text: bool) -> usize {
                0 $(+ usize::from($Key::is_written(refs.$at, is_text)))*
            }

            #[inline(always)]
            fn write<S: SerializeStruct>(
                refs: <($($V,)*) as Tree>::Refs<'_>,
                names: &[&'static str],
                is_text: bool,
                output: &mut S,
            ) -> Result<(), S::Error> {
                $($Key::write(refs.$at, names[$at], is_text, output)?;)*
                Ok(())
            }
        }
    };
}

for_each_row!(serialize);

impl<L: WriteTree<LV>, R: WriteTree<RV>, LV: Tree, RV: Tree> WriteTree<Fork<LV, RV>>
    for Fork<L, R>
{
    #[inline(always)]
    fn count(refs: <Fork<LV, RV> as Tree>::Refs<'_>, is_text: bool) -> usize {
        L::count(refs.0, is_text) + R::count(refs.1, is_text)
    }

    #[inline(always)]
    fn write<S: SerializeStruct>(
        refs: <Fork<LV, RV> as Tree>::Refs<'_>,
        names: &[&'static str],
        is_text: bool,
        output: &mut S,
    ) -> Result<(), S::Error> {
        L::write(refs.0, names, is_text, output)?;
        R::write(refs.1, &names[LV::LEN..], is_text, output)
    }
}
