//! Lays fields out as the tree that `structx-core` works on: tuples of up to eight, under forks.

use proc_macro2::TokenStream;
use quote::quote;
use std::ops::Range;

/// The longest tuple for which `structx-core` has impls.
pub const ROW: usize = 8;

/// The leaves of one tuple, and the way to it: `true` for each turn into a second half.
pub struct Row {
    pub leaves: Range<usize>,
    pub turns: Vec<bool>,
}

/// Folds the tree of `len` leaves.
pub fn fold<T>(len: usize, row: &mut dyn FnMut(Row) -> T, fork: &dyn Fn(T, T) -> T) -> T {
    fn descend<T>(at: Row, row: &mut dyn FnMut(Row) -> T, fork: &dyn Fn(T, T) -> T) -> T {
        let Range { start, end } = at.leaves;
        if end - start <= ROW {
            return row(at);
        }
        let middle = start.midpoint(end);
        let half = |leaves, turn| Row { leaves, turns: [&at.turns[..], &[turn]].concat() };
        let left = descend(half(start..middle, false), row, fork);
        fork(left, descend(half(middle..end, true), row, fork))
    }
    descend(Row { leaves: 0..len, turns: Vec::new() }, row, fork)
}

/// The rows, in order.
pub fn rows(len: usize) -> Vec<Row> {
    let mut rows = Vec::new();
    fold(len, &mut |row| rows.push(row), &|(), ()| ());
    rows
}

/// A tuple of the leaves, each after `prefix`.
pub fn tuple(prefix: &str, leaves: &[String]) -> String {
    let mut text = String::from("(");
    for leaf in leaves {
        text.push_str(prefix);
        text.push_str(leaf);
        text.push(',');
    }
    text + ")"
}

/// The tree as a type. `rt` is the path of the runtime module, with its last `::`.
pub fn type_text(rt: &str, leaves: &[String]) -> String {
    fold(leaves.len(), &mut |row| tuple("", &leaves[row.leaves]), &|left, right| {
        format!("{rt}Fork<{left},{right}>")
    })
}

/// The tree as a value, with `prefix` before each leaf.
pub fn value_text(rt: &str, prefix: &str, leaves: &[String]) -> String {
    fold(leaves.len(), &mut |row| tuple(prefix, &leaves[row.leaves]), &|left, right| {
        format!("{rt}Fork({left},{right})")
    })
}

/// The tree as a type, for leaves that must keep their spans.
pub fn type_tokens(rt: &TokenStream, leaves: &[TokenStream]) -> TokenStream {
    let mut tuple = |row: Row| {
        let leaves = &leaves[row.leaves];
        quote!((#(#leaves,)*))
    };
    fold(leaves.len(), &mut tuple, &|left, right| quote!(#rt::Fork<#left, #right>))
}

/// A trait that turns a tuple of trees, one for each group of type parameters, into `output`.
pub fn rearranging_trait(rt: &str, name: &str, groups: &[Vec<String>], output: &str) -> String {
    let trees: Vec<String> = groups.iter().map(|group| type_text(rt, group)).collect();
    let (parameters, input) = (groups.concat().join(","), tuple("", &trees));
    format!(
        "pub trait {name}{{type Output;}}impl<{parameters}> {name} for {input}{{type \
         Output={output};}}"
    )
}
