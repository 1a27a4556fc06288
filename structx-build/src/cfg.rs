//! Evaluates `cfg` by the variables that cargo gives a build script. `test`, `doc` and custom
//! options are not among them and count as off, so rustc checks whatever rests on this.

use crate::source::attributes::{self, Meta};
use crate::source::tokens::Tokens;
use std::env;
use std::ops::Range;

/// No real condition nests this deep.
const MAX_DEPTH: usize = 32;

/// Whether no `cfg` among the attributes before `at` removes the item.
pub fn is_compiled(tokens: Tokens<'_>, at: usize) -> bool {
    let is_cfg = |meta: &&Meta| tokens.text(meta.name) == "cfg" && applies(tokens, meta);
    let metas = attributes::before(tokens, at);
    metas.iter().filter(is_cfg).all(|meta| holds(tokens, &tokens.inside(meta.name + 1), 0))
}

/// Whether the `cfg_attr`s around an attribute let it through.
pub fn applies(tokens: Tokens<'_>, meta: &Meta) -> bool {
    meta.conditions.iter().all(|condition| holds(tokens, condition, 0))
}

fn holds(tokens: Tokens<'_>, condition: &Range<usize>, depth: usize) -> bool {
    let (word, next) = (tokens.text(condition.start), condition.start + 1);
    if tokens.symbol(next) == b'(' && depth < MAX_DEPTH {
        let mut parts = tokens.items(next).into_iter().map(|part| holds(tokens, &part, depth + 1));
        return match word {
            "all" => parts.all(|holds| holds),
            "any" => parts.any(|holds| holds),
            "not" => !parts.any(|holds| holds),
            _ => false,
        };
    }
    let values = tokens
        .is_word(condition.start)
        .then(|| env::var(format!("CARGO_CFG_{}", word.to_uppercase())));
    match (values, tokens.symbol(next)) {
        (Some(Ok(values)), b'=') => tokens
            .string(next + 1)
            .is_some_and(|wanted| values.split(',').any(|value| value == wanted)),
        (Some(Ok(_)), _) => true,
        _ => word == "true",
    }
}
