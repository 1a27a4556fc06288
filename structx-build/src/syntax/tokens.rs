//! Questions about the tokens of one text, by position.

use super::lexer::{Kind, Lexed, Token};
use std::borrow::Cow;
use std::ops::Range;
use structx_grammar::grammar::tokens::string_value;
use unicode_normalization::UnicodeNormalization;

/// A text with its tokens. Every position is allowed: one past the end holds no token.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    pub(super) source: &'a str,
    pub list: &'a [Token],
    /// The features of the text's package, if cargo's variables are about another.
    pub features: Option<&'a [String]>,
}

/// The position so many tokens before another. If the text starts later, it is one that holds no token.
pub fn back(at: usize, count: usize) -> usize {
    at.wrapping_sub(count)
}

impl<'a> Tokens<'a> {
    pub fn new(source: &'a str, lexed: &'a Lexed) -> Self {
        Self { source, list: &lexed.tokens, features: None }
    }

    /// The byte of a symbol, or 0.
    pub fn symbol(self, at: usize) -> u8 {
        let is_symbol = at < self.list.len() && matches!(self.list[at].kind, Kind::Symbol);
        if is_symbol { self.list[at].byte } else { 0 }
    }

    pub fn symbol_before(self, at: usize) -> u8 {
        self.symbol(back(at, 1))
    }

    pub fn is_word(self, at: usize) -> bool {
        at < self.list.len() && matches!(self.list[at].kind, Kind::Word)
    }

    pub fn is_opener(self, at: usize) -> bool {
        matches!(self.symbol(at), b'(' | b'[' | b'{')
    }

    pub fn is_path_separator(self, at: usize) -> bool {
        self.symbol(at) == b':' && self.symbol(at + 1) == b':'
    }

    pub fn start(self, at: usize) -> usize {
        if at < self.list.len() { self.list[at].start as usize } else { self.source.len() }
    }

    pub fn end(self, at: usize) -> usize {
        if at < self.list.len() { self.list[at].end as usize } else { self.source.len() }
    }

    pub fn text(self, at: usize) -> &'a str {
        &self.source[self.start(at)..self.end(at)]
    }

    pub fn text_before(self, at: usize) -> &'a str {
        self.text(back(at, 1))
    }

    /// The text from the first of these tokens through the last.
    pub fn span_text(self, tokens: Range<usize>) -> &'a str {
        &self.source[self.start(tokens.start)..self.end(tokens.end - 1)]
    }

    /// A word as rustc knows it: without `r#`, and with its accents composed.
    pub fn name(self, at: usize) -> Cow<'a, str> {
        let text = self.text(at);
        let text = text.strip_prefix("r#").unwrap_or(text);
        if text.is_ascii() { text.into() } else { text.nfc().collect::<String>().into() }
    }

    /// The other bracket of a pair, or else the position itself.
    pub fn partner(self, at: usize) -> usize {
        if at < self.list.len() { self.list[at].partner as usize } else { at }
    }

    /// The position after a token, or after the group that it opens.
    pub fn after(self, at: usize) -> usize {
        if self.is_opener(at) { self.partner(at) + 1 } else { at + 1 }
    }

    /// The tokens in the group that this one opens.
    pub fn inside(self, opener: usize) -> Range<usize> {
        opener + 1..self.partner(opener)
    }

    /// The first of these symbols from `at` on, outside groups. It stops at the end of `at`'s
    /// group.
    pub fn find(self, mut at: usize, symbols: &[u8]) -> usize {
        while at < self.list.len() && self.partner(at) >= at && !symbols.contains(&self.symbol(at))
        {
            at = self.after(at);
        }
        at.min(self.list.len())
    }

    /// The parts of a group between its commas.
    pub fn items(self, opener: usize) -> Vec<Range<usize>> {
        let Range { mut start, end } = self.inside(opener);
        let mut items = Vec::new();
        while start < end {
            let comma = self.find(start, b",");
            items.push(start..comma);
            start = comma + 1;
        }
        items
    }

    /// The names of the path at `at`, and the position after it.
    pub fn path(self, mut at: usize) -> (Vec<String>, usize) {
        let mut names = Vec::new();
        at += if self.is_path_separator(at) { 2 } else { usize::from(self.symbol(at) == b'$') };
        while self.is_word(at) {
            names.push(self.name(at).into());
            at += 1;
            if !self.is_path_separator(at) {
                break;
            }
            at += 2;
        }
        (names, at)
    }

    /// As [`Self::path`], with a leading `::` as part of the first name.
    pub fn rooted_path(self, at: usize) -> (Vec<String>, usize) {
        let (mut names, end) = self.path(at);
        if let Some(first) = names.first_mut().filter(|_| self.is_path_separator(at)) {
            first.insert_str(0, "::");
        }
        (names, end)
    }

    /// The value of a string literal.
    pub fn string(self, at: usize) -> Option<String> {
        string_value(self.text(at))
    }
}
