//! Keeps a `macro_rules!` fragment one operand.
//!
//! rustc ignores the invisible group around a fragment once a macro has taken the tokens beside it
//! apart: `$sum * 2` would become `1 + 2 * 2`. So such groups are made parentheses. Tokens in a
//! visible group that is passed on whole need no help.

use super::split::angles_len;
use super::tokens::{self, contents, generated_at, is_punct, is_word, starts_with_pair, unwrapped};
use proc_macro2::{Delimiter, Group, TokenTree};

/// An expression that is safe to write out.
pub fn expression(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut kept = tokens.to_vec();
    // A fragment alone has no operator beside it.
    if tokens.len() == 1 {
        return kept;
    }
    let mut at = 0;
    while at < tokens.len() {
        // A const argument may not have parentheses.
        if starts_with_pair(&tokens[at..], ':', ':') && is_punct(tokens.get(at + 2), '<') {
            at += 2 + angles_len(&tokens[at + 2..]);
            continue;
        }
        enclose_if(&mut kept[at], is_compound);
        at += 1;
    }
    kept
}

/// Types, or an item's signature, that are safe to write out. Only `&dyn A + B` would be misread.
pub fn types(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<TokenTree> {
    let has_bounds =
        |inside: &[TokenTree]| is_word(inside.first(), "dyn") || is_word(inside.first(), "impl");
    let mut kept: Vec<TokenTree> = tokens.into_iter().collect();
    for at in 1..kept.len() {
        if !matches!(&kept[at - 1], TokenTree::Punct(punct) if punct.as_char() != '&') {
            enclose_if(&mut kept[at], has_bounds);
        }
    }
    kept
}

/// An item with no function body, made safe to pass through syn, which takes every group apart.
pub fn item(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let is_one_of =
        |at: usize, marks: &[char]| marks.iter().any(|&mark| is_punct(tokens.get(at), mark));
    map_groups(types(tokens.iter().cloned()), |at, group| {
        let inside = contents(group);
        let follows = |marks: &[char]| at > 0 && is_one_of(at - 1, marks);
        let is_attribute = follows(&['#']);
        let is_generic_argument = follows(&['<', ',', '=']) && is_one_of(at + 1, &['>', ',']);
        match group.delimiter() {
            Delimiter::Bracket if is_attribute => inside,
            Delimiter::Bracket => array_or_slice(&inside),
            Delimiter::Brace if is_generic_argument => constant(&inside),
            _ => item(&inside),
        }
    })
}

fn array_or_slice(inside: &[TokenTree]) -> Vec<TokenTree> {
    let semicolon = inside.iter().position(|token| is_punct(Some(token), ';'));
    let (element, length) = inside.split_at(semicolon.map_or(inside.len(), |at| at + 1));
    [item(element), constant(length)].concat()
}

fn constant(tokens: &[TokenTree]) -> Vec<TokenTree> {
    map_groups(expression(tokens), |_, group| constant(&contents(group)))
}

/// Replaces the contents of each group, given its position.
fn map_groups(
    mut tokens: Vec<TokenTree>,
    new_contents: impl Fn(usize, &Group) -> Vec<TokenTree>,
) -> Vec<TokenTree> {
    for (at, token) in tokens.iter_mut().enumerate() {
        if let TokenTree::Group(group) = token {
            let inside = new_contents(at, group).into_iter().collect();
            *token = tokens::enclosed(group.delimiter(), inside, group.span());
        }
    }
    tokens
}

/// Whether an operator could separate the fragment's parts. It cannot in a block, a label or a
/// path, which also stand where parentheses may not.
fn is_compound(inside: &[TokenTree]) -> bool {
    let is_label = inside.len() == 2 && is_punct(inside.first(), '\'');
    let mut segments = inside.split(|token| is_punct(Some(token), ':'));
    !is_label && segments.any(|segment| segment.len() > 1)
}

fn enclose_if(token: &mut TokenTree, is_needed: fn(&[TokenTree]) -> bool) {
    let fragment = tokens::group(Some(token), Delimiter::None);
    if let Some(fragment) = fragment.filter(|group| is_needed(&unwrapped(&contents(group)))) {
        let span = generated_at(fragment.span());
        *token = tokens::enclosed(Delimiter::Parenthesis, fragment.stream(), span);
    }
}
