//! Finds a pattern or a `pick!` on a parameter that is an open record.
//!
//! Neither can compile. But rustc would print all the record's bounds three times, or give an error for each
//! field. A doubt leaves the error to rustc.

use super::macro_names::{Macro, MacroNames};
use super::outline::path_start;
use super::tokens::Tokens;

/// Whether the macro call at this position takes such a parameter apart.
pub fn is_taken_apart(tokens: Tokens<'_>, names: &MacroNames, kind: Macro, call: usize) -> bool {
    let end = tokens.partner(call + 2);
    let is_in_let = tokens.text_before(path_start(tokens, call)) == "let";
    let start = match kind {
        Macro::Pick => call + 3,
        Macro::Value if is_in_let && tokens.symbol(end + 1) == b'=' => end + 2,
        _ => return false,
    };
    let variable = start + usize::from(tokens.symbol(start) == b'*');
    let name = tokens.text(variable);
    if !name.starts_with(char::is_lowercase) || !matches!(tokens.symbol(variable + 1), b',' | b';')
    {
        return false;
    }
    // Any mention could bind the name anew, but for one that a method call follows.
    let may_bind = |at: &usize| {
        tokens.name(*at) == name && !(tokens.symbol(at + 1) == b'.' && tokens.is_word(at + 2))
    };
    let declaration = (0..variable).rev().find(may_bind);
    declaration
        .is_some_and(|at| is_open_parameter(tokens, names, at) && is_in_scope(tokens, at, call))
}

/// Whether `name: &Structx! { …, .. }` begins here, with or without the `&`.
fn is_open_parameter(tokens: Tokens<'_>, names: &MacroNames, name: usize) -> bool {
    let is_first_word = matches!(tokens.symbol_before(name), b'(' | b',');
    let is_prefix = |at: &usize| {
        matches!(tokens.text(*at), "&" | "'" | "mut") || tokens.symbol(at - 1) == b'\''
    };
    let (path, bang) = tokens.path(name + 2 + (name + 2..).take_while(is_prefix).count());
    // Further bounds could give it a `Deref` to a struct.
    let last = tokens.partner(bang + 1) - 1;
    is_first_word
        && tokens.symbol(name + 1) == b':'
        && path.last().is_some_and(|word| names.means(word, Macro::Type))
        && tokens.symbol(last - usize::from(tokens.symbol(last) == b',')) == b'.'
}

/// Whether a token is in the body of the function that has this parameter.
fn is_in_scope(tokens: Tokens<'_>, parameter: usize, token: usize) -> bool {
    let end_of_parameters = tokens.find(parameter, b"");
    let mut body = tokens.find(end_of_parameters + 1, b"{;");
    while tokens.symbol(body) == b'{' && tokens.symbol(body - 1) == b'!' {
        body = tokens.find(tokens.after(body), b"{;");
    }
    tokens.symbol(end_of_parameters) == b')' && tokens.inside(body).contains(&token)
}
