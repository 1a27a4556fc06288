//! Finds where a written value uses the variable that is the base, and whether it may move from it.
//!
//! Only rustc knows what moves. Here a use counts unless it plainly borrows or computes, so that
//! most calls keep the simplest expansion, in which the base is touched last.

use super::tokens::{self, is_punct, is_word, starts_with_pair};
use crate::model::name;
use proc_macro2::{Delimiter, Ident, TokenTree};

/// Methods that by convention take no ownership, and the starts of such names.
const BORROWING_METHODS: [&str; 18] = [
    "abs",
    "borrow",
    "bytes",
    "chars",
    "clone",
    "ends_with",
    "first",
    "get",
    "iter",
    "join",
    "keys",
    "len",
    "lines",
    "parse",
    "pop",
    "pow",
    "starts_with",
    "values",
];
const BORROWING_PREFIXES: [&str; 11] = [
    "as_",
    "checked_",
    "contains",
    "get_",
    "is_",
    "iter_",
    "saturating_",
    "split",
    "to_",
    "trim",
    "wrapping_",
];
/// Macros that borrow their arguments.
const BORROWING_MACROS: [&str; 4] = ["format", "format_args", "matches", "println"];

/// Methods of the standard library that never take `&mut self`.
const READING_METHODS: [&str; 11] = [
    "clone",
    "into",
    "into_iter",
    "is_empty",
    "len",
    "to_owned",
    "to_string",
    "unwrap",
    "unwrap_or",
    "unwrap_or_default",
    "unwrap_or_else",
];

/// Whether a value may change the base. Any call of a method or a macro may.
///
/// With `trusts_names`, well-known methods count as reading. The base must then be bound without
/// `mut`, so that rustc refuses a wrong guess.
pub fn may_mutate(value: &[TokenTree], base: &Ident, trusts_names: bool) -> bool {
    let mentions = Mentions::of(value, base);
    let is_mentioned = mentions.is_whole || !mentions.fields.is_empty();
    tokens::any_within(value, &mut |tokens, at| {
        let (before, after) = (tokens.get(at.wrapping_sub(1)), tokens.get(at + 1));
        let is_called = tokens::group(after, Delimiter::Parenthesis).is_some();
        let is_one_of = |names: &[&str], token| names.iter().any(|name| is_word(token, name));
        match &tokens[at] {
            // A macro that is defined beside the base can name it unseen.
            _ if is_macro_call(tokens, at) => !is_one_of(&BORROWING_MACROS, tokens.get(at)),
            _ if !is_mentioned => false,
            TokenTree::Punct(punct) => punct.as_char() == '=',
            TokenTree::Ident(word) if word == "mut" => true,
            TokenTree::Ident(_) => {
                is_punct(before, '.')
                    && (is_called || is_punct(after, ':'))
                    && !(trusts_names && is_one_of(&READING_METHODS, tokens.get(at)))
            }
            TokenTree::Group(group) => is_called || group.delimiter() == Delimiter::None,
            TokenTree::Literal(_) => is_called,
        }
    })
}

/// Whether a value may leave a loop around it, also from inside a macro.
pub fn may_leave_loop(value: &[TokenTree]) -> bool {
    tokens::any_within(value, &mut |tokens, at| {
        let is_one_of = |names: &[&str]| names.iter().any(|name| is_word(tokens.get(at), name));
        is_one_of(&["break", "continue"])
            || (is_macro_call(tokens, at) && !is_one_of(&BORROWING_MACROS) && !is_one_of(&["vec"]))
    })
}

/// Whether a value may hold a closure or an `async` block, each of which has a type of its own.
pub fn may_have_unique_type(value: &[TokenTree]) -> bool {
    tokens::any_within(value, &mut |tokens, at| {
        is_punct(tokens.get(at), '|') || is_word(tokens.get(at), "async")
    })
}

fn is_macro_call(tokens: &[TokenTree], at: usize) -> bool {
    matches!(&tokens[at..], [TokenTree::Ident(name), bang, TokenTree::Group(_), ..]
        if is_punct(Some(bang), '!') && !name::is_keyword(&name.to_string()))
}

