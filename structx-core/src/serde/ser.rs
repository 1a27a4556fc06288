//! Writes a record as a struct.

use super::{Names, STRUCT_NAME};
use crate::storage::Fields;
use crate::tree::{Fork, Tree};
use serde::ser::{Serialize, SerializeStruct, Serializer};

/// `Serialize::serialize`.
#[inline(always)]
pub fn serialize<R, S>(record: &R, serializer: S) -> Result<S::Ok, S::Error>
where
    R: Fields<Shape: Names, Values: SerializeTree>,
    S: Serializer,
{
    let mut output = serializer.serialize_struct(STRUCT_NAME, R::Values::LEN)?;
    R::Values::write(R::refs(record), R::Shape::NAMES, &mut output)?;
    output.end()
}

/// A tree of `Serialize` leaves.
pub trait SerializeTree: Tree {
    /// Writes each leaf under the name at its position.
    fn write<S: SerializeStruct>(
        refs: Self::Refs<'_>,
        names: &[&'static str],
        output: &mut S,
    ) -> Result<(), S::Error>;
}

macro_rules! serialize {
    ($(($at:tt $A:ident $B:ident $C:ident))*) => {
        impl<$($A: Serialize),*> SerializeTree for ($($A,)*) {
            #[inline(always)]
            fn write<S: SerializeStruct>(
                refs: Self::Refs<'_>,
                names: &[&'static str],
                output: &mut S,
            ) -> Result<(), S::Error> {
                $(output.serialize_field(names[$at], refs.$at)?;)*
                Ok(())
            }
        }
    };
}

for_each_row!(serialize);

impl<L: SerializeTree, R: SerializeTree> SerializeTree for Fork<L, R> {
    #[inline(always)]
    fn write<S: SerializeStruct>(
        refs: Self::Refs<'_>,
        names: &[&'static str],
        output: &mut S,
    ) -> Result<(), S::Error> {
        L::write(refs.0, names, output)?;
        R::write(refs.1, &names[L::LEN..], output)
    }
}
