//! Each wall in `docs/other-tools.md` gives the error that the page quotes, and its way round works.

use crate::package::Package;

const PAGE: &str = include_str!("../../docs/other-tools.md");

fn program(items: &str) -> String {
    format!("#![allow(dead_code)] use structx::*; registry!(); {items}")
}

/// `text` has `HERE` where the refused and the accepted code differ.
#[track_caller]
fn wall(package: &Package, error: &str, text: &str, [refused, accepted]: [&str; 2]) {
    assert!(PAGE.contains(error), "the page does not quote: {error}");
    let with = |code| package.file("src/lib.rs", &program(&text.replace("HERE", code)));
    let (is_success, output) = with(refused).cargo("check");
    assert!(!is_success && output.contains(error), "{output}");
    with(accepted).succeeds("check");
}

#[test]
fn rustcs_walls() {
    let package = &Package::new("walls");
    wall(
        package,
        "`derive` cannot be used on items with type macros",
        "type Pair<T> = Structx! { a: T }; #[derive(Clone)] struct Holder<T> { pair: HERE }",
        ["Structx! { a: T }", "Pair<T>"],
    );
    wall(
        package,
        "has an incompatible type for trait",
        "trait Greet { #[named_args] fn greet(&self, name: u8); }
        impl Greet for () { #[named_args] fn greet(&self, HERE }",
        ["_name: u8) {}", "name: u8) { let _ = name; }"],
    );
    wall(
        package,
        "this method takes 1 argument but 0 arguments were supplied",
        "fields! { trait Capped { max: u8 } } fn top(range: Structx! { max: u8 }) { let _ = HERE; }",
        ["range.max()", "range.max"],
    );
    wall(
        package,
        "temporary value dropped while borrowed",
        "fn f(old: Structx! { text: &String }) -> usize { HERE new.text.len() }",
        [
            "let new = structx! { text: &String::new(), ..old };",
            "let text = String::new(); let new = structx! { text: &text, ..old };",
        ],
    );
}

#[test]
fn walls_of_generic_code() {
    let package = &Package::new("generic-walls");
    wall(
        package,
        "this method takes 0 arguments but 1 argument was supplied",
        "fields! { trait Levelled { level: u8 } } #[derive(Record)] struct Dial { level: u8 }
        impl Dial { fn level(&mut self, level: u8) { self.level = level } }
        fn turn(mut dial: Dial) { HERE; }",
        ["dial.level(3)", "Dial::level(&mut dial, 3)"],
    );
    wall(
        package,
        "multiple applicable items in scope",
        "trait Widget { fn view(&self) {} } impl<T> Widget for T {}
        fn read(size: Structx! { width: u8 }) -> u8 { let structx! { width } = HERE; *width }",
        ["size.view()", "Record::view(&size)"],
    );
    wall(
        package,
        "type annotations needed",
        "fn run(_: Structx! { step: impl Fn(&str) -> usize }) {}
        fn call() { run(structx! { step: HERE text.len() }) }",
        ["|text|", "|text: &str|"],
    );
    wall(
        package,
        "cannot borrow `guard` as mutable more than once at a time",
        "fn both(mut guard: std::sync::MutexGuard<Structx! { a: u8, b: u8 }>) { HERE }",
        ["pick!(guard, &mut a, &mut b);", "let state = &mut *guard; pick!(state, &mut a, &mut b);"],
    );
}

#[test]
#[ignore = "it needs rustfmt; `.ci/run` runs it"]
fn rustfmt_leaves_a_statement_with_a_long_record_alone() {
    let package = Package::new("formatted");
    let is_formatted = |separator: &str| {
        let fields =
            ["first_field: 1000000000", "second_field: 2000000000"].repeat(3).join(separator);
        let text = format!(
            "fn f() {{\n    let   rows = all.iter().map(|_| structx! {{ {fields} }}).collect();\n}}\n"
        );
        package.file("src/lib.rs", &text).succeeds("fmt");
        std::fs::read_to_string(package.root.join("src/lib.rs")).unwrap().contains("let rows")
    };
    assert!(!is_formatted(", ") && is_formatted(",\n        "));
}

#[test]
fn the_orphan_rule_keeps_impls_in_the_library() {
    let display = "impl std::fmt::Display for structx::Structx! { a: u8 } {
        fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { self.a.fmt(formatter) }
    }";
    let error = "only traits defined in the current crate can be implemented";
    assert!(PAGE.contains(error));
    let package = Package::new("orphan");
    package.file("src/lib.rs", "structx::registry!();");
    package.file("src/main.rs", &format!("{display} fn main() {{}}")).fails("check", 1, error);
    package
        .file("src/lib.rs", &format!("structx::registry!(); {display}"))
        .file(
            "src/main.rs",
            "fn main() { assert_eq!(structx::structx! { a: 1_u8 }.to_string(), \"1\") }",
        )
        .succeeds("run");
}

#[test]
fn other_macros_walls() {
    let package = &Package::new("other-macros");
    package.manifest("async-trait = '0.1'\nmockall = '0.13'\ntracing = '0.1'");
    wall(
        package,
        "explicit lifetime required in the type of",
        "#[async_trait::async_trait] trait Store { async fn put HERE -> usize { entry.key.len() } }",
        ["(&self, entry: Structx! { key: &str })", "<'a>(&self, entry: Structx! { key: &'a str })"],
    );
    wall(
        package,
        "mockall_derive does not support this type",
        "type Entry = Structx! { key: u8 }; #[mockall::automock] trait Store { fn put(&self, entry: HERE); }",
        ["Structx! { key: u8 }", "Entry"],
    );
    wall(
        package,
        "attributes on expressions are experimental",
        "type Put = Structx! { key: u8 }; #[mockall::automock] trait Store { HERE }
        fn call(store: &impl Store) { store.put(args! { key: 1 }) }",
        ["#[named_args] fn put(&self, key: u8);", "fn put(&self, args: Put);"],
    );

    let traced = r#"
        use tracing::{Event, Metadata, field, span::{Attributes, Id, Record}};
        #[tracing::instrument] #[named_args] fn above(count: u64) {}
        #[named_args] #[tracing::instrument] fn below(count: u64) {}
        struct Printer;
        impl field::Visit for Printer {
            fn record_u64(&mut self, _: &field::Field, _: u64) { print!("number ") }
            fn record_debug(&mut self, _: &field::Field, _: &dyn std::fmt::Debug) { print!("text ") }
        }
        impl tracing::Subscriber for Printer {
            fn new_span(&self, span: &Attributes<'_>) -> Id { span.record(&mut Printer); Id::from_u64(1) }
            fn enabled(&self, _: &Metadata<'_>) -> bool { true }
            fn record(&self, _: &Id, _: &Record<'_>) {}
            fn record_follows_from(&self, _: &Id, _: &Id) {}
            fn event(&self, _: &Event<'_>) {}
            fn enter(&self, _: &Id) {}
            fn exit(&self, _: &Id) {}
        }
        fn main() {
            tracing::subscriber::with_default(Printer, || { above(args! { count: 1 }); below(args! { count: 1 }) })
        }"#;
    package.file("src/lib.rs", "").file("src/main.rs", &program(traced));
    assert_eq!(package.succeeds("run --quiet"), "number text ");
}
