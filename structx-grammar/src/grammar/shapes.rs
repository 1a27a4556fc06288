//! The input of `shapes!`: `{ a, b? }, { Empty, Bad(_), TooBig { limit } }, ordered { year, month }`.

use super::field::{parse_names, shape_of};
use super::split;
use super::tokens::{self, error, is_word};
use super::union::parse_listed;
use crate::grammar::error::Result;
use crate::model::order::{Entry, Written};
use crate::model::shape::Shape;
use crate::model::tag::UnionShape;
use proc_macro2::{Delimiter, TokenTree};

const USAGE: &str =
    "expected names in braces, as in `shapes! { { a, b }, ordered { year, month } }`";

/// One list in braces. Capitalised names alone may be meant as fields or as tags, and count as both.
pub struct Listed<'a> {
    pub tokens: &'a [TokenTree],
    /// Whether it declares the order of comparison.
    pub is_ordered: bool,
    pub record: Option<Shape>,
    pub union: Option<UnionShape>,
    entries: Vec<Entry>,
}

impl<'a> Listed<'a> {
    pub fn parse_all(tokens: &'a [TokenTree]) -> Result<Vec<Self>> {
        split::items(tokens, split::type_end).map(Self::parse).collect()
    }

    fn parse(item: &'a [TokenTree]) -> Result<Self> {
        let is_ordered = is_word(item.first(), "ordered");
        let braces = &item[usize::from(is_ordered)..];
        let list = tokens::group(braces.first(), Delimiter::Brace).filter(|_| braces.len() == 1);
        let list = tokens::contents(list.ok_or_else(|| error(item, USAGE))?);
        let has_payload = list
            .iter()
            .any(|token| matches!(token, TokenTree::Group(group) if group.delimiter() != Delimiter::None));

        let mut listed =
            Self { tokens: item, is_ordered, record: None, union: None, entries: Vec::new() };
        if !has_payload {
            let fields = parse_names(&list)?;
            listed.record = Some(shape_of(&fields));
            listed.entries = fields.iter().map(|field| Entry::field(&field.name)).collect();
        }
        match parse_listed(&list) {
            Ok(tags) if !tags.is_empty() => {
                listed.entries = tags.iter().map(|written| written.entry.clone()).collect();
                listed.union = Some(UnionShape::new(tags.into_iter().map(|written| written.tag)));
            }
            Err(error) if has_payload => return Err(error),
            _ => {}
        }
        Ok(listed)
    }

    /// The record and the union that it may mean.
    pub fn meanings(&self) -> impl Iterator<Item = Written<'_>> {
        let record = self.record.iter().map(|shape| Written::Record(shape, &self.entries));
        record.chain(self.union.iter().map(|shape| Written::Union(shape, &self.entries)))
    }
}
