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
