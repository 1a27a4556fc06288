//! The library's name is the user's to use for anything else.

use crate::package::Package;

const ORIGIN: &str =
    "pub fn origin() -> structx::Structx! { x: u8 } { structx::structx! { x: 0 } }";

/// A library with these items, and a test outside it that shares its record.
fn library(name: &str, items: &str) -> Package {
    let package = Package::new(name);
    let test = format!(
        "#[test] fn shared() {{ assert_eq!({name}::origin(), structx::structx! {{ x: 0 }}) }}"
    );
    package
        .file("src/lib.rs", &format!("{items} structx::registry!(); {ORIGIN}"))
        .file("tests/outside.rs", &test);
    package
}

#[test]
fn an_item_may_have_it() {
    for (name, items) in [
        ("as_module", "pub mod as_module {}"),
        (
            "by_glob",
            "mod all { pub mod by_glob { pub struct A; } } pub use all::*; pub use by_glob::A;",
        ),
        (
            "in_tests",
            "#[cfg(test)] extern crate self as in_tests; #[test] fn own() { in_tests::origin(); }",
        ),
    ] {
        assert!(library(name, items).succeeds("test --lib --tests").contains("shared ... ok"));
    }
}

#[test]
fn a_dependency_may_have_it() {
    Package::new("namesake-dependency").file("src/lib.rs", "pub const ITS: u8 = 1;");
    let package = library("namesake", "pub use ::namesake::ITS;");
    package.manifest(
        "namesake = { package = 'namesake-dependency', path = '../namesake-dependency' }",
    );
    package.succeeds("check --lib");
}

#[test]
fn the_package_may_be_its_own_dev_dependency() {
    let package =
        library("its_own", "#[test] fn both() { assert_eq!(::its_own::origin().x, origin().x) }");
    package.manifest("[dev-dependencies]\nits_own = { path = '.' }");
    assert_eq!(package.succeeds("test --lib --tests").matches("1 passed").count(), 2);
}

#[test]
fn variables_that_a_shell_exported_change_nothing() {
    let mut package = library("exported", "");
    package.file(
        "src/main.rs",
        "fn main() { assert_eq!(exported::origin(), structx::structx! { x: 0 }) }",
    );
    package.variables = vec![("CARGO_BIN_NAME", "other"), ("CARGO_TARGET_TMPDIR", "elsewhere")];
    package.succeeds("run");
}

#[test]
fn a_registry_that_cfg_removes_is_not_shared() {
    for (name, library) in [
        ("removed-inner", "#![cfg(any())] structx::registry!();"),
        ("removed-outer", "#[cfg(feature = \"off\")] structx::registry!();"),
    ] {
        Package::new(name)
            .manifest("[features]\noff = []")
            .file("src/lib.rs", library)
            .file(
                "src/main.rs",
                "structx::registry!(); fn main() { assert_eq!(structx::structx! { a: 1 }.a, 1) }",
            )
            .succeeds("run");
    }
}

#[test]
fn an_alias_may_be_named_like_the_end_of_a_generated_name() {
    let fields: String = (0..30).map(|number| format!("long_field_{number}: u8, ")).collect();
    library(
        "alias_name",
        &format!("#[allow(non_camel_case_types)] pub type _x = structx::Structx! {{ {fields} }};"),
    )
    .succeeds("check --lib");
}
