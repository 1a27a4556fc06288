//! The input of `fields!`: any number of `pub trait Name<T>: Super where … { a: A }`.

use super::split::{angles_len, outside_angles};
use super::tokens::{self, error, is_punct, is_word};
use crate::grammar::error::Result;
use proc_macro2::{Delimiter, TokenTree};

/// One trait, in unread parts.
pub struct FieldsTrait<'a> {
    /// Attributes and visibility.
    pub prefix: &'a [TokenTree],
    /// The name.
    pub name: &'a TokenTree,
    /// `<…>`, or nothing.
    pub generics: &'a [TokenTree],
    /// The bounds after the colon.
    pub supertraits: &'a [TokenTree],
    /// `where …`, or nothing.
    pub where_clause: &'a [TokenTree],
    /// What [`RecordType`](super::record_type::RecordType) reads.
    pub body: Vec<TokenTree>,
}

impl<'a> FieldsTrait<'a> {
    /// Reads the input of `fields!`.
    pub fn parse_all(mut input: &'a [TokenTree]) -> Result<Vec<Self>> {
        let mut traits = Vec::new();
        while !input.is_empty() {
            let is_body =
                |rest: &[TokenTree]| tokens::group(rest.first(), Delimiter::Brace).is_some();
            let end = outside_angles(input, &mut { is_body }).map_or(input.len(), |at| at + 1);
            let (item, rest) = input.split_at(end);
            let expected = "expected a trait of fields, as in `trait Named { name: String }`";
            traits.push(Self::parse(item).ok_or_else(|| error(item, expected))?);
            input = rest;
        }
        Ok(traits)
    }

    fn parse(item: &'a [TokenTree]) -> Option<Self> {
        let body = tokens::contents(tokens::group(item.last(), Delimiter::Brace)?);
        let keyword = item.iter().position(|token| is_word(Some(token), "trait"))?;
        let (prefix, rest) = item[..item.len() - 1].split_at(keyword);
        let [_, name, rest @ ..] = rest else { return None };
        let (generics, rest) =
            rest.split_at(if is_punct(rest.first(), '<') { angles_len(rest) } else { 0 });
        let keyword = outside_angles(rest, &mut |rest| is_word(rest.first(), "where"));
        let (bounds, where_clause) = rest.split_at(keyword.unwrap_or(rest.len()));
        let supertraits = match bounds {
            [] => bounds,
            [colon, supertraits @ ..] if is_punct(Some(colon), ':') => supertraits,
            _ => return None,
        };
        Some(Self { prefix, name, generics, supertraits, where_clause, body })
    }
}
