//! Field names. A name is kept as text, without `r#`.

use proc_macro2::{Ident, Span};
use std::borrow::Cow;

/// Whether some edition since 2018 reserves the word.
pub fn is_keyword(name: &str) -> bool {
    // Long names are the common case, and an unoptimised `match` would try every keyword on them.
    name.len() <= 8
        && name.as_bytes().last().is_some_and(u8::is_ascii_lowercase)
        && KEYWORDS.binary_search(&name).is_ok()
}

#[rustfmt::skip]
const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

/// The name as source code spells it.
pub fn spelled(name: &str) -> Cow<'_, str> {
    if is_keyword(name) { format!("r#{name}").into() } else { name.into() }
}

/// The name as an identifier.
pub fn ident(name: &str, span: Span) -> Ident {
    if is_keyword(name) { Ident::new_raw(name, span) } else { Ident::new(name, span) }
}

/// The text of an identifier, without `r#`.
pub fn unraw(ident: &Ident) -> String {
    let mut text = ident.to_string();
    if text.as_bytes().starts_with(b"r#") {
        text.drain(..2);
    }
    text
}

/// 128-bit FNV-1a. For a field name this is its *label*, by which every crate knows the field.
pub fn hash(text: &str) -> u128 {
    let bytes = text.as_bytes();
    let mut hash: u128 = 0x6c62_272e_07bb_0142_62b8_2175_6295_c58d;
    for &byte in bytes {
        hash = (hash ^ u128::from(byte)).wrapping_mul((1 << 88) + 0x13b);
    }
    hash
}

/// The candidate that `wrong` is most likely a slip for, if any is near enough.
pub fn nearest<'a>(wrong: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let scored = candidates.into_iter().map(|name| (edit_distance(wrong, name), name));
    let is_near = |&(distance, name): &(usize, &str)| {
        distance <= name.len().div_ceil(3).max(2).min(name.len() - 1)
            || name.contains(wrong)
            || wrong.contains(name)
    };
    scored.filter(is_near).min().map(|(_, name)| name)
}

/// Whether two names differ by one slip of the hand, or only in their case and underscores. Names that
/// are very short or numbered, and a word and its plural, differ that little on purpose.
pub fn is_slip(wrong: &str, right: &str) -> bool {
    let letters = |name: &str| name.to_lowercase().replace('_', "");
    let wrong = letters(wrong);
    let right = letters(right);
    let unnumbered = |name: &str| name.replace(char::is_numeric, "");
    let swapped = |at: usize| {
        let mut letters: Vec<char> = wrong.chars().collect();
        letters.swap(at - 1, at);
        letters.into_iter().eq(right.chars())
    };
    let is_near = edit_distance(&wrong, &right) == 1 || (1..wrong.chars().count()).any(swapped);
    let is_plural =
        wrong.strip_suffix('s') == Some(&right) || right.strip_suffix('s') == Some(&wrong);
    wrong == right
        || (is_near && !is_plural && right.len() > 2 && unnumbered(&wrong) != unnumbered(&right))
}

/// How many letters must be added, removed or replaced.
fn edit_distance(from: &str, to: &str) -> usize {
    let mut row: Vec<usize> = (0..=to.chars().count()).collect();
    for old in from.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (at, new) in to.chars().enumerate() {
            let best = (diagonal + usize::from(old != new)).min(row[at].min(row[at + 1]) + 1);
            diagonal = std::mem::replace(&mut row[at + 1], best);
        }
    }
    row[row.len() - 1]
}

/// The names in backquotes, between commas.
pub fn quoted<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_keyword_is_found() {
        assert!(KEYWORDS.iter().all(|keyword| is_keyword(keyword)));
        assert!(!is_keyword("types") && !is_keyword("union") && !is_keyword(""));
    }

    #[test]
    fn hash_is_fnv_1a() {
        assert_eq!(hash("a"), 0xd228_cb69_6f1a_8caf_7891_2b70_4e4a_8964);
    }
}
