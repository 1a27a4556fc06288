//! Tells from its tokens whether an expression is a place, such as `rows[0].team`, or makes a value.

use super::split;
use super::tokens::{self, is_punct, is_word, starts_with_pair, unwrapped};
use crate::model::name;
use proc_macro2::{Delimiter, TokenTree};

/// Whether it is a variable or a field path, perhaps behind `*`: a place with no effects.
pub fn is_path(expression: &[TokenTree]) -> bool {
    let mut tokens = unwrapped(expression);
    loop {
        let stars = tokens.iter().take_while(|token| is_punct(Some(token), '*')).count();
        tokens.drain(..stars);
        let Some(inner) = tokens::group(tokens.first(), Delimiter::Parenthesis) else { break };
        let inner = unwrapped(&tokens::contents(inner));
        tokens.splice(..1, inner);
    }
    let is_part = |token: &TokenTree| match token {
        TokenTree::Ident(word) => !name::is_keyword(&word.to_string()),
        TokenTree::Literal(_) => true,
        other => is_punct(Some(other), '.') || is_punct(Some(other), ':'),
    };
    matches!(tokens.first(), Some(TokenTree::Ident(_)))
        && tokens.iter().all(is_part)
        && !(0..tokens.len()).any(|at| starts_with_pair(&tokens[at..], '.', '.'))
}

/// Whether it is a place of any kind: a path, a dereference, an element or a field.
pub fn is_place(expression: &[TokenTree]) -> bool {
    let mut tokens = expression.to_vec();
    while let [TokenTree::Group(group)] = &tokens[..] {
        if !matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) {
            return false;
        }
        tokens = tokens::contents(group);
    }
    let is_element = tokens::group(tokens.last(), Delimiter::Bracket).is_some()
        && !is_macro_call(&tokens)
        && is_postfix_chain(&tokens);
    is_path(&tokens)
        || is_punct(tokens.first(), '*')
        || is_element
        || !split_members(&tokens).1.is_empty()
}

pub fn is_macro_call(expression: &[TokenTree]) -> bool {
    matches!(&unwrapped(expression)[..], [.., bang, TokenTree::Group(_)] if is_punct(Some(bang), '!'))
}

/// Splits `load(id).meta.size` into `load(id)` and `.meta.size`.
pub fn split_members(expression: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let mut head = expression;
    if is_postfix_chain(expression) {
        while let [before @ .., dot, member] = head {
            if !is_punct(Some(dot), '.') || is_word(Some(member), "await") {
                break;
            }
            head = before;
        }
    }
    expression.split_at(head.len())
}

/// Whether its only operators are calls, indexing, `.` and `?`, each of which applies to all that is before it.
fn is_postfix_chain(expression: &[TokenTree]) -> bool {
    let mut is_other_operator = |rest: &[TokenTree]| {
        let before = expression[..expression.len() - rest.len()].last();
        match &rest[0] {
            TokenTree::Punct(mark) => match mark.as_char() {
                '.' => starts_with_pair(rest, '.', '.'),
                ':' | '?' => false,
                '<' => before.is_some() && !is_punct(before, ':'),
                '!' => before.is_none(),
                _ => true,
            },
            TokenTree::Ident(word) => word != "await" && name::is_keyword(&word.to_string()),
            TokenTree::Literal(_) | TokenTree::Group(_) => false,
        }
    };
    split::outside_angles(expression, &mut is_other_operator).is_none()
}

/// Names and numbers between dots.
pub fn is_field_path(tokens: &[TokenTree]) -> bool {
    let is_part =
        |part: &[TokenTree]| matches!(part, [TokenTree::Ident(_) | TokenTree::Literal(_)]);
    tokens.split(|token| is_punct(Some(token), '.')).all(is_part)
}
