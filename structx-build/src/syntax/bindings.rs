//! Finds the pattern that binds a variable, to tell whether it is `mut`.

use super::lists;
use super::tokens::Tokens;
use std::ops::Range;

/// Whether the variable that `name` means at a token is `mut`. `None` if no pattern in the
/// function binds it, as when a macro declares it.
pub fn is_mutable(tokens: Tokens<'_>, name: &str, used_at: usize) -> Option<bool> {
    // `inner` is the token of the present group that leads to the use.
    let (mut at, mut inner) = (used_at, used_at);
    loop {
        at = at.checked_sub(1)?;
        if tokens.is_opener(at) {
            inner = at;
            continue;
        }
        at = tokens.partner(at).min(at);
        let Some(pattern) = pattern_in_scope(tokens, at, inner) else { continue };
        let found = binding(tokens, name, pattern);
        if found.is_some() || tokens.text(at) == "fn" {
            return found;
        }
    }
}

/// The pattern that the token `at` introduces, if its variables are in scope at `inner`.
fn pattern_in_scope(tokens: Tokens<'_>, at: usize, inner: usize) -> Option<Range<usize>> {
    let previous = tokens.text(at.wrapping_sub(1));
    let (pattern, is_in_scope) = match tokens.text(at) {
        "let" => {
            let end = tokens.find(at, b"=;");
            let is_in_scope = match previous {
                "if" | "while" | "&" => block_after(tokens, end) == inner,
                _ => tokens.find(end, b";") < inner,
            };
            (at..end, is_in_scope)
        }
        "for" => {
            let end = (at..inner).find(|&at| tokens.text(at) == "in")?;
            (at..end, block_after(tokens, end) == inner)
        }
        "fn" if tokens.is_word(at + 1) => {
            let parameters = lists::outside_generics(tokens, at, b'(')?;
            (tokens.inside(parameters), block_after(tokens, parameters) == inner)
        }
        "|" if matches!(previous, "(" | "[" | "{" | "," | ";" | "=" | ":" | ">" | "&")
            || matches!(previous, "async" | "move" | "mut" | "return") =>
        {
            let end = tokens.find(at + 1, b"|");
            (at..end, end < inner && tokens.find(end, b",;") >= inner)
        }
        ">" if previous == "=" => {
            let has_block = tokens.symbol(at + 1) == b'{';
            let end = if has_block { tokens.after(at + 1) } else { tokens.find(at, b",") };
            (arm_pattern(tokens, at - 1), inner < end)
        }
        _ => return None,
    };
    is_in_scope.then_some(pattern)
}

/// The next block, passing over the braces of macro calls.
fn block_after(tokens: Tokens<'_>, from: usize) -> usize {
    let mut brace = tokens.find(from, b"{;");
    while tokens.is_opener(brace) && tokens.symbol(brace.wrapping_sub(1)) == b'!' {
        brace = tokens.find(tokens.after(brace), b"{;");
    }
    brace
}

/// The pattern before a `=>`, without its guard.
fn arm_pattern(tokens: Tokens<'_>, arrow: usize) -> Range<usize> {
    let mut pattern = arrow..arrow;
    while let Some(last) = pattern.start.checked_sub(1) {
        let first = tokens.partner(last).min(last);
        let is_earlier_body =
            tokens.symbol(first) == b'{' && tokens.text(first.wrapping_sub(1)) == ">";
        if tokens.is_opener(last) || tokens.symbol(last) == b',' || is_earlier_body {
            break;
        }
        pattern.start = first;
        if tokens.text(first) == "if" {
            pattern.end = first;
        }
    }
    pattern
}

/// Whether a pattern binds the name as `mut`, if it binds it. In braces, `name:` is a field.
fn binding(tokens: Tokens<'_>, name: &str, pattern: Range<usize>) -> Option<bool> {
    let mut pending = vec![(pattern, false)];
    while let Some((Range { start: mut at, end }, in_braces)) = pending.pop() {
        while at < end {
            let before = |back: usize| tokens.text(at.wrapping_sub(back));
            let is_other = matches!(before(1), "$" | "." | "'")
                || tokens.is_path_separator(at + 1)
                || (in_braces && tokens.symbol(at + 1) == b':');
            if tokens.is_opener(at) {
                pending.push((tokens.inside(at), tokens.symbol(at) == b'{'));
            } else if tokens.is_word(at) && tokens.name(at) == name && !is_other {
                return Some(before(1) == "mut" && !matches!(before(2), "&" | "ref"));
            }
            at = tokens.after(at);
        }
    }
    None
}
