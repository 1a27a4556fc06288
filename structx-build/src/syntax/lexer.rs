//! Splits any text into Rust's tokens, and never fails.
//!
//! proc-macro2's lexer gives up on a whole file for one open bracket or quote, and in a build
//! script it is many times slower. This one keeps a flat list, so no depth can exhaust the stack.

use std::ops::Range;
use unicode_ident::{is_xid_continue, is_xid_start};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    Literal,
    /// Punctuation or a bracket.
    Symbol,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    /// The first byte.
    pub byte: u8,
    pub start: u32,
    pub end: u32,
    /// For a bracket, the position of the other, which is past the last token if it never closes.
    /// For all else, the token's own position.
    pub partner: u32,
}

pub struct Lexed {
    pub tokens: Vec<Token>,
    pub doc_comments: Vec<Range<usize>>,
}

/// The text must be shorter than 4 GiB.
pub fn lex(text: &str) -> Lexed {
    let bytes = text.as_bytes();
    let len = bytes.len();
    let mut lexed = Lexed { tokens: Vec::with_capacity(len / 8), doc_comments: Vec::new() };
    let mut open: Vec<usize> = Vec::new();
    let mut count = 0;
    let mut at = shebang_len(text);
    while at < len {
        let start = at;
        let byte = bytes[at];
        at += 1;
        let next = if at < len { bytes[at] } else { 0 };
        let mut partner = count;
        let kind = match byte {
            0..=b' ' => continue,
            b'/' if next == b'/' || next == b'*' => {
                at = comment_end(text, start);
                if is_doc_comment(&bytes[start..at]) {
                    lexed.doc_comments.push(start..at);
                }
                continue;
            }
            b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. => {
                let (end, kind) = word_or_prefixed_literal(text, start);
                at = end;
                let Some(kind) = kind else { continue };
                kind
            }
            b'0'..=b'9' => {
                at = number_end(text, at);
                Kind::Literal
            }
            b'"' => {
                at = quoted_end(bytes, at, b'"');
                Kind::Literal
            }
            b'\'' if is_character(text, at) => {
                at = quoted_end(bytes, at, b'\'');
                Kind::Literal
            }
            b'(' | b'[' | b'{' => {
                open.push(count);
                Kind::Symbol
            }
            b')' | b']' | b'}' => {
                // A file with brackets that do not match is not compiled, so any pairing will do.
                let Some(opener) = open.pop() else { continue };
                lexed.tokens[opener].partner = count as u32;
                partner = opener;
                Kind::Symbol
            }
            _ => Kind::Symbol,
        };
        lexed.tokens.push(Token {
            kind,
            byte,
            start: start as u32,
            end: at as u32,
            partner: partner as u32,
        });
        count += 1;
    }
    for opener in open {
        lexed.tokens[opener].partner = count as u32;
    }
    lexed
}

fn shebang_len(text: &str) -> usize {
    match text.strip_prefix("#!").map(str::trim_start) {
        Some(rest) if !["[", "//", "/*"].iter().any(|start| rest.starts_with(start)) => {
            line_end(text, 0)
        }
        _ => 0,
    }
}

fn line_end(text: &str, from: usize) -> usize {
    text[from..].find('\n').map_or(text.len(), |len| from + len)
}

fn comment_end(text: &str, start: usize) -> usize {
    let bytes = text.as_bytes();
    if bytes[start + 1] == b'/' {
        return line_end(text, start);
    }
    let mut at = start;
    let mut depth = 0;
    while at + 1 < bytes.len() {
        match (bytes[at], bytes[at + 1]) {
            (b'/', b'*') => (at, depth) = (at + 2, depth + 1),
            (b'*', b'/') if depth == 1 => return at + 2,
            (b'*', b'/') => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    bytes.len()
}

fn is_doc_comment(comment: &[u8]) -> bool {
    match comment {
        [_, b'/', b'/', b'/', ..] | [_, b'*', b'*', b'*' | b'/', ..] => false,
        [_, b'/', b'/' | b'!', ..] | [_, b'*', b'*' | b'!', ..] => true,
        _ => false,
    }
}

fn word_end(text: &str, mut at: usize) -> usize {
    let bytes = text.as_bytes();
    let len = bytes.len();
    while at < len {
        match bytes[at] {
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' => at += 1,
            0x80.. => match text[at..].chars().next() {
                Some(letter) if is_xid_continue(letter) => at += letter.len_utf8(),
                _ => break,
            },
            _ => break,
        }
    }
    at
}

fn starts_word(text: &str) -> bool {
    text.starts_with(|letter| letter == '_' || is_xid_start(letter))
}

/// The end and the kind of what begins with a letter. A character that is no letter has no kind.
fn word_or_prefixed_literal(text: &str, start: usize) -> (usize, Option<Kind>) {
    let bytes = text.as_bytes();
    if bytes[start] >= 0x80 && !starts_word(&text[start..]) {
        return (start + text[start..].chars().next().map_or(1, char::len_utf8), None);
    }
    let end = word_end(text, start);
    if end == bytes.len() || end - start > 2 {
        return (end, Some(Kind::Word));
    }
    let literal_end = match (&bytes[start..end], bytes[end]) {
        ([b'b' | b'c'], b'"') | ([b'b'], b'\'') => quoted_end(bytes, end + 1, bytes[end]),
        ([b'r'], b'#') if starts_word(&text[end + 1..]) => {
            return (word_end(text, end + 1), Some(Kind::Word));
        }
        ([b'r'] | [b'b' | b'c', b'r'], b'"' | b'#') => raw_string_end(text, end),
        _ => return (end, Some(Kind::Word)),
    };
    (literal_end, Some(Kind::Literal))
}

fn number_end(text: &str, at: usize) -> usize {
    let end = word_end(text, at);
    match text.as_bytes()[end..] {
        [b'.', b'0'..=b'9', ..] => word_end(text, end + 1),
        [b'.', b'.', ..] => end,
        [b'.', ..] if !starts_word(&text[end + 1..]) => end + 1,
        _ => end,
    }
}

/// Whether what follows a `'` is a character, and not a lifetime.
fn is_character(text: &str, at: usize) -> bool {
    let mut characters = text[at..].chars();
    characters.next() == Some('\\') || characters.next() == Some('\'')
}

fn quoted_end(bytes: &[u8], mut at: usize, quote: u8) -> usize {
    let len = bytes.len();
    while at < len {
        if bytes[at] == quote {
            return at + 1;
        }
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    len
}

fn raw_string_end(text: &str, at: usize) -> usize {
    let hashes = text[at..].bytes().take_while(|&byte| byte == b'#').count();
    let Some(contents) = text[at + hashes..].strip_prefix('"') else { return at + hashes };
    let close = format!("\"{}", &text[at..at + hashes]);
    contents.find(&close).map_or(text.len(), |len| at + hashes + 1 + len + close.len())
}
