use crate::package::Package;

const LIBRARY: &str = "
    structx::registry!();
    /// ```
    /// assert_eq!(NAME::origin(), structx::structx! { y: 0, x: 0 });
    /// assert_eq!(structx::structx! { in_a_doctest: 1 }.in_a_doctest, 1);
    /// ```
    pub fn origin() -> structx::Structx! { x: i32, y: i32 } { structx::structx! { x: 0, y: 0 } }
    #[derive(structx::Record)]
    pub struct Base { pub from_the_library: u8 }
";

/// A crate that checks the library's type, and has a shape and a spread of its own.
fn user(library: &str, field: &str) -> String {
    format!(
        "fn main() {{
            assert_eq!({library}::origin(), structx::structx! {{ x: 0, y: 0 }});
            let own = <structx::Structx! {{ ..{library}::Base, {field}: u8 }}>::default();
            assert_eq!(own.{field}, own.from_the_library);
        }}
        #[test]
        fn runs() {{ main() }}"
    )
}

#[test]
fn every_target_shares_the_librarys_types() {
    let package = Package::new("all-targets");
    package.file("src/lib.rs", &LIBRARY.replace("NAME", "all_targets"));
    let roots = [
        "src/main.rs",
        "src/bin/tool/main.rs",
        "tests/all_targets.rs",
        "examples/show.rs",
        "benches/time.rs",
    ];
    for (number, root) in roots.iter().enumerate() {
        // A second `registry!()` is needless, and does no harm.
        let needless = if number % 2 == 0 { "structx::registry!();" } else { "" };
        package.file(root, &format!("{needless}{}", user("all_targets", &format!("own{number}"))));
    }
    assert_eq!(package.succeeds("test --all-targets").matches("1 passed").count(), roots.len());
    assert!(package.succeeds("test --doc").contains("1 passed"));
}

#[test]
fn the_library_may_be_renamed_and_lie_anywhere() {
    let package = Package::new("relocated");
    package
        .manifest(
            "[lib]\nname = 'other'\npath = 'root.rs'\n[[bin]]\nname = 'tool'\npath \
             = 'tools/cli.rs'",
        )
        .file(
            "root.rs",
            &format!(
                "extern crate self as other; pub mod outer;{}",
                LIBRARY.replace("NAME", "other")
            ),
        )
        .file("outer.rs", "pub mod inline { pub mod inner; }")
        .file("outer/inline/inner.rs", "pub const DEEP: u8 = structx::structx! { deep: 1 }.deep;")
        .file("tools/cli.rs", &user("other", "in_the_tool"));
    package.succeeds("test");
    package.succeeds("build");
    assert!(!package.succeeds("build").contains("Compiling relocated"));
}

#[test]
fn without_a_library_each_crate_has_its_own_registry() {
    let text = |field| {
        format!(
            "structx::registry!(); fn main() {{ print!(\"{{:?}}\", structx::structx! {{ \
             {field}: 1 }}) }}"
        )
    };
    let package = Package::new("no-library");
    package.file("src/main.rs", &text("first")).file("examples/second.rs", &text("second"));
    assert!(package.succeeds("run").starts_with("structx! { first: 1 }"));
    assert!(package.succeeds("run --example second").starts_with("structx! { second: 1 }"));
}

#[test]
fn a_library_that_cannot_share_its_registry_keeps_it() {
    let test = "#[test] fn own() { assert_eq!(structx::structx! { a: 1 }.a, 1); }";
    for (name, table, attribute) in [
        ("only-for-tests", "", "#[cfg(test)]"),
        ("a-proc-macro", "proc-macro = true", ""),
        ("a-c-library", "crate-type = ['cdylib']", ""),
    ] {
        let package = Package::new(name);
        package
            .manifest(&format!("[lib]\n{table}"))
            .file("src/lib.rs", &format!("{attribute} structx::registry!(); {test}"))
            .file("tests/outside.rs", &format!("structx::registry!(); {test}"));
        assert_eq!(package.succeeds("test").matches("1 passed").count(), 2);
    }
}

#[test]
fn rustdoc_shows_the_fields_in_a_signature() {
    let package = Package::new("documented");
    package.file("src/lib.rs", &LIBRARY.replace("NAME", "documented")).succeeds("doc --no-deps");
    let page =
        std::fs::read_to_string(package.root.join("../target/doc/documented/fn.origin.html"));
    assert!(page.unwrap().contains("Structx__x__y"));
}

#[test]
fn a_program_for_structx_0_1_runs() {
    Package::new("migrated")
        .file("src/main.rs", include_str!("fixtures/migrated.rs"))
        .succeeds("run");
}
