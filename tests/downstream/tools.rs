//! Lints, `cargo fix`, and what older manifests ask of a build script.

use crate::package::Package;

#[test]
fn cargo_fix_leaves_an_unused_parameter_callable() {
    let package = Package::new("fixed");
    package.file(
        "src/main.rs",
        "use structx::*; registry!();
        #[named_args] fn first(used: u8, idle: u8) -> u8 { used }
        fn main() { assert_eq!(first(args! { used: 1, idle: 2 }), 1) }",
    );
    let (is_success, output) = package.cargo("fix --allow-no-vcs --allow-dirty");
    assert!(is_success && output.contains("`idle`") && !output.contains("failed"), "{output}");
    assert!(package.cargo("run").0);
}

#[test]
fn deprecated_items_raise_no_warning_in_generated_code() {
    let text = "use structx::*; registry!();
        #[deprecated] #[derive(Record)] pub struct Old { pub a: u8 }
        #[derive(Record)] pub struct Partly { #[deprecated] pub a: u8 }
        #[derive(Record)] pub enum Shared { #[deprecated] One { a: u8 }, Two { #[deprecated] a: u8 } }
        #[derive(Union)] pub enum Tags { #[deprecated] One, Two { #[deprecated] a: u8 } }
        #[deprecated] #[named_args] pub fn old(#[default] a: u8) -> u8 { a }";
    Package::new("deprecated").file("src/lib.rs", text).succeeds("clippy");
}

#[test]
fn a_field_named_gen_has_frunks_label_in_each_edition() {
    for (edition, name) in [("2021", "gen"), ("2024", "r#gen")] {
        let text = format!(
            "structx::registry!();
            #[derive(frunk::LabelledGeneric)] struct Twin {{ {name}: u8 }}
            fn main() {{
                let twin: Twin = frunk::labelled_convert_from(structx::structx! {{ {name}: 1 }});
                assert_eq!(twin.{name}, 1);
            }}"
        );
        Package::new(&format!("gen-{edition}"))
            .replace_in_manifest("edition = '2024'", &format!("edition = '{edition}'"))
            .features("'frunk'")
            .manifest("frunk = '0.5'\nfrunk_core = '0.5'")
            .file("src/main.rs", &text)
            .succeeds("run");
    }
}

#[test]
fn a_manifest_may_promise_a_cargo_that_has_only_the_old_instructions() {
    Package::new("promising")
        .replace_in_manifest("edition = '2024'", "edition = '2021'\nrust-version = '1.70'")
        .file(
            "src/main.rs",
            "structx::registry!(); fn main() { assert_eq!(structx::structx! { a: 1 }.a, 1) }",
        )
        .succeeds("run");
}

#[test]
fn a_default_after_the_type_is_shown_where_it_belongs() {
    let text = "structx::registry!(); #[structx::named_args] pub fn list(limit: u32 = 20) -> u32 { limit }";
    let output = Package::new("equals").file("src/lib.rs", text).cargo("check").1;
    let first = output.lines().find(|line| line.starts_with("error"));
    assert!(first.is_some_and(|line| line.contains("#[default(20)]")), "{output}");
}
