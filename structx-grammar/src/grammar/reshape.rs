//! The input of `reshape!`: `Target { a, b: value, ..left, ..right }`.

use super::tokens::{self, error};
use crate::grammar::error::Result;
use proc_macro2::{Delimiter, TokenTree};

/// Splits the input into the target and the tokens of its fields.
pub fn split_target(input: &[TokenTree]) -> Result<(&[TokenTree], Vec<TokenTree>)> {
    match (input, tokens::group(input.last(), Delimiter::Brace)) {
        ([target @ .., _], Some(fields)) if is_type(target) => {
            Ok((target, tokens::contents(fields)))
        }
        _ => Err(error(
            input,
            "expected a target and its fields, as in `reshape!(Target { a: 1, ..base })`; the \
             target `_` is inferred",
        )),
    }
}

fn is_type(target: &[TokenTree]) -> bool {
    let is_macro_call =
        matches!(target, [.., bang, TokenTree::Group(_)] if tokens::is_punct(Some(bang), '!'));
    is_macro_call
        || tokens::group(target.first(), Delimiter::None).is_some()
        || super::spread::path_of(target).is_some()
}
