//! Reads a union as a derived enum is read.

use super::de::{FieldsVisitor, ReadTree};
use super::names::StoredNames;
use crate::record::key::Key;
use crate::record::tree::Tree;
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;
use core::str;
use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, SeqAccess, Unexpected, VariantAccess, Visitor,
};

/// The enum name of every union, for the few formats that store one. Part of the stored form.
pub const ENUM_NAME: &str = "Enumx";

/// A union whose payloads can be read.
pub trait ReadVariant<'de>: Sized {
    type Tags: StoredNames;

    /// Reads the payload of the tag at a position.
    fn read<A: VariantAccess<'de>>(position: usize, access: A) -> Result<Self, A::Error>;
}

/// The body of `Deserialize::deserialize` for every union.
#[inline(always)]
pub fn deserialize_union<'de, U: ReadVariant<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<U, D::Error> {
    deserializer.deserialize_enum(ENUM_NAME, U::Tags::NAMES, UnionVisitor(PhantomData))
}

struct UnionVisitor<U>(PhantomData<U>);

impl<'de, U: ReadVariant<'de>> Visitor<'de> for UnionVisitor<U> {
    type Value = U;

    fn expecting(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "enum {ENUM_NAME}")
    }

    #[inline]
    fn visit_enum<A: EnumAccess<'de>>(self, data: A) -> Result<U, A::Error> {
        let (position, access) = data.variant_seed(TagVisitor::<U::Tags>(PhantomData))?;
        U::read(position, access)
    }
}

/// Reads a tag as its position.
struct TagVisitor<Tags>(PhantomData<Tags>);

impl<'de, Tags: StoredNames> DeserializeSeed<'de> for TagVisitor<Tags> {
    type Value = usize;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl<Tags: StoredNames> Visitor<'_> for TagVisitor<Tags> {
    type Value = usize;

    fn expecting(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str("variant identifier")
    }

    fn visit_u64<E: Error>(self, position: u64) -> Result<usize, E> {
        let known = usize::try_from(position).ok().filter(|&known| known < Tags::NAMES.len());
        known.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(position), &self))
    }

    #[inline]
    fn visit_str<E: Error>(self, tag: &str) -> Result<usize, E> {
        match Tags::position(tag) {
            position if position < Tags::NAMES.len() => Ok(position),
            _ => Err(E::unknown_variant(tag, Tags::NAMES)),
        }
    }

    #[inline]
    fn visit_bytes<E: Error>(self, tag: &[u8]) -> Result<usize, E> {
        self.visit_str(str::from_utf8(tag).unwrap_or("\u{fffd}"))
    }
}

/// What an error calls a tag with several fields.
#[derive(Clone, Copy)]
struct Variant {
    kind: &'static str,
    tag: &'static str,
}

impl Display for Variant {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} variant {ENUM_NAME}::{}", self.kind, self.tag)
    }
}

type Plain<Values> = <Values as Tree>::Uniform<Key<()>>;

/// Reads the named fields of a tag as a tree.
#[inline]
pub fn struct_variant<'de, Shape: StoredNames, Values: Tree, A: VariantAccess<'de>>(
    tag: &'static str,
    access: A,
) -> Result<Values, A::Error>
where
    Plain<Values>: ReadTree<'de, Values>,
{
    let what = Variant { kind: "struct", tag };
    let visitor = FieldsVisitor::<_, Shape, Plain<Values>, Values, _>::new(what, |values| values);
    access.struct_variant(Shape::NAMES, visitor)
}

/// Reads the several unnamed fields of a tag as a tree.
#[inline]
pub fn tuple_variant<'de, Values: Tree, A: VariantAccess<'de>>(
    tag: &'static str,
    access: A,
) -> Result<Values, A::Error>
where
    Plain<Values>: ReadTree<'de, Values>,
{
    access.tuple_variant(Values::LEN, TupleVisitor(Variant { kind: "tuple", tag }, PhantomData))
}

enum NoNames {}

impl StoredNames for NoNames {
    const NAMES: &'static [&'static str] = &[];

    fn position(_: &str) -> usize {
        usize::MAX
    }
}

struct TupleVisitor<Values>(Variant, PhantomData<Values>);

impl<'de, Values: Tree> Visitor<'de> for TupleVisitor<Values>
where
    Plain<Values>: ReadTree<'de, Values>,
{
    type Value = Values;

    fn expecting(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }

    #[inline]
    fn visit_seq<S: SeqAccess<'de>>(self, sequence: S) -> Result<Values, S::Error> {
        FieldsVisitor::<_, NoNames, Plain<Values>, Values, _>::new(self.0, |values| values)
            .visit_seq(sequence)
    }
}
