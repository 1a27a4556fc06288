//! The arms of `cfg_select!` and `cfg_if!`, whose items belong to the scope around the call.

use super::tokens::Tokens;
use std::ops::Range;

/// A pair of braces that a `cfg` macro either removes with its contents, or leaves only the contents of.
#[derive(Clone)]
pub struct Arm {
    /// Where the macro's path begins, after the attributes of the call.
    pub call: usize,
    /// `None` for `_` and `else`, and for the braces around all arms.
    pub condition: Option<Range<usize>>,
    /// The conditions of the arms before it, none of which may hold.
    pub earlier: Vec<Range<usize>>,
}

/// The arms in the group at `opener`, each by its `{`. The group itself is the first.
pub fn of_call(tokens: Tokens<'_>, call: usize, opener: usize) -> Vec<(usize, Arm)> {
    let mut next = Arm { call, condition: None, earlier: Vec::new() };
    let mut arms = vec![(opener, next.clone())];
    let Range { start: mut at, end } = tokens.inside(opener);
    while at < end {
        // `cfg_if!` has `#[cfg(condition)] {` or `else {`, and `cfg_select!` has `condition => {`.
        let body = if matches!(tokens.text(at), "if" | "else") {
            let brace = tokens.find(at, b"{");
            next.condition = (tokens.symbol(brace - 1) == b']')
                .then(|| tokens.inside(tokens.partner(brace - 1) + 2));
            brace
        } else {
            let arrow = tokens.find(at, b">").max(at + 1);
            next.condition = (tokens.text(at) != "_").then(|| at..arrow - 1);
            arrow + 1
        };
        if tokens.symbol(body) == b'{' {
            arms.push((body, next.clone()));
            at = tokens.after(body);
        } else {
            at = tokens.find(body, b",").max(at + 1);
        }
        at += usize::from(tokens.symbol(at) == b',');
        next.earlier.extend(next.condition.take());
    }
    arms
}
