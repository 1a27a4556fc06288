//! Reads a record from a map or a sequence.

use super::key::{Position, absent};
use super::{Names, STRUCT_NAME};
use crate::storage::Fields;
use crate::tree::{Fork, Tree};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{
    Deserialize, Deserializer, Error, Expected, IgnoredAny, MapAccess, SeqAccess, Visitor,
};

/// `Deserialize::deserialize`.
#[inline(always)]
pub fn deserialize<'de, R, D>(deserializer: D) -> Result<R, D::Error>
where
    R: Fields<Shape: Names, Values: DeserializeTree<'de>>,
    D: Deserializer<'de>,
{
    deserializer.deserialize_struct(STRUCT_NAME, R::Shape::NAMES, RecordVisitor(PhantomData))
}

struct RecordVisitor<R>(PhantomData<R>);

impl<'de, R: Fields<Shape: Names, Values: DeserializeTree<'de>>> Visitor<'de> for RecordVisitor<R> {
    type Value = R;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "struct {STRUCT_NAME}")
    }

    #[inline]
    fn visit_seq<S: SeqAccess<'de>>(self, mut sequence: S) -> Result<R, S::Error> {
        let values = R::Values::read_all(&mut sequence, 0, Length(R::Values::LEN))?;
        Ok(R::from_values(values))
    }

    #[inline]
    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<R, M::Error> {
        let mut slots = R::Values::vacant();
        while let Some(key) = map.next_key::<Position<R::Shape>>()? {
            R::Values::read_one(&mut slots, key.0, R::Shape::NAMES, &mut map)?;
        }
        Ok(R::from_values(R::Values::finish(slots, R::Shape::NAMES)?))
    }
}

/// What a sequence that ends early should have been.
#[derive(Clone, Copy)]
pub struct Length(usize);

impl Expected for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = if self.0 == 1 { "" } else { "s" };
        write!(formatter, "struct {STRUCT_NAME} with {} element{plural}", self.0)
    }
}

/// A tree of `Deserialize` leaves. In each function `names` begins at this tree's first leaf.
pub trait DeserializeTree<'de>: Tree {
    /// The same tree of `Option`s.
    type Partial;

    /// Reads every leaf in order, after `before` elements.
    fn read_all<S: SeqAccess<'de>>(
        sequence: &mut S,
        before: usize,
        length: Length,
    ) -> Result<Self, S::Error>;

    /// Empty slots.
    fn vacant() -> Self::Partial;

    /// Reads the next value into the slot at `position`, or skips it if there is no such slot.
    fn read_one<M: MapAccess<'de>>(
        slots: &mut Self::Partial,
        position: usize,
        names: &[&'static str],
        map: &mut M,
    ) -> Result<(), M::Error>;

    /// Empties the slots.
    fn finish<E: Error>(slots: Self::Partial, names: &[&'static str]) -> Result<Self, E>;
}

macro_rules! deserialize {
    ($(($at:tt $A:ident $B:ident $C:ident))*) => {
        impl<'de, $($A: Deserialize<'de>),*> DeserializeTree<'de> for ($($A,)*) {
            type Partial = ($(Option<$A>,)*);

            #[inline(always)]
            fn read_all<S: SeqAccess<'de>>(
                sequence: &mut S,
                before: usize,
                length: Length,
            ) -> Result<Self, S::Error> {
                Ok(($(match sequence.next_element()? {
                    Some(value) => value,
                    None => return Err(Error::invalid_length(before + $at, &{ length })),
                },)*))
            }

            #[inline(always)]
            fn vacant() -> Self::Partial {
                ($(None::<$A>,)*)
            }

            #[inline(always)]
            fn read_one<M: MapAccess<'de>>(
                slots: &mut Self::Partial,
                position: usize,
                names: &[&'static str],
                map: &mut M,
            ) -> Result<(), M::Error> {
                match position {
                    $($at => match &mut slots.$at {
                        Some(_) => return Err(Error::duplicate_field(names[$at])),
                        slot => *slot = Some(map.next_value()?),
                    })*
                    _ => {
                        map.next_value::<IgnoredAny>()?;
                    }
                }
                Ok(())
            }

            #[inline(always)]
            fn finish<E: Error>(slots: Self::Partial, names: &[&'static str]) -> Result<Self, E> {
                Ok(($(match slots.$at {
                    Some(value) => value,
                    None => absent(names[$at])?,
                },)*))
            }
        }
    };
}

for_each_row!(deserialize);

impl<'de, L: DeserializeTree<'de>, R: DeserializeTree<'de>> DeserializeTree<'de> for Fork<L, R> {
    type Partial = Fork<L::Partial, R::Partial>;

    #[inline(always)]
    fn read_all<S: SeqAccess<'de>>(
        sequence: &mut S,
        before: usize,
        length: Length,
    ) -> Result<Self, S::Error> {
        let left = L::read_all(sequence, before, length)?;
        Ok(Fork(left, R::read_all(sequence, before + L::LEN, length)?))
    }

    #[inline(always)]
    fn vacant() -> Self::Partial {
        Fork(L::vacant(), R::vacant())
    }

    #[inline(always)]
    fn read_one<M: MapAccess<'de>>(
        slots: &mut Self::Partial,
        position: usize,
        names: &[&'static str],
        map: &mut M,
    ) -> Result<(), M::Error> {
        match position.checked_sub(L::LEN) {
            None => L::read_one(&mut slots.0, position, names, map),
            Some(position) => R::read_one(&mut slots.1, position, &names[L::LEN..], map),
        }
    }

    #[inline(always)]
    fn finish<E: Error>(slots: Self::Partial, names: &[&'static str]) -> Result<Self, E> {
        let left = L::finish(slots.0, names)?;
        Ok(Fork(left, R::finish(slots.1, &names[L::LEN..])?))
    }
}
