//! Writes a record as a struct, by one call for each field, for the reason that is given in `de`.

use super::names::{COMPACT_MARK, STRUCT_NAME, StoredNames};
use crate::record::fields::Fields;
use crate::record::key::{Key, Required};
use crate::record::tree::{Fork, Tree};
use serde::ser::{Serialize, SerializeStruct, Serializer};

/// The body of `Serialize::serialize` for every record.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn serialize<Shape: StoredNames, R, S>(record: &R, serializer: S) -> Result<S::Ok, S::Error>
where
    R: Fields<Keys: WriteTree<R::Values>>,
    S: Serializer,
{
    let is_text = serializer.is_human_readable();
    let refs = &R::refs(record);
    let absent = if R::Keys::MAY_BE_ABSENT && is_text { R::Keys::count_absent(refs) } else { 0 };
    let mut writer = Writer::begin(serializer, Shape::NAMES, absent, R::Keys::MAY_BE_ABSENT)?;
    R::Keys::write(refs, &mut writer);
    writer.end()
}

/// A struct that is being written.
pub struct Writer<S: SerializeStruct> {
    output: S,
    /// Those of the fields that are still to come.
    names: &'static [&'static str],
    is_text: bool,
    has_mark: bool,
    error: Option<S::Error>,
}

impl<S: SerializeStruct> Writer<S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn begin<Format>(
        format: Format,
        names: &'static [&'static str],
        absent: usize,
        may_be_absent: bool,
    ) -> Result<Self, S::Error>
    where
        Format: Serializer<SerializeStruct = S, Error = S::Error>,
    {
        let is_text = format.is_human_readable();
        let has_mark = may_be_absent && !is_text;
        let output =
            format.serialize_struct(STRUCT_NAME, names.len() - absent + usize::from(has_mark))?;
        Ok(Self { output, names, is_text, has_mark, error: None })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field<Rule: WriteField<V>, V>(&mut self, value: &V) -> bool {
        let [name, later @ ..] = self.names else { return true };
        self.names = later;
        let Err(error) = Rule::write(value, name, self.is_text, &mut self.output) else {
            return true;
        };
        self.error = Some(error);
        false
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn end(mut self) -> Result<S::Ok, S::Error> {
        if let Some(error) = self.error {
            return Err(error);
        }
        if self.has_mark {
            self.output.serialize_field(COMPACT_MARK, &())?;
        }
        self.output.end()
    }
}

/// The rule of a field of the type `V`.
pub trait WriteField<V> {
    /// Whether [`Self::is_absent`] can be true.
    const MAY_BE_ABSENT: bool = false;

    /// Whether a human-readable format has no key for it.
    #[inline]
    fn is_absent(_: &V) -> bool {
        false
    }

    /// Writes the field. `is_text` says that the format is human-readable.
    fn write<S: SerializeStruct>(
        value: &V,
        name: &'static str,
        is_text: bool,
        output: &mut S,
    ) -> Result<(), S::Error>;
}

impl<V: Serialize> WriteField<V> for Required {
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

/// A tree of keys whose rules are [`WriteField`]s.
pub trait WriteTree<Values: Tree> {
    /// Whether any field may be absent.
    const MAY_BE_ABSENT: bool;

    /// How many fields are absent.
    fn count_absent(refs: &Values::Refs<'_>) -> usize;

    /// Writes each leaf. Returns false after an error.
    fn write<S: SerializeStruct>(refs: &Values::Refs<'_>, writer: &mut Writer<S>) -> bool;
}

macro_rules! serialize {
    ($(($at:tt $Rule:ident $V:ident $N:ident $D:ident))*) => {
        impl<$($N, $Rule: WriteField<$V>, $V),*> WriteTree<($($V,)*)> for ($(Key<$N, $Rule>,)*) {
            const MAY_BE_ABSENT: bool = $($Rule::MAY_BE_ABSENT ||)* false;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn count_absent(refs: &<($($V,)*) as Tree>::Refs<'_>) -> usize {
                0 $(+ usize::from($Rule::is_absent(refs.$at)))*
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write<S: SerializeStruct>(refs: &<($($V,)*) as Tree>::Refs<'_>, writer: &mut Writer<S>) -> bool {
                $(writer.field::<$Rule, $V>(refs.$at) &&)* true
            }
        }
    };
}

for_each_row!(serialize);

impl<L: WriteTree<LV>, R: WriteTree<RV>, LV: Tree, RV: Tree> WriteTree<Fork<LV, RV>>
    for Fork<L, R>
{
    const MAY_BE_ABSENT: bool = L::MAY_BE_ABSENT || R::MAY_BE_ABSENT;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count_absent(refs: &<Fork<LV, RV> as Tree>::Refs<'_>) -> usize {
        L::count_absent(&refs.0) + R::count_absent(&refs.1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write<S: SerializeStruct>(
        refs: &<Fork<LV, RV> as Tree>::Refs<'_>,
        writer: &mut Writer<S>,
    ) -> bool {
        L::write(&refs.0, writer) && R::write(&refs.1, writer)
    }
}
