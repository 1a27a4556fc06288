//! Guesses from tokens alone whether they are a type, a value or a pattern.

use super::split::outside_angles;
use super::tokens::{any_within, group, is_punct, is_word, starts_with_pair};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Whether the tokens cannot be a value, or name a built-in type.
pub fn looks_like_type(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Ident(word)] => is_common_type(&word.to_string()),
        [_] | [] => false,
        [first, second, ..] if is_punct(Some(first), '&') => {
            is_word(Some(second), "dyn")
                || (is_punct(Some(second), '\'') && !is_punct(tokens.get(3), ':'))
                || (tokens.len() == 2 && is_word(Some(second), "str"))
        }
        [first, .., last] => {
            is_word(Some(first), "impl")
                || is_word(Some(first), "dyn")
                || (is_punct(Some(last), '>') && !has_turbofish_or_cast(tokens))
        }
    }
}

/// A value can end in `>` in only these two ways.
fn has_turbofish_or_cast(tokens: &[TokenTree]) -> bool {
    tokens.windows(2).any(|pair| {
        (is_punct(pair.first(), ':') && is_punct(pair.last(), '<')) || is_word(pair.first(), "as")
    })
}

/// `char` and `str` are missing, being likely names for variables.
pub(super) fn is_common_type(word: &str) -> bool {
    match word.as_bytes() {
        [b'i' | b'u', ..] => matches!(&word[1..], "8" | "16" | "32" | "64" | "128" | "size"),
        [b'f' | b'b' | b'S', ..] => matches!(word, "f32" | "f64" | "bool" | "String"),
        _ => false,
    }
}

/// Whether the tokens cannot be a type.
pub fn looks_like_value(tokens: &[TokenTree]) -> bool {
    let mut previous: Option<TokenTree> = None;
    let mut is_value = |rest: &[TokenTree]| {
        let before = previous.replace(rest[0].clone());
        match &rest[0] {
            TokenTree::Literal(_) => !is_word(before.as_ref(), "extern"),
            TokenTree::Punct(punct) => matches!(punct.as_char(), '.' | '|' | '/' | '%' | '='),
            TokenTree::Ident(word) => word == "true" || word == "false",
            TokenTree::Group(group) => match (group.delimiter(), before) {
                (Delimiter::Brace, before) => !is_punct(before.as_ref(), '!'),
                (Delimiter::Parenthesis, Some(TokenTree::Ident(callee))) => {
                    let callee = callee.to_string();
                    let is_type = callee.contains("Fn")
                        || matches!(&*callee, "fn" | "mut" | "const" | "dyn" | "impl")
                        || follows_lifetime(tokens, tokens.len() - rest.len());
                    !is_type
                }
                _ => false,
            },
        }
    };
    outside_angles(tokens, &mut is_value).is_some()
}

/// `&'a (u8, u8)` is no call of `a`.
fn follows_lifetime(tokens: &[TokenTree], at: usize) -> bool {
    at >= 2 && is_punct(tokens.get(at - 2), '\'')
}

/// Whether the tokens hold something that no pattern can, such as a call or an operator.
pub fn cannot_be_pattern(tokens: &[TokenTree]) -> bool {
    any_within(tokens, &mut |tokens, at| {
        let is_near =
            |mark| is_punct(tokens.get(at + 1), mark) || is_punct(tokens[..at].last(), mark);
        match &tokens[at] {
            TokenTree::Punct(punct) => match punct.as_char() {
                '.' | '=' => !is_near('.'),
                '-' => {
                    !matches!(tokens.get(at + 1), Some(TokenTree::Literal(_)))
                        || (at > 0 && !matches!(tokens[at - 1], TokenTree::Punct(_)))
                }
                '!' => {
                    at == 0
                        || ["format", "vec"].iter().any(|name| is_word(tokens.get(at - 1), name))
                }
                other => "+*/%^?;".contains(other),
            },
            TokenTree::Ident(word) => {
                let word = word.to_string();
                let is_called = group(tokens.get(at + 1), Delimiter::Parenthesis).is_some();
                ["as", "async", "if", "loop", "match", "move", "self"].contains(&&*word)
                    || (is_called && word.starts_with(char::is_lowercase) && word != "mut")
            }
            _ => false,
        }
    })
}

/// Whether a type holds `impl`, or a macro call that ends in `..` as an open record does.
pub fn has_impl_trait(ty: TokenStream) -> bool {
    any_within(&ty.into_iter().collect::<Vec<_>>(), &mut |tokens, at| {
        let ends_open = starts_with_pair(&tokens[at..], '.', '.')
            && tokens[at + 2..].iter().all(|token| matches!(token, TokenTree::Punct(_)));
        ends_open || is_word(tokens.get(at), "impl")
    })
}
