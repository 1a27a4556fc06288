//! The input of `pick!`: `base, a, b?, &c, &mut d, name = &mut e.f`.

use super::attributes;
use super::field::{self, Field};
use super::place::is_field_path;
use super::split;
use super::tokens::{self, error, is_punct, is_word};
use crate::grammar::error::Result;
use crate::model::shape::Shape;
use proc_macro2::TokenTree;

const FORMS: &str = "`a`, `&b`, `&mut c.d` or `name = e.f`";

/// One field to pick.
pub struct Picked<'a> {
    /// Its name in the record.
    pub field: Field,
    /// Nothing, `&` or `&mut`.
    pub borrow: &'a [TokenTree],
    /// The way to it from the base, such as `d.e`.
    pub path: Vec<TokenTree>,
}

impl AsRef<Field> for Picked<'_> {
    fn as_ref(&self) -> &Field {
        &self.field
    }
}

/// A base and its picked fields.
pub struct Pick<'a> {
    /// An expression. Never empty.
    pub base: &'a [TokenTree],
    /// In the order written.
    pub fields: Vec<Picked<'a>>,
}

impl<'a> Pick<'a> {
    /// Reads the input of `pick!`.
    pub fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        let mut items = split::items(tokens, split::value_end);
        let Some(base @ [_, ..]) = items.next() else {
            return Err(error(tokens, "`pick!` needs a base and its fields: `pick!(base, a, &b)`"));
        };
        let mut fields = Vec::new();
        for item in field::limited(items)? {
            field::push(&mut fields, parse_picked(item)?)?;
        }
        Ok(Self { base, fields })
    }

    /// The shape of the result.
    pub fn shape(&self) -> Shape {
        field::shape_of(self.fields.iter().map(AsRef::as_ref))
    }
}

fn parse_picked(item: &[TokenTree]) -> Result<Picked<'_>> {
    let (attributes, item) = attributes::split(item)?;
    attributes::check_inert(attributes)?;
    let is_named_optional = is_punct(item.get(1), '?');
    let (name, place) = match item {
        [name, equals, place @ ..] if is_punct(Some(equals), '=') => (Some(name), place),
        [name, _, equals, place @ ..] if is_named_optional && is_punct(Some(equals), '=') => {
            (Some(name), place)
        }
        place => (None, place),
    };
    let ends_optional = is_punct(place.last(), '?');
    let is_optional = ends_optional || (name.is_some() && is_named_optional);
    let place = &place[..place.len() - usize::from(ends_optional)];
    let borrow_len = if is_punct(place.first(), '&') {
        1 + usize::from(is_word(place.get(1), "mut"))
    } else {
        0
    };
    let (borrow, path) = place.split_at(borrow_len);
    let path = tokens::unwrapped(path);
    if !is_field_path(&path) {
        return Err(error(item, format!("expected a field of the base: {FORMS}")));
    }
    let field = match (name, &path[path.len() - 1]) {
        (None, TokenTree::Literal(_)) => {
            return Err(error(
                item,
                "a tuple's field has no name to give; write `name = …` before it",
            ));
        }
        (Some(name), _) | (None, name) => Field::parse(name)?,
    };
    Ok(Picked { field: Field { is_optional, ..field }, borrow, path })
}
