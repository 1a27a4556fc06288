//! The input of `Structx!`: `a: A, b?: B, ..Base, ..?Base { a }, ..Base - { a }, without(serde), ..impl Bounds`.

use super::attribute_names::Without;
use super::attributes;
use super::classify::looks_like_value;
use super::field::{self, Field};
use super::split;
use super::spread::{Selection, Spread};
use super::tokens::{error, is_punct, is_word, starts_with_pair};
use crate::grammar::error::Result;
use crate::model::base::BaseField;
use proc_macro2::TokenTree;

/// `name: Type`.
pub struct TypedField<'a> {
    /// The attributes before it.
    pub attributes: &'a [TokenTree],
    pub field: Field,
    pub ty: &'a [TokenTree],
}

impl AsRef<Field> for TypedField<'_> {
    fn as_ref(&self) -> &Field {
        &self.field
    }
}

impl<'a> TypedField<'a> {
    pub(super) fn parse(attributes: &'a [TokenTree], item: &'a [TokenTree]) -> Result<Self> {
        let (field, ty) = field::split_name(item, "Type")?;
        let name = &field.name;
        let hint = "a record's value is written in lower case: `structx! { … }`";
        let Some(ty) = ty else {
            return Err(error(
                item,
                format!("the field `{name}` needs a type, as in `{name}: Type`; {hint}"),
            ));
        };
        field::check_one_field(ty)?;
        let equals = split::outside_angles(ty, &mut |rest| is_punct(rest.first(), '='));
        if let Some(equals) = equals.filter(|&at| at > 0 && !looks_like_value(&ty[..at])) {
            let message = format!(
                "a record's field has no default; make it optional, `{name}?: Type`, or give a \
                 `#[named_args]` parameter a `#[default(…)]`"
            );
            return Err(error(&ty[equals..], message));
        }
        if looks_like_value(ty) {
            return Err(error(
                ty,
                format!("the field `{name}` is given a value where its type belongs; {hint}"),
            ));
        }
        Ok(Self { attributes, field, ty })
    }
}

/// A record's type, or the fields of a `fields!` trait.
#[derive(Default)]
pub struct RecordType<'a> {
    /// In the order written.
    pub fields: Vec<TypedField<'a>>,
    /// In the order written.
    pub spreads: Vec<Spread<'a>>,
    /// For each spread, how many fields are written before it.
    pub spread_positions: Vec<usize>,
    pub without: Without,
    /// Whether a bare `..` or `..impl Bounds` ends it.
    pub is_open: bool,
    /// Those bounds.
    pub bounds: &'a [TokenTree],
}

impl<'a> RecordType<'a> {
    /// Reads the input of `Structx!`.
    pub fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        let mut record = Self::default();
        for item in field::limited(split::items(tokens, split::type_end))? {
            if record.is_open {
                return Err(error(
                    item,
                    "`..` or `..impl` ends an open record; move this before it",
                ));
            }
            let (attributes, item) = attributes::split(item)?;
            attributes::check_inert(attributes)?;
            if record.without.take(item)? {
                continue;
            }
            if !starts_with_pair(item, '.', '.') {
                field::push(&mut record.fields, TypedField::parse(attributes, item)?)?;
            } else if item.len() == 2 {
                record.is_open = true;
            } else if is_word(item.get(2), "impl") {
                if item.len() == 3 {
                    return Err(error(item, "`..impl` needs a bound, as in `..impl Debug + Send`"));
                }
                record.is_open = true;
                record.bounds = &item[3..];
            } else {
                record.spreads.push(Spread::parse(&item[2..])?);
                record.spread_positions.push(record.fields.len());
            }
        }
        if record.is_open {
            record.without.refuse("an open record is no type of its own")?;
        } else if record.spreads.is_empty() {
            record.without.refuse("this record has no base")?;
        }
        Ok(record)
    }

    pub fn written(&self) -> Vec<BaseField> {
        let field = |TypedField { field, .. }: &TypedField<'_>| {
            BaseField::new(&field.name, field.is_optional)
        };
        self.fields.iter().map(field).collect()
    }

    /// What tells this call from others: the names that it writes, lists or omits.
    pub fn words(&self) -> String {
        let selected = self.spreads.iter().flat_map(|spread| match &spread.selection {
            Selection::Only(fields) | Selection::Without(fields) => fields,
        });
        let all = self.fields.iter().map(AsRef::as_ref).chain(selected);
        all.map(|field| field.name.as_str()).collect::<Vec<_>>().join(" ")
    }
}
