//! Finds the commas that end list items, and not those in generics or closure parameters.

use super::tokens::{is_punct, is_word, starts_with_pair};
use proc_macro2::{Spacing, TokenTree};

/// Where an item ends: the position of its comma, or the number of tokens.
pub type End = fn(&[TokenTree]) -> usize;

/// The items of a list with an optional last comma. Two commas in a row give an empty item.
pub fn items(mut tokens: &[TokenTree], end: End) -> impl Iterator<Item = &[TokenTree]> {
    std::iter::from_fn(move || {
        if tokens.is_empty() {
            return None;
        }
        let (item, rest) = tokens.split_at(end(tokens));
        tokens = rest.get(1..).unwrap_or_default();
        Some(item)
    })
}

/// The first position outside angle brackets at which `is_found` holds.
pub fn outside_angles(
    tokens: &[TokenTree],
    is_found: &mut dyn FnMut(&[TokenTree]) -> bool,
) -> Option<usize> {
    let mut at = 0;
    while at < tokens.len() {
        if is_found(&tokens[at..]) {
            return Some(at);
        }
        at += if is_punct(tokens.get(at), '<') { angles_len(&tokens[at..]) } else { 1 };
    }
    None
}

/// The end of an item made of types.
pub fn type_end(tokens: &[TokenTree]) -> usize {
    outside_angles(tokens, &mut |rest| is_punct(rest.first(), ',')).unwrap_or(tokens.len())
}

/// The number of tokens from a `<` through its `>`, or all of them if it is never closed.
pub fn angles_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 0_usize;
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Punct(punct) = token else { continue };
        match punct.as_char() {
            '<' => depth += 1,
            '>' if !starts_with_pair(&tokens[at - 1..], '-', '>') => depth -= 1,
            _ => {}
        }
        if depth == 0 {
            return at + 1;
        }
    }
    tokens.len()
}

/// The end of an item made of expressions or patterns.
///
/// `<` and `|` are operators after an operand. Anywhere else they open generics and closures.
pub fn value_end(tokens: &[TokenTree]) -> usize {
    let mut after_operand = false;
    let mut at = 0;
    while at < tokens.len() {
        let rest = &tokens[at..];
        let (len, is_operand) = match &rest[0] {
            TokenTree::Punct(punct) => match punct.as_char() {
                ',' => return at,
                '<' if !after_operand => (angles_len(rest), true),
                '|' if !after_operand => (closure_parameters_len(rest), false),
                '<' if starts_with_pair(rest, '<', '<') => (2, false),
                '|' if starts_with_pair(rest, '|', '|') => (2, false),
                '-' if starts_with_pair(rest, '-', '>') => (2 + type_len(&rest[2..]), true),
                '.' if is_open_range_before_alternative(rest) => (2, true),
                // A label, or an attribute, is not yet an operand.
                '\'' | '#' => (2, false),
                other => (1, other == '?'),
            },
            // Spares the common `name: value,` a look at its words.
            TokenTree::Ident(_) if is_punct(rest.get(1), if at == 0 { ':' } else { ',' }) => {
                (1, true)
            }
            TokenTree::Ident(word) => match word.to_string().as_str() {
                "as" => (1 + type_len(&rest[1..]), true),
                "for" if is_punct(rest.get(1), '<') => (1 + angles_len(&rest[1..]), false),
                "async" | "break" | "const" | "else" | "for" | "if" | "in" | "let" | "match"
                | "move" | "mut" | "return" | "static" | "while" | "yield" => (1, false),
                _ => (1, true),
            },
            TokenTree::Group(_) | TokenTree::Literal(_) => (1, true),
        };
        at += len;
        after_operand = is_operand;
    }
    tokens.len()
}

/// The pattern `5.. | 1`, where no closure begins.
fn is_open_range_before_alternative(tokens: &[TokenTree]) -> bool {
    starts_with_pair(tokens, '.', '.') && is_punct(tokens.get(2), '|')
}

/// The number of tokens from a `|` through the next one, or 1 for the bar that may lead a pattern.
fn closure_parameters_len(tokens: &[TokenTree]) -> usize {
    tokens[1..].iter().position(|token| is_punct(Some(token), '|')).map_or(1, |at| at + 2)
}

/// The number of tokens in the type after `as` or `->`.
fn type_len(tokens: &[TokenTree]) -> usize {
    let mut at = 0;
    let mut is_complete = false;
    while let Some(token) = tokens.get(at) {
        let rest = &tokens[at..];
        let (len, completes) = match token {
            _ if starts_with_pair(rest, ':', ':') || starts_with_pair(rest, '-', '>') => (2, false),
            TokenTree::Punct(punct) => match punct.as_char() {
                // After a cast rustc reads `<` as generics, unless it is part of `<=`, or follows
                // a type that cannot have any.
                '<' if is_complete
                    && !may_take_generics(&tokens[at - 1], punct.spacing(), rest) =>
                {
                    break;
                }
                '<' => (angles_len(rest), true),
                '&' | '*' if !is_complete => (1, false),
                '\'' => (2, false),
                _ => break,
            },
            _ if is_complete && !is_word(tokens.get(at - 1), "fn") => break,
            TokenTree::Ident(word) => {
                let word = word.to_string();
                (1, !matches!(word.as_str(), "const" | "dyn" | "extern" | "mut" | "unsafe"))
            }
            other => (1, matches!(other, TokenTree::Group(_))),
        };
        at += len;
        is_complete = completes;
    }
    at.min(tokens.len())
}

fn may_take_generics(previous: &TokenTree, spacing: Spacing, rest: &[TokenTree]) -> bool {
    matches!(previous, TokenTree::Ident(word) if word != "_")
        && !(spacing == Spacing::Joint && is_punct(rest.get(1), '='))
}
