//! Finds the parts of a file that are compiled only for its tests or its documentation.

use super::cfg::{self, Untold};
use super::outline::{Outline, Scope};
use super::tokens::Tokens;
use super::{attributes, lists};
use std::ops::Range;

/// Ranges of tokens, in order and apart.
pub struct TestCode(Vec<Range<usize>>);

impl TestCode {
    /// The tests, and the items and scopes that a `cfg` removes for want of `test` or `doc`.
    pub fn of(tokens: Tokens<'_>, outline: &Outline) -> Self {
        let needs_tests = |passes: &dyn Fn(Untold) -> Option<bool>| {
            passes(Untold::InDependency) == Some(false) && passes(Untold::Unknown).is_none()
        };
        let mut ranges = Vec::new();
        for call in &outline.calls {
            let Some(bracket) = call.bracket.filter(|bracket| tokens.symbol(bracket - 1) == b'#')
            else {
                continue;
            };
            let item = tokens.after(bracket);
            let is_for_tests = match tokens.text(call.name) {
                "test" | "bench" => attributes::in_brackets(tokens, bracket)
                    .iter()
                    .all(|meta| meta.conditions.is_empty()),
                "cfg" => needs_tests(&|untold| cfg::item_passes(tokens, item, untold)),
                _ => false,
            };
            ranges.extend(is_for_tests.then(|| item..item_end(tokens, item)));
        }
        for scope in &outline.scopes {
            if needs_tests(&|untold| cfg::scope_passes(tokens, scope, untold)) {
                ranges.push(extent(tokens, scope));
            }
        }

        ranges.sort_by_key(|range| range.start);
        ranges.dedup_by(|later, earlier| {
            let overlaps = later.start < earlier.end;
            if overlaps {
                earlier.end = earlier.end.max(later.end);
            }
            overlaps
        });
        Self(ranges)
    }

    pub fn contains(&self, token: usize) -> bool {
        let next = self.0.partition_point(|range| range.end <= token);
        self.0.get(next).is_some_and(|range| range.contains(&token))
    }
}

fn extent(tokens: Tokens<'_>, scope: &Scope) -> Range<usize> {
    if scope.parent.is_some() { tokens.inside(scope.brace) } else { 0..tokens.list.len() }
}

/// The end of the item or the statement at `start`. A field, a variant or an arm ends at a comma.
fn item_end(tokens: Tokens<'_>, start: usize) -> usize {
    let first = tokens.text(lists::after_prefix(tokens, start));
    let is_item = matches!(
        first,
        "fn" | "async"
            | "unsafe"
            | "impl"
            | "trait"
            | "struct"
            | "enum"
            | "type"
            | "const"
            | "static"
            | "let"
    );
    let ends: &[u8] = if is_item { b";{" } else { b";{," };
    let mut end = tokens.find(start, ends);
    // In a signature, a macro has braces too.
    while is_item && tokens.symbol(end) == b'{' && tokens.symbol(end - 1) == b'!' {
        end = tokens.find(tokens.after(end), ends);
    }
    tokens.after(end)
}
