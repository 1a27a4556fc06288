//! Evaluates `cfg` by the variables that cargo gives a build script. `test`, `doc` and custom
//! options are not among them and count as off, so rustc checks whatever rests on this.

use super::attributes::{self, Meta};
use super::lexer;
use super::outline::Scope;
use super::tokens::Tokens;
use std::env;
use std::ops::Range;
use structx_grammar::meaning::{shapes_stored_form, stored_by};

/// No real condition nests this deep.
const MAX_DEPTH: usize = 32;

/// What to take an option for that a build script is not told.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Untold {
    Off,
    Unknown,
    /// `test`, `doc` and `doctest` are off, as in a library that another crate uses. The others are unknown.
    InDependency,
}

impl Untold {
    fn value_of(self, option: &str) -> Option<bool> {
        let is_for_tests = matches!(option, "test" | "doc" | "doctest");
        (self == Self::Off || (self == Self::InDependency && is_for_tests)).then_some(false)
    }
}

/// Whether no `cfg` among the attributes before `at` removes the item.
pub fn is_compiled(tokens: Tokens<'_>, at: usize) -> bool {
    item_passes(tokens, at, Untold::Off) == Some(true)
}

/// As [`is_compiled`], but `None` where that rests on an option that a build script is not told.
pub fn is_surely_compiled(tokens: Tokens<'_>, at: usize) -> Option<bool> {
    item_passes(tokens, at, Untold::Unknown)
}

/// Whether the `cfg`s before `at` hold. `None` if that rests on an unknown option.
pub fn item_passes(tokens: Tokens<'_>, at: usize, untold: Untold) -> Option<bool> {
    passes(tokens, &attributes::before(tokens, at), untold)
}

/// The same for a scope's own conditions: the `#![cfg]` at its top, those of its `mod`, and those of an arm.
pub fn scope_passes(tokens: Tokens<'_>, scope: &Scope, untold: Untold) -> Option<bool> {
    let mut at = if scope.parent.is_some() { scope.brace + 1 } else { 0 };
    let mut inner = Vec::new();
    while tokens.symbol(at) == b'#' && tokens.symbol(at + 1) == b'!' {
        inner.extend(attributes::in_brackets(tokens, at + 2));
        at = tokens.after(at + 2);
    }
    let mut parts = vec![passes(tokens, &inner, untold)];
    parts.extend(scope.module.map(|keyword| item_passes(tokens, keyword, untold)));
    if let Some(arm) = &scope.arm {
        parts.push(item_passes(tokens, arm.call, untold));
        parts.extend(arm.condition.iter().map(|own| holds(tokens, own, untold, 0)));
        parts.extend(arm.earlier.iter().map(|earlier| not(holds(tokens, earlier, untold, 0))));
    }
    all(parts.into_iter())
}

/// Whether a manifest's `[target.…]` is this target, by its name or by a `cfg`.
pub fn is_target(target: &str) -> bool {
    let lexed = lexer::lex(target);
    let tokens = Tokens::new(target, &lexed);
    match tokens.text(0) {
        "cfg" => holds(tokens, &tokens.inside(1), Untold::Off, 0) == Some(true),
        _ => env::var("TARGET").is_ok_and(|actual| actual == target),
    }
}

/// Whether the `cfg_attr`s around an attribute let it through.
pub fn applies(tokens: Tokens<'_>, meta: &Meta) -> bool {
    conditions_hold(tokens, meta) || is_assumed(tokens, meta)
}

/// Whether a `cfg_attr` around an attribute rests on an option that a build script is not told.
pub fn is_undecided(tokens: Tokens<'_>, meta: &Meta) -> bool {
    all(meta.conditions.iter().map(|condition| holds(tokens, condition, Untold::Unknown, 0)))
        .is_none()
}

/// Whether this is a sibling's attribute behind the feature that also turns on a derive that reads it, as
/// with `cfg_attr(feature = "json", derive(Serialize))`, and gives keys.
///
/// Another member of the workspace may turn that feature on. If none does, the base has no keys of its
/// own that these could contradict.
pub fn is_assumed(tokens: Tokens<'_>, meta: &Meta) -> bool {
    let turns_on_reader = |condition: &Range<usize>| {
        let text = tokens.span_text(condition.clone());
        let derives_reader = |at: usize| {
            let has_condition = |items: Vec<Range<usize>>| {
                items.first().is_some_and(|first| {
                    !first.is_empty() && tokens.span_text(first.clone()) == text
                })
            };
            tokens.text(at) == "cfg_attr"
                && has_condition(tokens.items(at + 1))
                && stored_by(tokens.inside(at + 1).map(|at| tokens.text(at))).any()
        };
        text.starts_with("feature") && (0..tokens.list.len()).any(derives_reader)
    };
    tokens.features.is_some()
        && shapes_stored_form(tokens.text(meta.name))
        && !conditions_hold(tokens, meta)
        && meta
            .conditions
            .iter()
            .all(|condition| !condition.is_empty() && turns_on_reader(condition))
}

fn conditions_hold(tokens: Tokens<'_>, meta: &Meta) -> bool {
    meta.conditions.iter().all(|condition| holds(tokens, condition, Untold::Off, 0) == Some(true))
}

fn passes(tokens: Tokens<'_>, metas: &[Meta], untold: Untold) -> Option<bool> {
    let passes = |meta: &Meta| {
        let applies =
            all(meta.conditions.iter().map(|condition| holds(tokens, condition, untold, 0)));
        let fails = not(holds(tokens, &tokens.inside(meta.name + 1), untold, 0));
        not(all([applies, fails].into_iter()))
    };
    all(metas.iter().filter(|meta| tokens.text(meta.name) == "cfg").map(passes))
}

fn not(value: Option<bool>) -> Option<bool> {
    value.map(|value| !value)
}

/// `None` if that rests on a value that is unknown.
pub fn all(mut values: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut is_known = true;
    let has_false = values.any(|value| {
        is_known &= value.is_some();
        value == Some(false)
    });
    (has_false || is_known).then_some(!has_false)
}

fn holds(
    tokens: Tokens<'_>,
    condition: &Range<usize>,
    untold: Untold,
    depth: usize,
) -> Option<bool> {
    let word = tokens.text(condition.start);
    let next = condition.start + 1;
    if tokens.symbol(next) == b'(' && depth < MAX_DEPTH {
        let parts =
            tokens.items(next).into_iter().map(|part| holds(tokens, &part, untold, depth + 1));
        return match word {
            "all" => all(parts),
            "any" => not(all(parts.map(not))),
            "not" => all(parts.map(not)),
            _ => untold.value_of(word),
        };
    }
    if let Some(features) = tokens.features.filter(|_| word == "feature") {
        return Some(tokens.string(next + 1).is_some_and(|wanted| features.contains(&wanted)));
    }
    let values = tokens
        .is_word(condition.start)
        .then(|| env::var(format!("CARGO_CFG_{}", word.to_uppercase())));
    match (values, tokens.symbol(next)) {
        (Some(Ok(values)), b'=') => Some(
            tokens
                .string(next + 1)
                .is_some_and(|wanted| values.split(',').any(|value| value == wanted)),
        ),
        (Some(Ok(_)), _) => Some(true),
        _ if matches!(word, "true" | "false" | "feature" | "unix" | "windows") => {
            Some(word == "true")
        }
        _ => untold.value_of(word),
    }
}