/// The base, if it is a variable.
pub fn variable(base: &[TokenTree]) -> Option<Ident> {
    let is_variable = |word: &Ident| !name::unraw(word).starts_with(char::is_uppercase);
    tokens::variable(base).filter(is_variable)
}

/// The uses of a base in one value.
#[derive(Default)]
pub struct Mentions {
    /// Whether it is used other than as `base.field`.
    pub is_whole: bool,
    /// Whether a format string names it.
    pub is_in_string: bool,
    /// Each `base.field`, and whether it may be moved.
    pub fields: Vec<(Ident, bool)>,
}

impl Mentions {
    /// Finds each use of `base` in a value.
    pub fn of(value: &[TokenTree], base: &Ident) -> Self {
        let (mut mentions, base) = (Self::default(), base.to_string());
        let mut pending = vec![(value.to_vec(), false)];
        while let Some((tokens, is_borrowed)) = pending.pop() {
            for (at, token) in tokens.iter().enumerate() {
                let before = |back: usize| tokens.get(at.wrapping_sub(back));
                match token {
                    TokenTree::Literal(text) => {
                        let text = text.to_string();
                        let captures = |end| text.contains(&format!("{{{base}{end}"));
                        mentions.is_in_string |= captures('}') || captures(':');
                    }
                    _ if is_variable_at(&tokens, at, &base) => {
                        mentions.add(&tokens, at, is_borrowed)
                    }
                    TokenTree::Group(group) => {
                        let borrows = is_punct(before(1), '!')
                            && BORROWING_MACROS.iter().any(|name| is_word(before(2), name));
                        pending.push((tokens::contents(group), borrows));
                    }
                    _ => {}
                }
            }
        }
        mentions.is_whole |= mentions.is_in_string;
        mentions
    }

    fn add(&mut self, tokens: &[TokenTree], at: usize, is_borrowed: bool) {
        let Some(field) = field_at(tokens, at + 1) else {
            self.is_whole = true;
            return;
        };
        let mut end = at + 3;
        while field_at(tokens, end).is_some() {
            end += 2;
        }
        let before = tokens.get(at.wrapping_sub(1));
        let is_borrowed = is_borrowed || is_punct(before, '&') || is_word(before, "mut");
        let may_move = match &tokens[end..] {
            [dot, TokenTree::Ident(method), ..] if is_punct(Some(dot), '.') => {
                let method = method.to_string();
                !BORROWING_METHODS.contains(&&*method)
                    && !BORROWING_PREFIXES.iter().any(|prefix| method.starts_with(prefix))
            }
            // `String + &str` moves.
            [plus, next, ..] if is_punct(Some(plus), '+') => {
                !is_punct(Some(next), '=')
                    && !next.to_string().starts_with(|it: char| it.is_ascii_digit())
            }
            [TokenTree::Punct(punct), ..] if "-*/%^&|<>=!".contains(punct.as_char()) => false,
            [TokenTree::Group(index), ..] if index.delimiter() == Delimiter::Bracket => false,
            after => !is_borrowed && !is_word(after.first(), "as"),
        };
        self.fields.push((field.clone(), may_move));
    }
}

/// Whether the word at a position is the variable, and not a field, a key or a path of that name.
pub fn is_variable_at(tokens: &[TokenTree], at: usize, base: &str) -> bool {
    let is_member = is_punct(tokens.get(at.wrapping_sub(1)), '.')
        && !is_punct(tokens.get(at.wrapping_sub(2)), '.');
    let is_in_path = at >= 2 && starts_with_pair(&tokens[at - 2..], ':', ':');
    tokens::variable(&tokens[at..=at]).is_some_and(|word| word == base)
        && !is_member
        && !is_in_path
        && !is_punct(tokens.get(at + 1), ':')
}

/// The name in `.name`, unless it is a method's or `await`.
fn field_at(tokens: &[TokenTree], dot: usize) -> Option<Ident> {
    let is_called = tokens::group(tokens.get(dot + 2), Delimiter::Parenthesis).is_some()
        || is_punct(tokens.get(dot + 2), ':');
    let word = tokens::variable(tokens.get(dot + 1..dot + 2)?)?;
    (is_punct(tokens.get(dot), '.') && !is_called && word != "await").then_some(word)
}
