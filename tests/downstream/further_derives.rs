//! Other crates' derives on anonymous types, by `Scan::derive`.

use crate::package::Package;
use std::process::Command;

fn build_script(options: &str) -> String {
    format!("fn main() {{ structx_build::Scan::new(){options}.run() }}")
}

#[test]
#[ignore = "it needs TypeScript's `tsc`; `.ci/run` runs it"]
fn a_typescript_type_describes_the_json_that_is_written() {
    let package = Package::new("typescript");
    package
        .features("'serde'")
        .manifest(
            "serde = { version = '1', features = ['derive'] }\nserde_json = '1'\nts-rs = '11'",
        )
        .file("src/main.rs", include_str!("fixtures/typescript.rs"));
    for style in ["", "camelCase", "PascalCase", "SCREAMING-KEBAB-CASE"] {
        let rename =
            if style.is_empty() { String::new() } else { format!(".rename_all({style:?})") };
        package.file("build.rs", &build_script(&format!(r#".derive("ts_rs::TS"){rename}"#)));
        let program = package.succeeds("run --quiet");
        assert!(program.matches("@ts-expect-error").count() > 5, "{program}");

        let mut compiler = Command::new("tsc");
        compiler
            .args(["--strict", "--noEmit", "check.ts"])
            .current_dir(&package.file("check.ts", &program).root);
        let output = compiler.output().unwrap();
        assert!(output.status.success(), "{}\n{program}", String::from_utf8_lossy(&output.stdout));
    }
}

#[test]
fn a_derive_that_is_known_not_to_suit_records_is_refused_at_once() {
    Package::new("tabled")
        .file("build.rs", &build_script(r#".derive_for_records("tabled::Tabled")"#))
        .file(
            "src/lib.rs",
            "structx::registry!(); pub type Row = structx::Structx! { a: u8, b: u8, c: u8 };",
        )
        .fails("check", 2, "`Scan::derive` cannot take \"tabled::Tabled\"");
}

#[test]
fn the_first_error_of_any_other_names_it_and_the_option() {
    let derive = r#"#[proc_macro_derive(Printed)]
        pub fn printed(item: proc_macro::TokenStream) -> proc_macro::TokenStream {
            let item = item.to_string();
            let between = |start, end| item.split_once(start).unwrap().1.split_once(end).unwrap().0;
            let (name, parameters) = (between("struct", "<"), between("<", ">"));
            let method = "pub fn print(&self) { ::std::println!(\"{}\", self.a) }";
            format!("impl<{parameters}> {name}<{parameters}> {{ {method} }}").parse().unwrap()
        }"#;
    Package::new("printer").manifest("[lib]\nproc-macro = true").file("src/lib.rs", derive);
    Package::new("printed")
        .manifest("printer = { path = '../printer' }")
        .file("build.rs", &build_script(r#".derive("printer::Printed")"#))
        .file("src/lib.rs", "structx::registry!(); structx::shapes! { { a }, { a, b }, { a, c } }")
        .fails("check", 2, "Scan_derive_needs_Printed_to_suit_generic_types");
}
