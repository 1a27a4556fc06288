//! The `cfg_attr`s on a struct's own fields, which rustc evaluates only after `#[extends]` has run.

use crate::grammar::attributes;
use crate::grammar::definition::Prefix;
use crate::grammar::error::{Error, Result};
use crate::grammar::tokens::{self, is_punct, is_word, stream};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

/// Each further condition doubles the work.
const MAX_CONDITIONS: usize = 6;

/// The prefix as it would be if every condition held.
pub fn with_all_conditions(prefix: &Prefix) -> Prefix {
    evaluated(prefix, &mut |_| true)
}

/// The attributes that `make` gives for a prefix, under each way that its conditions can turn out. `make` returns
/// what stands in the brackets of each.
pub fn for_each_outcome(
    prefix: &Prefix,
    make: impl Fn(&Prefix) -> Vec<TokenStream>,
) -> Result<TokenStream> {
    let mut conditions: Vec<TokenStream> = Vec::new();
    let position = |all: &[TokenStream], one: &TokenStream| {
        all.iter().position(|known| known.to_string() == one.to_string())
    };
    evaluated(prefix, &mut |condition| {
        if position(&conditions, condition).is_none() {
            conditions.push(condition.clone());
        }
        true
    });
    if conditions.is_empty() {
        let made = make(prefix);
        return Ok(quote!(#(#[#made])*));
    }
    if conditions.len() > MAX_CONDITIONS {
        let message = format!(
            "a field of a patch takes at most {MAX_CONDITIONS} conditions in `cfg_attr`; merge some"
        );
        return Err(Error::new_spanned(stream(&prefix.attributes), message));
    }
    let mut all = TokenStream::new();
    for outcome in 0..1_u32 << conditions.len() {
        let holds = |at: usize| outcome & (1 << at) != 0;
        let made = make(&evaluated(prefix, &mut |condition| {
            position(&conditions, condition).is_some_and(holds)
        }));
        let parts = conditions.iter().enumerate();
        let parts = parts.map(
            |(at, condition)| if holds(at) { condition.clone() } else { quote!(not(#condition)) },
        );
        all.extend((!made.is_empty()).then(|| quote!(#[cfg_attr(all(#(#parts),*), #(#made),*)])));
    }
    Ok(all)
}

fn evaluated(prefix: &Prefix, holds: &mut dyn FnMut(&TokenStream) -> bool) -> Prefix {
    let mut all = TokenStream::new();
    for attribute in prefix.attributes.chunks(2) {
        add(&attributes::inside(attribute), holds, &mut all);
    }
    Prefix { attributes: all.into_iter().collect(), visibility: prefix.visibility.clone() }
}

fn add(
    attribute: &[TokenTree],
    holds: &mut dyn FnMut(&TokenStream) -> bool,
    all: &mut TokenStream,
) {
    let list = tokens::group(attribute.get(1), Delimiter::Parenthesis)
        .filter(|_| is_word(attribute.first(), "cfg_attr"));
    let Some(list) = list.map(tokens::contents) else {
        return all.extend(quote!(#[#(#attribute)*]));
    };
    let mut items = list.split(|token| is_punct(Some(token), ',')).filter(|item| !item.is_empty());
    if items.next().is_some_and(|condition| holds(&stream(condition))) {
        items.for_each(|inner| add(&tokens::unwrapped(inner), holds, all));
    }
}
