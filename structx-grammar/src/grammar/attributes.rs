//! The attributes before a field, a tag or an arm. Each is two tokens: `#` and `[…]`.

use super::tokens::{self, error, is_punct, is_word};
use crate::grammar::error::Result;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The attributes that set the level of a lint.
pub const LINT_LEVELS: [&str; 5] = ["allow", "deny", "expect", "forbid", "warn"];

/// What stands in one attribute's brackets.
pub fn inside(attribute: &[TokenTree]) -> Vec<TokenTree> {
    let inside = tokens::group(attribute.get(1), Delimiter::Bracket).map(tokens::contents);
    tokens::unwrapped(&inside.unwrap_or_default())
}

/// Whether an attribute has one of these names.
pub fn is_named(attribute: &[TokenTree], names: &[&str]) -> bool {
    let inside = inside(attribute);
    names.iter().any(|name| is_word(inside.first(), name))
}

/// The attributes that have one of these names.
pub fn only(attributes: &[TokenTree], names: &[&str]) -> TokenStream {
    attributes
        .chunks(2)
        .filter(|attribute| is_named(attribute, names))
        .map(tokens::stream)
        .collect()
}

/// How many tokens at the start are attributes.
pub fn len(tokens: &[TokenTree]) -> usize {
    let is_attribute = |pair: &&[TokenTree]| {
        is_punct(pair.first(), '#') && tokens::group(pair.get(1), Delimiter::Bracket).is_some()
    };
    tokens.chunks(2).take_while(is_attribute).count() * 2
}

/// What a `cfg` on a record's field is told.
const CFG_ON_FIELD: &str = "`cfg` cannot be used on a record's field, because the field names are the \
                            type; put it on two whole records, or make the field an `Option`";

/// Splits off the attributes before a field. None may be `cfg`, since a shape is its names alone.
pub fn split(tokens: &[TokenTree]) -> Result<(&[TokenTree], &[TokenTree])> {
    split_refusing_cfg(tokens, CFG_ON_FIELD)
}

/// Splits off the attributes at the start, and gives `message` for a `cfg` or a `cfg_attr`.
pub fn split_refusing_cfg<'a>(
    tokens: &'a [TokenTree],
    message: &str,
) -> Result<(&'a [TokenTree], &'a [TokenTree])> {
    if !is_punct(tokens.first(), '#') {
        return Ok((&[], tokens));
    }
    let (attributes, rest) = tokens.split_at(len(tokens));
    match attributes.chunks(2).find(|attribute| is_named(attribute, &["cfg", "cfg_attr"])) {
        Some(attribute) => Err(error(attribute, message)),
        None => Ok((attributes, rest)),
    }
}

/// Refuses any attribute that would be dropped with its effect: all but docs and lint levels.
pub fn check_inert(attributes: &[TokenTree]) -> Result<()> {
    let is_inert = |attribute: &&[TokenTree]| {
        is_named(attribute, &["doc"]) || is_named(attribute, &LINT_LEVELS)
    };
    let message = "this attribute would have no effect here, where only docs and lint levels can \
                   stand; remove it, or put it in a named type with `#[derive(Record)]` or \
                   `#[derive(Union)]`";
    attributes
        .chunks(2)
        .find(|attribute| !is_inert(attribute))
        .map_or(Ok(()), |attribute| Err(error(attribute, message)))
}
