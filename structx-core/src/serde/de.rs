//! Reads a record from a map or a sequence.

use super::key::{Position, absent};
use super::names::{Names, STRUCT_NAME};
use crate::record::fields::Fields;
use crate::record::key::{Key, Required};
use crate::record::tree::{Fork, Tree};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, Expected, IgnoredAny, MapAccess, SeqAccess,
    Visitor,
};

/// The body of `Deserialize::deserialize` for every record.
#[inline(always)]
pub fn deserialize<'de, Shape: Names, R, D>(deserializer: D) -> Result<R, D::Error>
where
    R: Fields<Keys: ReadTree<'de, R::Values>>,
    D: Deserializer<'de>,
{
    let what = ["struct ", STRUCT_NAME];
    let visitor = FieldsVisitor::<Shape, R::Keys, R::Values, _>::new(what, R::from_values);
    deserializer.deserialize_struct(STRUCT_NAME, Shape::NAMES, visitor)
}

/// Reads the fields of a record or of one tag, and hands them to `finish`.
pub struct FieldsVisitor<Shape, Keys, Values, F> {
    what: [&'static str; 2],
    finish: F,
    types: PhantomData<(Shape, Keys, Values)>,
}

impl<Shape, Keys, Values, F> FieldsVisitor<Shape, Keys, Values, F> {
    /// `what` is the two parts of a description, for errors.
    #[inline(always)]
    pub fn new(what: [&'static str; 2], finish: F) -> Self {
        Self { what, finish, types: PhantomData }
    }
}

impl<'de, Shape, Keys, Values, F, T> Visitor<'de> for FieldsVisitor<Shape, Keys, Values, F>
where
    Shape: Names,
    Keys: ReadTree<'de, Values>,
    Values: Tree,
    F: FnOnce(Values) -> T,
{
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.what[0], self.what[1])
    }

    #[inline]
    fn visit_seq<S: SeqAccess<'de>>(self, mut sequence: S) -> Result<T, S::Error> {
        let values = Keys::read_all(&mut sequence, 0, Length(self.what, Values::LEN))?;
        Ok((self.finish)(values))
    }

    #[inline]
    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<T, M::Error> {
        let mut slots = Keys::vacant();
        while let Some(key) = map.next_key::<Position<Shape>>()? {
            Keys::read_one(&mut slots, key.0, Shape::NAMES, &mut map)?;
        }
        Ok((self.finish)(Keys::finish(slots, Shape::NAMES)?))
    }
}

/// What a sequence that ends early should have been.
#[derive(Clone, Copy)]
pub struct Length(pub [&'static str; 2], pub usize);

impl Expected for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self([kind, name], len), plural) = (self, if self.1 == 1 { "" } else { "s" });
        write!(formatter, "{kind}{name} with {len} element{plural}")
    }
}

/// The key of a field of the type `V`.
pub trait ReadField<'de, V> {
    /// Reads the value of a key that is there.
    type Seed: DeserializeSeed<'de, Value = V> + Default;

    /// The value of a key that never came.
    fn missing<E: Error>(name: &'static str) -> Result<V, E>;
}

impl<'de, N, V: Deserialize<'de>> ReadField<'de, V> for Key<N, Required> {
    type Seed = PhantomData<V>;

    #[inline(always)]
    fn missing<E: Error>(name: &'static str) -> Result<V, E> {
        absent(name)
    }
}

/// A tree of [`ReadField`]s. In each function `names` begins at this tree's first leaf.
pub trait ReadTree<'de, Values> {
    /// The tree of `Option`s of the values.
    type Partial;

    /// Reads every leaf in order, after `before` elements.
    fn read_all<S: SeqAccess<'de>>(
        sequence: &mut S,
        before: usize,
        length: Length,
    ) -> Result<Values, S::Error>;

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
    fn finish<E: Error>(slots: Self::Partial, names: &[&'static str]) -> Result<Values, E>;
}

macro_rules! deserialize {
    ($(($at:tt $Key:ident $V:ident $C:ident))*) => {
        impl<'de, $($Key: ReadField<'de, $V>, $V),*> ReadTree<'de, ($($V,)*)> for ($($Key,)*) {
            type Partial = ($(Option<$V>,)*);

            #[inline(always)]
            fn read_all<S: SeqAccess<'de>>(
                sequence: &mut S,
                before: usize,
                length: Length,
            ) -> Result<($($V,)*), S::Error> {
                Ok(($(match sequence.next_element_seed($Key::Seed::default())? {
                    Some(value) => value,
                    None => return Err(Error::invalid_length(before + $at, &{ length })),
                },)*))
            }

            #[inline(always)]
            fn vacant() -> Self::Partial {
                ($(None::<$V>,)*)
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
                        slot => *slot = Some(map.next_value_seed($Key::Seed::default())?),
                    })*
                    _ => {
                        map.next_value::<IgnoredAny>()?;
                    }
                }
                Ok(())
            }

            #[inline(always)]
            fn finish<E: Error>(
                slots: Self::Partial,
                names: &[&'static str],
            ) -> Result<($($V,)*), E> {
                Ok(($(match slots.$at {
                    Some(value) => value,
                    None => $Key::missing(names[$at])?,
                },)*))
            }
        }
    };
}

for_each_row!(deserialize);

impl<'de, L, R, LV: Tree, RV> ReadTree<'de, Fork<LV, RV>> for Fork<L, R>
where
    L: ReadTree<'de, LV>,
    R: ReadTree<'de, RV>,
{
    type Partial = Fork<L::Partial, R::Partial>;

    #[inline(always)]
    fn read_all<S: SeqAccess<'de>>(
        sequence: &mut S,
        before: usize,
        length: Length,
    ) -> Result<Fork<LV, RV>, S::Error> {
        let left = L::read_all(sequence, before, length)?;
        Ok(Fork(left, R::read_all(sequence, before + LV::LEN, length)?))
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
        match position.checked_sub(LV::LEN) {
            None => L::read_one(&mut slots.0, position, names, map),
            Some(position) => R::read_one(&mut slots.1, position, &names[LV::LEN..], map),
        }
    }

    #[inline(always)]
    fn finish<E: Error>(slots: Self::Partial, names: &[&'static str]) -> Result<Fork<LV, RV>, E> {
        let left = L::finish(slots.0, names)?;
        Ok(Fork(left, R::finish(slots.1, &names[LV::LEN..])?))
    }
}
