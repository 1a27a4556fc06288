use crate::package::Package;

#[test]
fn generated_code_survives_in_every_edition() {
    for edition in ["2018", "2021", "2024"] {
        let package = Package::new(&format!("hostile-{edition}"));
        package
            .replace_in_manifest("edition = '2024'", &format!("edition = '{edition}'"))
            .features("'serde', 'frunk', 'schemars'")
            .file("src/lib.rs", include_str!("fixtures/hostile.rs"));
        package.succeeds("clippy");
        package.succeeds("doc --no-deps --document-private-items");
    }
}

#[test]
fn nesting_past_rustcs_limit_is_refused_by_name() {
    let nested = |depth| {
        format!(
            "structx::registry!(); pub fn f() {{ let _ = {}1{}; }}",
            "structx::structx! { a: ".repeat(depth),
            "}".repeat(depth)
        )
    };
    let package = Package::new("nested");
    package.file("src/lib.rs", &nested(60)).succeeds("check");
    package.file("src/lib.rs", &nested(500)).fails("check", 1, "recursion limit");
}
