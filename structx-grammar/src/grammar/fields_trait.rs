//! The input of `fields!`: any number of `pub trait Name<T>: Super where … { a: A }`.

use super::generics::Generics;
use super::split::outside_angles;
use super::tokens::{self, error, is_punct, is_word};
use crate::grammar::error::Result;
use proc_macro2::{Delimiter, TokenTree};

/// One trait.
pub struct FieldsTrait<'a> {
    pub prefix: &'a [TokenTree],
    pub name: &'a TokenTree,
    /// Its parameters and its `where` clause.
    pub generics: Generics,
    /// The bounds after the colon.
    pub supertraits: Vec<TokenTree>,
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
        let (generics, bounds) = Generics::split(rest);
        let supertraits = bounds.get(1..).unwrap_or_default().to_vec();
        (bounds.is_empty() || is_punct(bounds.first(), ':')).then_some(Self {
            prefix,
            name,
            generics,
            supertraits,
            body,
        })
    }
}
