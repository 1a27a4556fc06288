//! Finds where a written value uses the variable that is the base, and whether it may move from it.
//!
//! Only rustc knows what moves. Here a use counts unless it plainly borrows or computes, so that
//! most calls keep the simplest expansion, in which the base is touched last.

use super::tokens::{self, is_punct, is_word, starts_with_pair};
use crate::model::name;
use proc_macro2::{Delimiter, Ident, TokenTree};

/// Methods that by convention take no ownership, and the starts of such names. They leave the base
/// in place, so that their result can borrow from it.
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
/// The starts of the names of methods that by convention take `self`.
const CONSUMING_PREFIXES: [&str; 3] = ["into", "try_into", "unwrap"];
/// Macros that borrow their arguments.
const BORROWING_MACROS: [&str; 4] = ["format", "format_args", "matches", "println"];

/// Whether a value may change the base. Any call of a method or a macro may.
pub fn may_mutate(value: &[TokenTree], base: &Ident) -> bool {
    let mentions = Mentions::of(value, base);
    // A macro that is defined beside the base can name it unseen.
    mentions.is_whole
        || mentions.fields.iter().any(|mention| mention.may_mutate)
        || tokens::any_within(value, &mut is_unknown_macro)
}

fn is_unknown_macro(tokens: &[TokenTree], at: usize) -> bool {
    matches!(&tokens[at..], [TokenTree::Ident(name), bang, TokenTree::Group(_), ..]
        if is_punct(Some(bang), '!')
            && !name::is_keyword(&name.to_string())
            && !BORROWING_MACROS.iter().any(|known| name == known))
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
    /// Each `base.field`.
    pub fields: Vec<Mention>,
}

/// One `base.field` in a value.
pub struct Mention {
    /// The user's token for the field.
    pub field: Ident,
    /// Whether the field may be moved out.
    pub may_move: bool,
    /// Whether it may be changed in place.
    pub may_mutate: bool,
}

/// What the tokens around a group do with a place that stands alone in it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Around {
    TakesValue,
    Borrows,
    /// It stays a place, as in `(base.field).next()`, or is a macro's input.
    Unknown,
}

impl Mentions {
    /// Finds each use of `base` in a value.
    pub fn of(value: &[TokenTree], base: &Ident) -> Self {
        let mut mentions = Self::default();
        let base = base.to_string();
        let mut pending = vec![(value.to_vec(), Around::TakesValue)];
        while let Some((tokens, around)) = pending.pop() {
            for (at, token) in tokens.iter().enumerate() {
                let before = tokens[..at].last();
                match token {
                    TokenTree::Literal(text) => {
                        let text = text.to_string();
                        let captures = |end| text.contains(&format!("{{{base}{end}"));
                        mentions.is_in_string |= captures('}') || captures(':');
                    }
                    _ if is_variable_at(&tokens, at, &base) => mentions.add(&tokens, at, around),
                    TokenTree::Group(group) => {
                        let is_called =
                            matches!(before, Some(TokenTree::Ident(word)) if word != "mut");
                        let is_place = group.delimiter() != Delimiter::Brace
                            && !is_called
                            && (is_punct(tokens.get(at + 1), '.') || is_word(before, "mut"));
                        let macro_name =
                            tokens[..at].iter().nth_back(1).filter(|_| is_punct(before, '!'));
                        let around = match macro_name {
                            Some(TokenTree::Ident(name)) if name == "vec" => Around::TakesValue,
                            Some(_) if is_unknown_macro(&tokens, at - 2) => Around::Unknown,
                            Some(TokenTree::Ident(name))
                                if !name::is_keyword(&name.to_string()) =>
                            {
                                Around::Borrows
                            }
                            _ if is_place => Around::Unknown,
                            _ => Around::TakesValue,
                        };
                        pending.push((tokens::contents(group), around));
                    }
                    _ => {}
                }
            }
        }
        mentions.is_whole |= mentions.is_in_string;
        mentions
    }

    fn add(&mut self, tokens: &[TokenTree], at: usize, around: Around) {
        let Some(field) = field_at(tokens, at + 1) else {
            self.is_whole = true;
            return;
        };
        let mut end = at + 3;
        while field_at(tokens, end).is_some() {
            end += 2;
        }
        let before = tokens[..at].last();
        let is_borrowed =
            around == Around::Borrows || is_punct(before, '&') || is_word(before, "mut");
        let may_move = match &tokens[end..] {
            [dot, TokenTree::Ident(method), ..] if is_punct(Some(dot), '.') => {
                let method = method.to_string();
                !BORROWING_METHODS.contains(&&*method)
                    && !BORROWING_PREFIXES.iter().any(|prefix| method.starts_with(prefix))
            }
            // `String + &str` moves.
            [plus, next, ..] if is_punct(Some(plus), '+') => {
                !is_punct(Some(next), '=')
                    && !next.to_string().starts_with(|letter: char| letter.is_ascii_digit())
            }
            [TokenTree::Punct(punct), ..] if "-*/%^&|<>=!".contains(punct.as_char()) => false,
            [TokenTree::Group(index), ..] if index.delimiter() == Delimiter::Bracket => false,
            after => !is_borrowed && !is_word(after.first(), "as"),
        };
        let may_mutate = match &tokens[end..] {
            _ if is_word(before, "mut") || is_word(before, "match") => true,
            [dot, TokenTree::Ident(method), ..] if is_punct(Some(dot), '.') => {
                !CONSUMING_PREFIXES.iter().any(|prefix| method.to_string().starts_with(prefix))
            }
            [TokenTree::Group(group), ..] if group.delimiter() != Delimiter::Brace => true,
            after => {
                let is_scrutinee = is_punct(before, '=') && tokens::has_word(&tokens[..at], "ref");
                around == Around::Unknown || is_scrutinee || is_assignment(after)
            }
        };
        self.fields.push(Mention { field: field.clone(), may_move, may_mutate });
    }
}

/// Whether the tokens begin with `=`, or with an operator such as `+=`.
fn is_assignment(tokens: &[TokenTree]) -> bool {
    let marks = tokens.iter().map_while(|token| match token {
        TokenTree::Punct(punct) => Some(punct.as_char()),
        _ => None,
    });
    let operator: String = marks.collect();
    operator.contains('=')
        && !["==", "!=", "<=", ">=", "=>"].iter().any(|comparison| operator.starts_with(comparison))
}

/// Whether the word at a position is the variable, and not a field, a key or a path of that name.
pub fn is_variable_at(tokens: &[TokenTree], at: usize, base: &str) -> bool {
    let is_member =
        is_punct(tokens[..at].last(), '.') && !is_punct(tokens[..at].iter().nth_back(1), '.');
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
