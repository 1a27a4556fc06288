//! Which other packages are read.

use crate::folder::Folder;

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
