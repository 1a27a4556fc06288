//! No key changes in silence.

use crate::package::Package;

const BASE: &str = r#"#![allow(dead_code)] use structx::*; registry!();
    #[derive(Record, serde::Serialize, serde::Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Account {
        id: u8,
        nick_name: Option<u8>,
        #[serde(skip_deserializing)] balance: u8,
        #[serde(deserialize_with = "serde::Deserialize::deserialize")] pin: u8,
    }
    #[derive(Record)] struct Plain { note: Option<u8>, count: u8 }"#;

const DERIVES: &str = "#[derive(serde::Serialize, serde::Deserialize)]";

#[track_caller]
pub fn warns(package: &Package, items: &str, words: &[&str]) {
    let (is_success, output) = package.file("src/lib.rs", items).cargo("check");
    let warnings: Vec<&str> =
        output.lines().filter(|line| line.starts_with("warning: use of")).collect();
    assert!(is_success && warnings.len() == 1, "{output}");
    assert!(words.iter().all(|word| warnings[0].contains(word)), "{output}");
}

#[test]
fn a_lost_key_or_null_is_one_warning() {
    let package = &Package::new("lost-keys");
    package.manifest("serde = { version = '1', features = ['derive'] }");
    let losing = [
        (
            "type Copy = Structx! { ..Account };".to_owned(),
            &["`nick_name` (its key), `balance` (skip_deserializing), `pin`", "patch(Account)"][..],
        ),
        (
            format!("#[extends(Account, keep(serde))] {DERIVES} struct Copy {{}}"),
            &["`nick_name` (its key) other", "rename_all"],
        ),
        (
            format!("#[extends(?Plain)] {DERIVES} struct Patch {{}}"),
            &["for `note` as absent", "patch(Plain)"],
        ),
    ];
    package
        .file("src/lib.rs", &format!("{BASE} {} {}", losing[0].0, losing[2].0))
        .succeeds("check");
    package.file(
        "src/lib.rs",
        &format!("{BASE} #[extends(patch(Plain))] struct Patch {{}} fn f(_: Patch) {{}}"),
    );
    package.fails("check", 1, "needs the feature `serde`");

    package.features("'serde'");
    for (items, words) in &losing {
        warns(package, &format!("{BASE} {items}"), words);
    }
    let quiet = format!(
        r#"{BASE} type Listed = Structx! {{ ..Account {{ nick_name, pin }} }};
        type Same = Structx! {{ ..Account - {{ nick_name, balance, pin }} }};
        #[extends(Account)] struct NeverStored {{}}
        #[extends(Account, keep(serde))] {DERIVES} #[serde(rename_all = "camelCase")] struct Kept {{}}
        #[extends(patch(Account), patch(Plain))] {DERIVES} struct Patch {{}}"#
    );
    package.file("src/lib.rs", &quiet).succeeds("clippy");
}

#[test]
fn another_crates_keys_and_marks_are_not_lost_in_silence() {
    let text = "structx::registry!(); pub type Visit = structx::Structx! { paid_at: u8, id: u8 };
        pub type Draft = structx::Structx! { note?: u8, id: u8 };";
    Package::new("keys-below").file("src/lib.rs", text);
    let package = &Package::new("keys-above");
    package
        .features("'serde'")
        .manifest("below = { path = '../keys-below', package = 'keys-below' }");
    let listing =
        "structx::registry!(); pub type Own = structx::Structx! { ..below::Draft { id, NOTE } };";
    warns(package, &listing.replace("NOTE", "note"), &["list it as `note?`"]);
    package.file("src/lib.rs", &listing.replace("NOTE", "note?")).succeeds("clippy");

    let adopting =
        "structx::registry!(below); pub type Reply = structx::Structx! { paid_at: u8, id: u8 };";
    package.file("src/lib.rs", adopting).succeeds("check");
    package.file(
        "build.rs",
        r#"fn main() { structx_build::Scan::new().rename_all("camelCase").run() }"#,
    );
    warns(package, adopting, &["stores `paid_at` under", "`below`", "rename_all"]);
}

#[test]
fn what_a_patch_cannot_honour_is_an_error() {
    let package = Package::new("unpatchable");
    package.features("'serde'").manifest("serde = { version = '1', features = ['derive'] }");
    for (base, fields, error) in [
        ("#[serde(transparent)] struct Base { a: u8 }", "", "has `serde(transparent)`"),
        ("struct Base { #[serde(flatten)] a: std::ops::Range<u8> }", "", "no key of its own"),
        ("struct Base { #[serde(skip)] a: u8 }", "{ a }", "serde does not read it"),
    ] {
        let text = format!(
            "{BASE} #[derive(Record)] {DERIVES} {base} #[extends(patch(Base {fields}))] struct Patch {{}}"
        );
        package.file("src/lib.rs", &text).fails("check", 1, error);
    }
}

