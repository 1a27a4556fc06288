//! Which other packages are read.

use crate::folder::Folder;
use crate::generate::tokens;
use structx_codegen::expand::Host;

fn package(name: &str, dependencies: &str) -> String {
    format!("[package]\nname = '{name}'\n[dependencies]\n{dependencies}")
}

fn workspace(name: &str, code: &str) -> Folder {
    let folder = Folder::new(name);
    folder
        .file(
            "Cargo.toml",
            package("demo", "db.path = 'db'\nother = { path = 'other' }\ngone.path = 'gone'"),
        )
        .file("src/lib.rs", code)
        .file("db/Cargo.toml", package("db", "domain-types.path = '../domain'"))
        .file(
            "db/src/lib.rs",
            "pub use domain::Pet; pub type Row = Structx! { ..Pet, rank: u8 }; structx! { own }",
        )
        .file(
            "domain/Cargo.toml",
            package("domain-types", "demo.path = '..'\n[lib]\nname = 'domain'"),
        )
        .file(
            "domain/src/lib.rs",
            "mod pets; pub use pets::Pet; pub type Ring = Structx! { ..demo::Ring };",
        )
        .file("domain/src/pets.rs", "#[derive(Record)] pub struct Pet { pub id: u8, hidden: u8 }")
        .file("other/Cargo.toml", "[package\nname =")
        .file("other/src/lib.rs", "pub type Thing = Structx! { a: u8 };");
    folder
}

fn watches(folder: &Folder, file: &str) -> bool {
    folder.instructions().iter().any(|line| line.ends_with(file))
}

#[test]
fn a_sibling_is_read_only_where_a_base_leads() {
    let folder = workspace(
        "sibling-unread",
        "use db::*; type A = Structx! { a: u8 }; type B = Structx! { ..A };",
    );
    assert!(!watches(&folder, "db/Cargo.toml") && !watches(&folder, "db/src/lib.rs"));
    let folder = workspace("sibling-read", "use db::*; type B = Structx! { ..Row, b: u8 };");
    assert_eq!(folder.shapes(), "b+id+rank");
    assert!(watches(&folder, "domain/src/pets.rs") && !watches(&folder, "other/src/lib.rs"));
}

#[test]
fn a_missing_folder_a_broken_manifest_and_a_cycle_are_errors_of_the_base() {
    for (base, error) in [
        ("gone::Thing", "list the fields"),
        ("other::Thing", "list the fields"),
        ("db::Ring", "cycle"),
    ] {
        let folder =
            workspace("sibling-broken", &format!("pub type Ring = Structx! {{ ..{base} }};"));
        let mistakes = folder.file("db/src/lib.rs", "pub use domain::*;").index().mistakes;
        assert!(mistakes.len() == 1 && mistakes.first().unwrap().contains(error), "{mistakes:?}");
    }
}

#[test]
fn names_lead_where_rustc_takes_them() {
    let local = "#[derive(Record)] pub struct Thing { pub local: u8 }";
    for (code, shape) in [
        (format!("mod other {{ {local} }} type A = Structx! {{ ..::other::Thing }};"), "a"),
        (format!("mod other {{ {local} }} use ::other::Thing; type A = Structx! {{ ..Thing }};"), "a"),
        ("extern crate other as named; mod inner { type A = Structx! { ..named::Thing }; }".into(), "a"),
        (format!("{local} extern crate self as me; mod inner {{ type A = Structx! {{ ..me::Thing }}; }}"), "local"),
        (format!("{local} impl T for U {{ type Thing = Structx! {{ ..Thing }}; }}"), "local"),
        ("mod m { pub(self) struct Thing; } use {m::*, other::*}; type A = Structx! { ..Thing };".into(), "a"),
        ("use {db::*, other::*}; type A = Structx! { ..Thing };".into(), "a"),
    ] {
        let folder = workspace("sibling-names", &code);
        folder.file("other/Cargo.toml", package("other", "")).file("db/src/lib.rs", "pub(crate) struct Thing;");
        assert_eq!(folder.shapes(), shape, "{code}");
    }
}

#[test]
fn a_vendored_sibling_is_found_by_its_name() {
    let mut folder = Folder::new("vendored");
    folder
        .file("api/.cargo-checksum.json", "")
        .file("api/Cargo.toml", package("demo", "domain.path = '../model'"))
        .file("api/src/lib.rs", "type A = Structx! { ..domain::Pet };")
        .file("domain-0.1.0/Cargo.toml", package("domain", ""))
        .file("domain-0.1.0/src/lib.rs", "#[derive(Record)] pub struct Pet { pub id: u8 }");
    folder.0.root.push("api");
    assert_eq!(folder.shapes(), "id");
}

#[test]
#[cfg(unix)]
fn a_dependencys_path_climbs_by_its_text() {
    let folder = workspace("sibling-link", "type A = Structx! { ..domain::Pet };");
    folder.file("Cargo.toml", package("demo", "domain-types.path = 'link/../domain'"));
    std::os::unix::fs::symlink("db/src", folder.path("link")).unwrap();
    assert_eq!(folder.shapes(), "id");
}

#[test]
fn a_workspace_that_excludes_a_sibling_is_not_its_root() {
    let folder = Folder::new("excluded");
    let root = "[workspace]\ndependencies.model.path = 'right'";
    let nearer = "[workspace]\nexclude = ['db']\ndependencies.model.path = '../wrong'";
    folder
        .file("Cargo.toml", package("demo", &format!("db.path = 'nested/db'\n{root}")))
        .file("src/lib.rs", "type A = Structx! { ..db::Pet };")
        .file("nested/Cargo.toml", nearer)
        .file("nested/db/Cargo.toml", package("db", "model.workspace = true"))
        .file("nested/db/src/lib.rs", "pub use model::Pet;");
    for name in ["right", "wrong"] {
        let pet = format!("#[derive(Record)] pub struct Pet {{ pub {name}: u8 }}");
        folder.file(&format!("{name}/Cargo.toml"), package("model", ""));
        folder.file(&format!("{name}/src/lib.rs"), pet);
    }
    assert_eq!(folder.shapes(), "right");
}

#[test]
fn a_field_type_is_written_out_only_if_both_crates_must_have_one_version_of_its_crate() {
    for (own, theirs, is_one_crate) in
        [("0.4.1", "^0.4", true), ("0.4", "0.3", false), (">=0.4, <0.5", ">=0.3, <0.4", false)]
    {
        let folder = Folder::new("versions");
        folder
            .file("Cargo.toml", package("demo", &format!("db.path = 'db'\nhex = '{own}'")))
            .file("src/lib.rs", "#[extends(db::Fault)] struct Report {}")
            .file("db/Cargo.toml", package("db", &format!("hex = '{theirs}'")))
            .file("db/src/lib.rs", "#[derive(Record)] pub struct Fault { pub cause: hex::Error }");
        let [base, item] = ["db::Fault", "struct Report {}"].map(|text| text.parse().unwrap());
        let spread = tokens(Host::Compiler, &folder.index(), "extends", base, item).to_string();
        assert_eq!(spread.contains("hex"), is_one_crate, "{own}: {spread}");
    }
}
