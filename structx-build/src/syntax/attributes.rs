//! Finds an item's attributes, and looks through `cfg_attr`.

use super::tokens::{Tokens, back};
use std::ops::Range;

/// No real `cfg_attr` nests this deep.
const MAX_DEPTH: usize = 16;

/// One attribute, such as `derive(A, B)` or `path = "a.rs"`.
pub struct Meta {
    /// The last word of its path. Its arguments or its `=` come next.
    pub name: usize,
    /// The conditions of the `cfg_attr`s around it.
    pub conditions: Vec<Range<usize>>,
}

/// The attributes in one `#[…]`, given its `[`.
pub fn in_brackets(tokens: Tokens<'_>, bracket: usize) -> Vec<Meta> {
    let mut metas = Vec::new();
    add(tokens, bracket + 1, &[], &mut metas);
    metas
}

fn add(tokens: Tokens<'_>, start: usize, conditions: &[Range<usize>], metas: &mut Vec<Meta>) {
    let (path, end) = tokens.path(start);
    match path.last() {
        Some(name)
            if name == "cfg_attr" && tokens.is_opener(end) && conditions.len() < MAX_DEPTH =>
        {
            if let Some((condition, attributes)) = tokens.items(end).split_first() {
                let conditions = [conditions, std::slice::from_ref(condition)].concat();
                for attribute in attributes {
                    add(tokens, attribute.start, &conditions, metas);
                }
            }
        }
        Some(_) => metas.push(Meta { name: end - 1, conditions: conditions.to_vec() }),
        None => {}
    }
}

/// Where the visibility before a keyword begins, or else the keyword, with any qualifiers of a function.
pub fn visibility_start(tokens: Tokens<'_>, mut keyword: usize) -> usize {
    let is_qualifier = |at: usize| {
        matches!(tokens.text(at), "async" | "const" | "unsafe" | "extern")
            || (tokens.text(at).starts_with('"') && tokens.text_before(at) == "extern")
    };
    let is_function = tokens.text(keyword) == "fn";
    while is_function && is_qualifier(back(keyword, 1)) {
        keyword -= 1;
    }
    let before = back(keyword, 1);
    let word = if tokens.symbol(before) == b')' { back(tokens.partner(before), 1) } else { before };
    if tokens.text(word) == "pub" { word } else { keyword }
}

/// Where an item begins, attributes included, given any position between two of them or after them.
pub fn item_start(tokens: Tokens<'_>, at: usize) -> usize {
    let mut start = visibility_start(tokens, at);
    while tokens.symbol_before(start) == b']' {
        let hash = back(tokens.partner(start - 1), 1);
        if tokens.symbol(hash) != b'#' {
            break;
        }
        start = hash;
    }
    start
}

/// The attributes before `at`, in order.
pub fn before(tokens: Tokens<'_>, at: usize) -> Vec<Meta> {
    let mut metas = Vec::new();
    let mut hash = item_start(tokens, at);
    while hash < at && tokens.symbol(hash) == b'#' {
        metas.extend(in_brackets(tokens, hash + 1));
        hash = tokens.after(hash + 1);
    }
    metas
}