#[test]
fn rustc_confirms_the_attributes_that_are_used() {
    let package = Package::new("confirmed");
    package.features("'serde'").manifest("serde = { version = '1', features = ['derive'] }");
    let text = |derived: &str| {
        format!(
            r#"#![allow(dead_code)] use structx::*; registry!();
            #[derive(Record)] {DERIVES} struct Base {{ a: u8, #[cfg_attr(any(), serde(skip))] b: u8,
            #[cfg_attr(clippy, serde(rename = "x"))] c: u8 }} {derived}"#
        )
    };
    for way in ["#[extends(patch(BASE))] struct New {}", "type New = Structx! { ..BASE };"] {
        package.file("src/lib.rs", &text(&way.replace("BASE", "Base - { c }"))).succeeds("clippy");
        let output =
            package.file("src/lib.rs", &text(&way.replace("BASE", "Base"))).cargo("clippy").1;
        assert_eq!(output.matches("the attributes of").count(), 1, "{output}");
        assert!(output.contains("`c` in `Base`") && output.contains("`cfg_attr`"), "{output}");
    }
}

#[test]
fn options_that_rustc_cannot_confirm_are_a_warning_where_they_are_used() {
    let package = &Package::new("unconfirmed");
    package.features("'serde'").manifest("serde = { version = '1', features = ['derive'] }");
    let bases = format!(
        "#![allow(dead_code)] use structx::*; registry!();
        #[derive(Record)] {DERIVES} struct Page<T> {{ a: T, #[cfg_attr(test, serde(skip))] b: u8 }}
        #[derive(Record)] {DERIVES} struct Outer {{ #[serde(flatten)] #[record(flatten)] page: Page<u8> }}
        #[derive(Union)] {DERIVES} enum Choice {{ A, #[cfg_attr(test, serde(skip))] B }}"
    );
    for (way, name) in [
        ("type New = Structx! { ..Page<u8> OMITTED };", "b"),
        ("#[extends(patch(Outer OMITTED))] struct New {}", "b"),
        ("type New = Enumx! { ..Choice OMITTED };", "B"),
    ] {
        let text = |omitted: &str| format!("{bases} {}", way.replace("OMITTED", omitted));
        warns(package, &text(""), &["`cfg_attr`", &format!("to `{name}` that")]);
        package.file("src/lib.rs", &text(&format!("- {{ {name} }}"))).succeeds("check");
    }
}

#[test]
fn an_alias_hides_no_derive_and_no_option() {
    let package = &Package::new("aliased");
    package.features("'serde'").manifest("serde = { version = '1', features = ['derive'] }");
    let derive =
        "use serde::Deserialize as Read; #[extends(Account)] #[derive(Read)] struct New {}";
    warns(package, &format!("{BASE} {derive}"), &["`balance` (skip_deserializing)"]);
    let option = "type Maybe = Option<u8>; #[extends(patch(Plain))] #[derive(Record)] struct New { note: Maybe }";
    warns(package, &format!("{BASE} {option}"), &["an empty patch would set `note`"]);
}

#[test]
fn a_kept_function_that_the_build_script_cannot_see_is_still_the_bases() {
    let package = &Package::new("unseen-function");
    package.manifest("serde = { version = '1', features = ['derive'] }\nserde_json = '1'");
    let text = |import: &str| {
        format!(
            r#"#![allow(dead_code)] structx::registry!();
            macro_rules! define {{ () => {{ pub fn id() -> u32 {{ 1 }} }} }}
            mod model {{ {import} #[derive(structx::Record)] {DERIVES} pub struct Job {{ #[serde(default = "id")] pub by: u32 }} }}
            fn id() -> u32 {{ 0 }}
            #[structx::extends(model::Job, keep(serde))] {DERIVES} struct New {{}}
            #[test] fn read() {{ assert_eq!(serde_json::from_str::<New>("{{}}").unwrap().by, 1) }}"#
        )
    };
    package.file("src/lib.rs", &text("define!();")).succeeds("test --lib");
    package.file("src/lib.rs", &text("use std::process::*;"));
    package.fails("check", 1, "`id`, which is another item here");
}
