//! The input of `Structx!`: `a: A, ..Base, ..Base { a }, ..Base - { a }, ..`.

use super::field::{self, Field};
use super::resemblance::looks_like_value;
use super::split;
use super::tokens::{self, error, is_punct, starts_with_pair};
use crate::name;
use proc_macro2::{Delimiter, Span, TokenTree};
use syn::{Error, Result};

/// `name: Type`.
pub struct TypedField<'a> {
    /// The attributes before it.
    pub attributes: &'a [TokenTree],
    /// The name.
    pub field: Field,
    /// The type.
    pub ty: &'a [TokenTree],
}

impl AsRef<Field> for TypedField<'_> {
    fn as_ref(&self) -> &Field {
        &self.field
    }
}

impl<'a> TypedField<'a> {
    fn parse(attributes: &'a [TokenTree], item: &'a [TokenTree]) -> Result<Self> {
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
        if looks_like_value(ty) {
            return Err(error(
                ty,
                format!("the field `{name}` is given a value where its type belongs; {hint}"),
            ));
        }
        Ok(Self { attributes, field, ty })
    }
}

/// Which fields of its base a spread gives.
pub enum Selection {
    /// `Base { a, b }`.
    Only(Vec<Field>),
    /// `Base - { a, b }`, or a bare `Base`.
    Without(Vec<Field>),
}

/// A base and a choice of its fields.
pub struct Spread<'a> {
    /// The base's type. Never empty.
    pub ty: &'a [TokenTree],
    /// The type's path without generics, such as `crate::Reading`, if it is a path.
    pub path: Option<String>,
    /// The choice.
    pub selection: Selection,
}

impl<'a> Spread<'a> {
    fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        let (ty, selection) = match tokens {
            [ty @ .., before, TokenTree::Group(list)]
                if list.delimiter() == Delimiter::Brace && !is_punct(Some(before), '!') =>
            {
                let names = field::parse_names(&tokens::contents(list))?;
                match is_punct(Some(before), '-') {
                    true => (ty, Selection::Without(names)),
                    false => (&tokens[..=ty.len()], Selection::Only(names)),
                }
            }
            _ => (tokens, Selection::Without(Vec::new())),
        };
        if ty.is_empty() || looks_like_value(ty) || is_punct(ty.get(ty.len().wrapping_sub(2)), '-')
        {
            return Err(error(
                tokens,
                "expected a base: `Base`, `Base { a, b }` or `Base - { a, b }`",
            ));
        }
        Ok(Self { ty, path: path_of(ty), selection })
    }

    /// Reads the arguments of `#[extends]`.
    pub fn parse_list(tokens: &'a [TokenTree]) -> Result<Vec<Self>> {
        if tokens.is_empty() {
            return Err(error(tokens, "`extends` needs a base, as in `#[extends(Base)]`"));
        }
        split::items(tokens, split::type_end).map(Self::parse).collect()
    }

    pub(crate) fn span(&self) -> Span {
        self.ty[0].span()
    }

    pub(crate) fn error(&self, message: String) -> Error {
        error(self.ty, message)
    }

    /// The base, for a message.
    pub(crate) fn text(&self) -> String {
        self.path.clone().unwrap_or_else(|| tokens::stream(self.ty).to_string())
    }
}

/// The path of a type, without `r#` and generics.
pub fn path_of(ty: &[TokenTree]) -> Option<String> {
    let ty = tokens::unwrapped(ty);
    let mut path = String::new();
    let mut rest = &ty[..];
    loop {
        let is_separated = starts_with_pair(rest, ':', ':');
        rest = if is_separated { &rest[2..] } else { rest };
        match rest.first() {
            Some(TokenTree::Ident(segment)) if is_separated || path.is_empty() => {
                path += if is_separated { "::" } else { "" };
                // The scanner reads `$crate` as `crate`.
                path += name::unraw(segment).trim_start_matches('$');
                rest = &rest[1..];
            }
            None => break,
            first if is_punct(first, '<') && split::angles_len(rest) == rest.len() => break,
            _ => return None,
        }
    }
    (!path.is_empty()).then_some(path)
}

/// A record's type, or the fields of a `fields!` trait.
pub struct RecordType<'a> {
    /// In the order written.
    pub fields: Vec<TypedField<'a>>,
    /// In the order written.
    pub spreads: Vec<Spread<'a>>,
    /// Whether a bare `..` ends it.
    pub is_open: bool,
}

impl<'a> RecordType<'a> {
    /// Reads the input of `Structx!`.
    pub fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        let mut record = Self { fields: Vec::new(), spreads: Vec::new(), is_open: false };
        for item in field::limited(split::items(tokens, split::type_end))? {
            if record.is_open {
                return Err(error(item, "a bare `..` ends an open record; move this before it"));
            }
            let (attributes, item) = field::split_attributes(item)?;
            if !starts_with_pair(item, '.', '.') {
                field::push(&mut record.fields, TypedField::parse(attributes, item)?)?;
            } else if item.len() == 2 {
                record.is_open = true;
            } else {
                record.spreads.push(Spread::parse(&item[2..])?);
            }
        }
        Ok(record)
    }

    /// The names of the written fields.
    pub fn written_names(&self) -> Vec<&str> {
        self.fields.iter().map(|typed| typed.field.name.as_str()).collect()
    }
}
