//! Long chains and deep nesting. At these sizes, a cost that multiplies with each level would never finish.

use crate::package::Package;

const HEAD: &str = "#![allow(unused)] use structx::*; registry!();";

fn chain(first: &str, length: usize, link: impl Fn(usize, usize) -> String) -> String {
    let links: String = (1..=length).map(|number| link(number, number - 1) + "\n").collect();
    format!("{HEAD}\n{first}\n{links}")
}

#[test]
fn a_chain_of_records_may_be_generic_or_have_a_glob_import() {
    let first = "use std::collections::*; #[derive(Record)] struct S0<T> { a: T, b: BTreeSet<u8> }";
    let link = |this, last| format!("type S{this}<T> = Structx! {{ ..S{last}<T>, c{this}: u8 }};");
    let text = chain(first, 30, link) + "fn first(all: S30<char>) -> char { all.a }";
    Package::new("record-chain").file("src/lib.rs", &text).succeeds("check");
}

#[test]
fn each_generic_union_may_spread_the_two_before_it() {
    let link = |this: usize, last: usize| {
        let earlier = last.saturating_sub(1);
        format!("type E{this}<T> = Enumx! {{ ..E{last}<T>, ..E{earlier}<T>, T{this}(u8) }};")
    };
    let text = chain("type E0<T> = Enumx! { T0(T) };", 30, link)
        + "fn widen(error: E0<char>) -> E30<char> { error.into() }";
    Package::new("union-chain").file("src/lib.rs", &text).succeeds("check");
}

#[test]
fn a_chain_past_the_limit_is_one_error() {
    for (first, link) in [
        ("type S0<T> = Structx! { a: T };", "type THIS<T> = Structx! { ..LAST<T> };"),
        ("type S0<T> = Enumx! { A(T) };", "type THIS<T> = Enumx! { ..LAST<T> };"),
        (
            "#[derive(Record)] struct S0<T> { a: T }",
            "#[extends(LAST<T>)] #[derive(Record)] struct THIS<T> {}",
        ),
    ] {
        let link = |this, last| {
            link.replace("THIS", &format!("S{this}")).replace("LAST", &format!("S{last}"))
        };
        let text = chain(first, 140, link) + "fn last(all: S140<u8>) {}";
        Package::new("long-chain").file("src/lib.rs", &text).fails("check", 1, "limit of 128");
    }
}

#[test]
fn a_chain_that_branches_too_often_is_one_error() {
    let link = |this, last| {
        format!("type S{this}<T> = Structx! {{ ..S{last}<T> {{ a }}, ..S{last}<T> {{ b }} }};")
    };
    let text = chain("type S0<T> = Structx! { a: T, b: T };", 40, link);
    Package::new("branching").file("src/lib.rs", &text).fails("check", 1, "branches so often");
}

#[test]
fn updates_nest_in_their_bases() {
    let nest = |base, level| format!("structx! {{ a: {level}, ..{base} }}");
    let value = (1..=50).fold("structx! { a: 0, b: 7 }".to_owned(), nest);
    let text = format!("{HEAD} fn main() {{ assert_eq!({value}, structx! {{ a: 50, b: 7 }}) }}");
    Package::new("nested-updates").file("src/main.rs", &text).succeeds("run");
}

#[test]
fn a_patch_nests_as_deep_as_the_recursion_limit_allows() {
    let program = |depth: usize| {
        let first = "#[derive(Record, Default)] struct W0 { a: u8 } type P0 = Structx! { a?: u8 };";
        let link = |this, last| {
            format!(
                "#[derive(Record, Default)] struct W{this} {{ #[record(nested)] inner: Option<W{last}> }}
                #[derive(Record)] struct Q{this} {{ #[record(optional)] inner: Option<Option<P{last}>> }}
                type P{this} = Q{this};"
            )
        };
        chain(first, depth, link)
            + &format!(
                "fn apply(to: &mut W{depth}, patch: P{depth}) {{ assign_nested(to, patch) }}"
            )
    };
    let package = Package::new("deep-patch");
    package.file("src/lib.rs", &program(16)).succeeds("check");
    let said = package.file("src/lib.rs", &program(30)).fails("check", 1, "overflow");
    assert!(said.contains("#![recursion_limit = \"256\"]"), "{said}");
    let raised = format!("#![recursion_limit = \"256\"] {}", program(30));
    package.file("src/lib.rs", &raised).succeeds("check");
}
