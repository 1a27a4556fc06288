use crate::package::Package;
use std::fs;

fn many_uses() -> String {
    let one = |number| {
        format!(
            "pub fn f{number}(open: &structx::Structx! {{ a: u8, .. }}) -> structx::Structx! {{ a: u8 }} {{
                let structx::structx! {{ a }} = open.view();
                structx::structx! {{ a: *a }}
            }}
            #[structx::named_args] pub fn g{number}(a: u8) {{ g0(structx::args! {{ a }}) }}\n"
        )
    };
    (0..50).map(one).collect()
}

#[test]
fn a_missing_step_is_not_reported_for_each_record() {
    let package = Package::new("unfinished");
    package.file("src/lib.rs", &many_uses()).fails("check", 2, "`structx::registry!();`");
    for item in ["mod inner", "fn inner()"] {
        let text = format!("{item} {{ structx::registry!(); }} {}", many_uses());
        package.file("src/lib.rs", &text).fails("check", 2, "outside any module or function");
    }
    fs::remove_file(package.root.join("build.rs")).unwrap();
    for text in [
        format!("structx::registry!(); {}", many_uses()),
        format!("{} structx::registry!();", many_uses()),
    ] {
        package.file("src/lib.rs", &text).fails("check", 2, "structx_build::scan()");
    }
}

#[test]
fn one_crate_of_several_may_lack_its_registry() {
    let package = Package::new("one-lacks");
    package
        .file("src/main.rs", "structx::registry!(); fn main() {}")
        .file("tests/bare.rs", &many_uses());
    package.fails("check --test bare", 2, "this crate has no registry");
}

#[test]
fn the_derive_needs_no_build_script_under_any_dependency_name() {
    let package = Package::new("derive-only");
    fs::remove_file(package.root.join("build.rs")).unwrap();
    package
        .replace_in_manifest("structx-records = {", "records = { package = 'structx-records',")
        .file(
            "src/main.rs",
            "use records::Record;
        #[derive(Record)] #[record(crate = records)] struct Wide { a: u8, b: u8 }
        #[derive(Record)] #[record(crate = records)] struct Narrow { b: u8 }
        fn main() { assert_eq!(Wide { a: 1, b: 2 }.reshape::<Narrow>().b, 2) }",
        );
    package.succeeds("run");
}

#[test]
fn a_generic_reshape_of_a_borrow_only_type_is_refused_by_the_build() {
    let package = Package::new("borrow-only");
    package.file(
        "src/main.rs",
        "use structx::*; registry!();
        #[derive(Record)] #[record(borrow_only)] struct Guard { a: u8 }
        fn take(open: Structx! { a: u8, .. }) -> Structx! { a: u8 } { open.reshape() }
        fn main() { take(Guard { a: 1 }); }",
    );
    package.fails("build", 1, "cannot be reshaped");
}

#[test]
fn a_reexported_derive_works_beside_any_other_dependency() {
    Package::new("reexporter").file("src/lib.rs", "structx::registry!(); pub use structx::Record;");
    Package::new("rust-colour").manifest("[lib]\nname = 'colour'").file("src/lib.rs", "");
    let others = "[dependencies]\nrust-colour = { path = '../rust-colour' }";
    for (table, option) in [
        ("dev-dependencies", ""),
        ("target.'cfg(all())'.dependencies", ""),
        ("dependencies", "optional = true"),
    ] {
        let package = Package::new("reexported");
        fs::remove_file(package.root.join("build.rs")).unwrap();
        let reexporter = format!("[{table}.reexporter]\npath = '../reexporter'\n{option}");
        let head = "[package]\nname = 'reexported'\nedition = '2024'\n[workspace]";
        package
            .file("Cargo.toml", &format!("{head}\n{others}\n{reexporter}"))
            .file("tests/t.rs", "#[derive(reexporter::Record)] pub struct Point { pub x: u8 }")
            .succeeds("check --tests --all-features");
    }
}

#[test]
fn another_crates_macro_may_call_registry_below_the_modules() {
    let set_up = "#[macro_export] macro_rules! set_up { () => { ::structx::registry!(); } }";
    Package::new("kit").file("src/lib.rs", set_up);
    Package::new("late-registry")
        .manifest("kit = { path = '../kit' }")
        .file("src/size.rs", "pub fn width() -> u8 { structx::structx! { width: 2 }.width }")
        .file("src/main.rs", "mod size; kit::set_up!(); fn main() { assert_eq!(size::width(), 2) }")
        .succeeds("run");
}
