//! Small questions about tokens.

use crate::grammar::error::Error;
use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::fmt::Display;

/// Whether the token is there, and is this mark.
pub fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

/// Whether the token is there, and is this word.
pub fn is_word(token: Option<&TokenTree>, wanted: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == wanted)
}

/// Whether the tokens begin with a two-character operator, such as `::`.
pub fn starts_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(one), TokenTree::Punct(two), ..]
        if one.as_char() == first && one.spacing() == Spacing::Joint && two.as_char() == second)
}

/// The token, if it is a group with this delimiter.
pub fn group(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<&Group> {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

/// The tokens inside a group.
pub fn contents(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

/// The tokens without the invisible groups that `macro_rules!` puts around its fragments.
pub fn unwrapped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut pending: Vec<TokenTree> = tokens.iter().rev().cloned().collect();
    let mut plain = Vec::new();
    while let Some(token) = pending.pop() {
        match group(Some(&token), Delimiter::None) {
            Some(invisible) => pending.extend(contents(invisible).into_iter().rev()),
            None => plain.push(token),
        }
    }
    plain
}

/// A copy of the tokens, as a stream.
pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

/// A group with this span.
pub fn enclosed(delimiter: Delimiter, inside: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(delimiter, inside);
    group.set_span(span);
    group.into()
}

/// A span that errors show at the user's token, but that lints know for generated code.
pub fn generated_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// An error that covers the tokens, or the whole call if there are none.
pub fn error(tokens: &[TokenTree], message: impl Display) -> Error {
    match tokens {
        [] => Error::new(Span::call_site(), message),
        [first, .., last] => Error::new_spanned(stream(&[first.clone(), last.clone()]), message),
        [only] => Error::new(only.span(), message),
    }
}

/// The value of a string literal.
pub fn string(token: &TokenTree) -> Option<String> {
    string_value(&token.to_string())
}

/// The value of a string literal, given as it is written.
pub fn string_value(literal: &str) -> Option<String> {
    if let Some(raw) = literal.strip_prefix('r') {
        return Some(
            raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.replace("\r\n", "\n"),
        );
    }
    let mut rest = literal.strip_prefix('"')?.strip_suffix('"')?;
    let mut value = String::new();
    while let Some((plain, escape)) = rest.split_once('\\') {
        value += &plain.replace("\r\n", "\n");
        let (letter, after) = escape.split_at_checked(1)?;
        let code =
            |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
        let (character, after) = match letter {
            "x" => after
                .split_at_checked(2)
                .and_then(|(digits, after)| Some((Some(code(digits)?), after)))?,
            "u" => after
                .strip_prefix('{')?
                .split_once('}')
                .and_then(|(digits, after)| Some((Some(code(digits)?), after)))?,
            "\n" | "\r" => (None, after.trim_ascii_start()),
            _ => ("\n\r\t\0\\'\"".chars().nth("nrt0\\'\"".find(letter)?), after),
        };
        value.extend(character);
        rest = after;
    }
    Some(value + &rest.replace("\r\n", "\n"))
}

/// The one word that the tokens are, also as a fragment.
pub fn variable(tokens: &[TokenTree]) -> Option<Ident> {
    match &unwrapped(tokens.get(..1).filter(|_| tokens.len() == 1)?)[..] {
        [TokenTree::Ident(word)] => Some(word.clone()),
        _ => None,
    }
}

/// Whether `is_found` holds at some position, in any group. It does not recurse.
pub fn any_within(
    tokens: &[TokenTree],
    is_found: &mut dyn FnMut(&[TokenTree], usize) -> bool,
) -> bool {
    let mut pending = vec![tokens.to_vec()];
    while let Some(tokens) = pending.pop() {
        for (at, token) in tokens.iter().enumerate() {
            if is_found(&tokens, at) {
                return true;
            }
            if let TokenTree::Group(group) = token {
                pending.push(contents(group));
            }
        }
    }
    false
}

/// The words among the tokens, in any group.
pub fn words(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<Ident> {
    let mut words = Vec::new();
    any_within(&Vec::from_iter(tokens), &mut |all, at| {
        if let TokenTree::Ident(word) = &all[at] {
            words.push(word.clone());
        }
        false
    });
    words
}

/// Whether a word among the tokens, in any group, passes the test.
fn any_word(tokens: TokenStream, test: &dyn Fn(&Ident) -> bool) -> bool {
    any_within(
        &Vec::from_iter(tokens),
        &mut |all, at| matches!(&all[at], TokenTree::Ident(word) if test(word)),
    )
}

/// Whether one of these words is among the tokens, in any group.
pub fn mentions(tokens: impl ToTokens, wanted: &[&Ident]) -> bool {
    any_word(tokens.into_token_stream(), &|word| wanted.contains(&word))
}

/// Whether this word is among the tokens, in any group.
pub fn has_word(tokens: &[TokenTree], wanted: &str) -> bool {
    any_within(tokens, &mut |all, at| is_word(all.get(at), wanted))
}

/// The tokens with some words replaced, in any group.
pub fn replace_words(
    tokens: TokenStream,
    replace: &dyn Fn(&Ident) -> Option<Ident>,
) -> TokenStream {
    let is_affected = |group: &Group| any_word(group.stream(), &|word| replace(word).is_some());
    let one = |token: TokenTree| match token {
        TokenTree::Ident(word) => replace(&word).unwrap_or(word).into(),
        TokenTree::Group(group) if is_affected(&group) => {
            enclosed(group.delimiter(), replace_words(group.stream(), replace), group.span())
        }
        other => other,
    };
    tokens.into_iter().map(one).collect()
}
