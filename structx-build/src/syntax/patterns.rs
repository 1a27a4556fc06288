//! Tells a pattern from a value by the tokens around it.
//!
//! Only the order of a value's names counts. To miss a pattern can leave a shape without an order, which is
//! a compile error. To take a value for one could give a wrong order. So a doubt means a value.

use super::outline::path_start;
use super::tokens::{Tokens, back};

/// Whether the macro call whose name is at this position is surely a pattern, or a part of one.
pub fn is_pattern(tokens: Tokens<'_>, name: usize) -> bool {
    let mut first = path_start(tokens, name);
    let mut last = tokens.partner(name + 2);
    loop {
        while tokens.symbol_before(first) == b'&' || tokens.text_before(first) == "mut" {
            first -= 1;
        }
        let before = back(first, 1);
        let is_in_for = tokens.text(before) == "for" && tokens.text(last + 1) == "in";
        if is_in_for || matches!(tokens.text(before), "let" | "@") {
            return true;
        }
        if tokens.symbol(before) == b'|' && opens_closure(tokens, before) {
            return true;
        }
        if !matches!(tokens.symbol(before), b'(' | b'[' | b'{' | b'}' | b',' | b';' | b'|' | b':') {
            return false;
        }
        let is_after_or = tokens.symbol(before) == b'|' && tokens.symbol_before(before) == b'|';
        match (tokens.text(last + 1), tokens.text(last + 2)) {
            _ if is_after_or => return false,
            ("=", ">") => return !is_in_other_macro(tokens, last),
            ("=", "=") | (":", ":") | ("|", "|") => return false,
            ("=" | ":" | "|" | "if", _) => return !is_in_other_macro(tokens, last),
            ("," | ")" | "]" | "}", _) => {}
            _ => return false,
        }

        // It is one item of a list, so the list decides.
        last = tokens.find(last + 1, b"");
        let opener = tokens.partner(last);
        let is_block = tokens.symbol(opener) == b'{' && tokens.symbol(before) != b':';
        if opener >= first || is_block {
            return false;
        }
        let head = back(opener, 1);
        if tokens.symbol(head) == b'!' {
            let is_later_argument = tokens.find(opener + 1, b",") < first;
            if tokens.text_before(head).ends_with("matches") {
                return is_later_argument;
            }
            first = path_start(tokens, back(head, 1));
        } else if tokens.is_word(head) && tokens.text(head).starts_with(char::is_uppercase) {
            first = path_start(tokens, head);
        } else {
            first = opener;
        }
    }
}

fn opens_closure(tokens: Tokens<'_>, bar: usize) -> bool {
    let is_closed = tokens.symbol(tokens.find(bar + 1, b"|;")) == b'|';
    is_closed && matches!(tokens.text_before(bar), "(" | "," | "=" | "move")
}

/// Whether a token stands directly in the input of a macro, where `key => value` may be a map's entry.
fn is_in_other_macro(tokens: Tokens<'_>, at: usize) -> bool {
    let opener = tokens.partner(tokens.find(at + 1, b""));
    let name = tokens.text(back(opener, 2));
    tokens.symbol_before(opener) == b'!' && name != "matchx" && !name.ends_with("matches")
}
