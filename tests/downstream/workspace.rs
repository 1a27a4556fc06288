//! The public types of a path dependency are bases.

use crate::package::{PROJECT, Package};

const MODEL: &str = r#"use structx::{Record as Fields, *};
    mod ids { #[derive(Debug, Default, PartialEq)] pub struct Id(pub u8); }
    #[derive(Fields, Default, serde::Deserialize)]
    #[serde(rename_all = "camelCase")]
    pub struct Pet {
        #[serde(skip)] pub id: ids::Id,
        pub pet_name: String,
        #[record(optional)] pub age: Option<u8>,
        #[cfg(feature = "chips")] pub chip: u8,
        #[record(skip, default)] pub(crate) cache: u8,
    }
    #[derive(Union)] pub enum Failure { Lost(u8), Late, #[cfg(feature = "chips")] Unread }"#;

/// A workspace whose root uses `model` as `pets`. `model` has no build script.
fn workspace(name: &str) -> Package {
    let package = Package::new(name);
    let serde = "serde = { version = '1', features = ['derive'] }";
    let manifest = format!(
        "[package]\nname = '{name}-model'\nedition = '2024'\n[features]\nchips = []\nall = ['chips']\n\
         [dependencies]\n{serde}\nstructx-records = {{ path = '{PROJECT}' }}"
    );
    package
        .features("'serde'")
        .manifest(&format!(
            "{serde}\nserde_json = '1'\npets.workspace = true\n\
             [workspace.dependencies]\npets = {{ path = 'model', package = '{name}-model' }}"
        ))
        .file("model/Cargo.toml", &manifest)
        .file("model/src/lib.rs", "#![allow(dead_code)] mod pet; pub use pet::*;")
        .file("model/src/pet.rs", MODEL);
    package
}

fn program(body: &str) -> String {
    format!("#![allow(dead_code)] use pets::*; use structx::*; registry!(); fn main() {{ {body} }}")
}

#[test]
fn a_siblings_types_are_bases_in_every_macro_on_every_system() {
    let body = r##"
        type New = Structx! { ..Pet - { id }, pet_name: Option<String> };
        #[extends(Pet)] #[derive(Record)] struct Owned { owner: u8 }
        #[derive(Record)] struct Visit { #[record(flatten)] pet: pets::Pet }
        #[extends(patch(Pet))] #[derive(Record, serde::Deserialize)] struct Patch {}
        let new = New::default();
        let pet = reshape!(Pet { id: Default::default(), pet_name: new.pet_name.unwrap_or_default(), ..new });
        let mut visit: Visit = reshape!(Owned { owner: 1, ..pet }).reshape();
        assign(&mut visit, serde_json::from_str::<Patch>(r#"{"petName":"Rex"}"#).unwrap());
        let failure: Enumx! { ..Failure { Lost }, Late } = Failure::Lost(1).widen();
        let listed: Structx! { ..Pet { age }, without(serde) } = structx! { age: None };
        print!("{:?} {failure} {listed:?}", visit.reshape::<Structx! { ..Pet, without(serde) }>());"##;
    let package = workspace("siblings");
    let printed = package.file("src/main.rs", &program(body)).succeeds("run --quiet");
    assert_eq!(
        printed,
        r#"structx! { age?: None, id: Id(0), pet_name: "Rex" } Lost: 1 structx! { age: None }"#
    );
    assert!(!package.succeeds("build").contains("Compiling"));
    package
        .file("model/src/pet.rs", &MODEL.replace("pub pet_name", "pub tail: bool, pub pet_name"));
    assert!(package.succeeds("run --quiet").contains("tail: false"));
}

#[test]
fn a_wrong_guess_at_its_features_is_refused() {
    let package = workspace("sibling-features");
    let package = package.file(
        "src/main.rs",
        &program(r#"print!("{:?}", <Structx! { ..Pet, without(serde) }>::default())"#),
    );
    let output =
        package.fails("check --features pets/chips", 3, "not those that the build script found");
    assert!(
        output.contains("`chip` has `cfg(feature = \"chips\")`")
            && output.contains("list the fields"),
        "{output}"
    );
    package.replace_in_manifest(
        "pets.workspace = true",
        "pets = { workspace = true, features = ['all'] }",
    );
    assert!(package.succeeds("run --quiet").contains("chip: 0"));
}

#[test]
fn a_wrong_guess_at_a_unions_tags_is_refused() {
    let package = workspace("sibling-tags");
    let body = r#"fn show(lost: Enumx! { ..Failure - { Late } }) { print!("{lost}") } show(enumx!(Lost(1)));"#;
    let package = package.file("src/main.rs", &program(body));
    assert_eq!(package.succeeds("run --quiet"), "Lost: 1");
    let output = package.fails(
        "check --features pets/chips",
        1,
        "are not those that the build script found",
    );
    assert!(
        output.contains("`Unread` has `cfg(feature") && output.contains("list the tags"),
        "{output}"
    );
}

#[test]
fn a_dev_dependencys_features_count_in_each_test_and_nowhere_else() {
    let text = "#![allow(dead_code)] use structx::*; registry!();
        #[cfg(test)] type Chipped = Structx! { ..pets::Pet - { id }, without(serde) };
        #[cfg(test)] fn chipped() -> Structx! { ..pets::Pet - { age }, without(serde) } { <Structx! { ..pets::Pet - { age }, without(serde) }>::default() }
        #[test] fn chip() { assert_eq!(<Structx! { ..pets::Pet, without(serde) }>::default().chip + chipped().chip, Chipped::default().chip) }
        #[cfg(not(test))] fn plain(pet: Structx! { ..pets::Pet - { id }, without(serde) }) { let structx! { age?: _, pet_name: _ } = pet; }";
    let package = workspace("sibling-dev-features");
    package
        .manifest("[dev-dependencies]\npets = { workspace = true, features = ['chips'] }")
        .file("src/lib.rs", text);
    package.succeeds("check");
    package.succeeds("test --lib");
}

#[test]
fn a_sibling_may_include_from_its_own_folder_on_every_system() {
    workspace("including")
        .file(
            "model/src/lib.rs",
            r#"include!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/pet.rs"));"#,
        )
        .file("model/src/pet.rs", "#[derive(structx::Record)] pub struct Pet { pub id: u8 }")
        .file(
            "src/lib.rs",
            "structx::registry!(); pub type Copied = structx::Structx! { ..pets::Pet, without(serde) };",
        )
        .succeeds("check");
}

#[test]
fn a_siblings_type_is_not_spelt_through_a_crate_that_differs_here() {
    for (name, own) in [
        ("other-version", "ids.path = 'new'"),
        ("tests-only", "[dev-dependencies]\nids.path = 'old'"),
    ] {
        let package = Package::new(name);
        for (folder, version, inside) in [("old", 1, "u8"), ("new", 2, "u64")] {
            package
                .file(
                    &format!("{folder}/Cargo.toml"),
                    &format!(
                        "[package]\nname = 'ids'\nversion = '{version}.0.0'\nedition = '2024'"
                    ),
                )
                .file(&format!("{folder}/src/lib.rs"), &format!("pub struct Id(pub {inside});"));
        }
        let model = format!(
            "[package]\nname = 'model'\nedition = '2024'\n[dependencies]\nids.path = '../old'\nstructx-records.path = '{PROJECT}'"
        );
        package
            .replace_in_manifest("[workspace]", "[workspace]\nexclude = ['old', 'new']")
            .manifest(&format!("model.path = 'model'\n{own}"))
            .file("model/Cargo.toml", &model)
            .file("model/src/lib.rs", "use ids::Id; #[derive(structx::Record)] pub struct Pet { pub id: Id }")
            .file("src/lib.rs", "structx::registry!(); #[structx::extends(model::Pet)] pub struct Dog {} pub fn id(it: structx::Structx! { ..model::Pet }) -> u8 { it.id.0 }")
            .succeeds("check");
    }
}
