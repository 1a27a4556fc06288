//! Turns the tokens of a macro call into the token trees that the shared grammar reads.

use super::tokens::Tokens;
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use std::ops::Range;

/// The grammar looks no deeper than the value of a parameter's `#[default(…)]`. Deeper
/// groups are left empty, which keeps nested calls from costing the square of their depth.
const DEPTH: usize = 3;

/// The trees of these tokens. Every literal becomes `0`, since no shape depends on one.
pub fn trees(tokens: Tokens<'_>, range: Range<usize>) -> Vec<TokenTree> {
    convert(tokens, range, DEPTH)
}

fn convert(
    tokens: Tokens<'_>,
    Range { start: mut at, end }: Range<usize>,
    depth: usize,
) -> Vec<TokenTree> {
    let mut trees = Vec::new();
    while at < end {
        let symbol = tokens.symbol(at);
        let delimiter = match symbol {
            b'(' => Delimiter::Parenthesis,
            b'[' => Delimiter::Bracket,
            b'{' => Delimiter::Brace,
            b'$' => {
                at = metavariable(tokens, at + 1, &mut trees);
                continue;
            }
            _ => {
                trees.push(leaf(tokens, at, symbol));
                at += 1;
                continue;
            }
        };
        let inside =
            if depth == 0 { Vec::new() } else { convert(tokens, tokens.inside(at), depth - 1) };
        trees.push(Group::new(delimiter, inside.into_iter().collect()).into());
        at = tokens.after(at);
    }
    trees
}

fn leaf(tokens: Tokens<'_>, at: usize, symbol: u8) -> TokenTree {
    match symbol {
        0 if tokens.is_word(at) => {
            let name = tokens.name(at);
            let can_be_raw = || !matches!(&*name, "_" | "self" | "Self" | "super" | "crate");
            if tokens.text(at).starts_with("r#") && can_be_raw() {
                Ident::new_raw(&name, Span::call_site()).into()
            } else {
                Ident::new(&name, Span::call_site()).into()
            }
        }
        0 | b'\\' | b'`' | b')' | b']' | b'}' | 0x7f => Literal::u8_unsuffixed(0).into(),
        _ => {
            let is_joint = tokens.symbol(at + 1) != 0 && tokens.end(at) == tokens.start(at + 1);
            Punct::new(symbol.into(), if is_joint { Spacing::Joint } else { Spacing::Alone }).into()
        }
    }
}

/// Adds what follows a `$` as one opaque fragment, which may be a value or a type and never a
/// name. Returns the position after it.
fn metavariable(tokens: Tokens<'_>, at: usize, trees: &mut Vec<TokenTree>) -> usize {
    if tokens.text(at) == "crate" {
        return at;
    }
    let mut end = tokens.after(at);
    if tokens.symbol(at) == b'(' {
        let is_operator = |at: &usize| matches!(tokens.symbol(*at), b'*' | b'+' | b'?');
        // A separator comes before the operator, and may be `+` itself.
        end = (end..end + 3)
            .find(is_operator)
            .map_or(end, |at| at + 1 + usize::from(is_operator(&(at + 1))));
        if tokens.symbol(at + 1) == b'#' {
            return end;
        }
    }
    let opaque = TokenStream::from(TokenTree::from(Literal::u8_unsuffixed(0)));
    trees.push(Group::new(Delimiter::None, opaque).into());
    end
}
