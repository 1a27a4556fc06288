//! A derived type loses nothing of its base unless its author says so.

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

/// The items give one error with these words, which no `allow` ends.
#[track_caller]
pub fn refuses(package: &Package, items: &str, words: &[&str]) {
    let output = package
        .file("src/lib.rs", &format!("#![allow(warnings, deprecated)] {items}"))
        .fails("check", 1, "");
    assert!(words.iter().all(|word| output.contains(word)), "{output}");
}

#[test]
fn a_lost_key_or_null_is_one_error_until_it_is_accepted() {
    let package = &Package::new("lost-keys");
    package.manifest("serde = { version = '1', features = ['derive'] }");
    let losing = [
        (
            "type Copy = Structx! { ..Account, WITHOUT };".to_owned(),
            &[
                "`Account::nick_name` has the key",
                "`Account::balance` has `#[serde(skip_deserializing)]`",
                "`Account::pin`",
            ][..],
        ),
        (
            format!("#[extends(Account, keep(serde), WITHOUT)] {DERIVES} struct Copy {{}}"),
            &["`Account::nick_name`", r#"put `#[serde(rename_all = "camelCase")]` on `Copy`"#],
        ),
        (
            format!("#[extends(?Plain, WITHOUT)] {DERIVES} struct Patch {{}}"),
            &["`Plain::note` is an `Option`", "patch(Plain)"],
        ),
        (
            format!(
                "type Maybe = Option<u8>; #[derive(Record)] struct Aliased {{ note: Maybe }} #[extends(?Aliased, WITHOUT)] {DERIVES} struct Patch {{}}"
            ),
            &["`Aliased::note` is an `Option`"],
        ),
        (
            format!(
                "#[derive(Union)] {DERIVES} enum Choice {{ A, #[serde(skip)] B }} type Copy = Enumx! {{ ..Choice, WITHOUT }};"
            ),
            &["`Choice::B` has `#[serde(skip)]`"],
        ),
    ];
    package
        .file("src/lib.rs", &format!("{BASE} {}", losing[0].0.replace("WITHOUT", "")))
        .succeeds("check");
    package.file(
        "src/lib.rs",
        &format!("{BASE} #[extends(patch(Plain))] struct Patch {{}} fn f(_: Patch) {{}}"),
    );
    package.fails("check", 1, "needs the feature `serde`");

    package.features("'serde'");
    for (items, words) in &losing {
        refuses(
            package,
            &format!("{BASE} {}", items.replace("WITHOUT", "")),
            &[words, &["without(serde)"][..]].concat(),
        );
        refuses(
            package,
            &format!("{BASE} {}", items.replace("WITHOUT", "without(validate)")),
            words,
        );
        package
            .file("src/lib.rs", &format!("{BASE} {}", items.replace("WITHOUT", "without(serde)")))
            .succeeds("clippy");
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
fn a_type_in_between_hides_no_loss() {
    let package = &Package::new("lost-on-the-way");
    package.manifest("serde = { version = '1', features = ['derive'] }");
    let chain = |between: &str, last: &str| format!("{BASE} {between} {last}");
    let last = format!("#[extends(Between)] {DERIVES} struct Last {{}}");
    let words = ["`Account::balance` has `#[serde(skip_deserializing)]`", "through `Between`"];
    let plain = "#[extends(Account)] #[derive(Record)] struct Between {}";
    refuses(package, &chain(plain, &last), &words);
    refuses(package, &chain("type Between = Structx! { ..Account };", &last), &words);

    let accepting = plain.replace("(Account)", "(Account, without(serde))");
    let listing = plain.replace("(Account)", "(Account { balance, pin })");
    for items in [
        chain(&accepting, &last),
        chain(&listing, &last),
        chain(plain, &last.replace("(Between)", "(Between, without(serde))")),
        chain(plain, &last.replace("(Between)", "(Between - { balance, pin })")),
        chain(plain, "#[extends(Between)] #[derive(serde::Serialize)] struct OnlyWritten {}"),
    ] {
        package.file("src/lib.rs", &items).succeeds("check");
    }

    package.features("'serde'");
    refuses(package, &chain(plain, "type Last = Structx! { ..Between };"), &words);
    refuses(
        package,
        &chain(plain, "#[extends(patch(Between))] #[derive(serde::Deserialize)] struct Last {}"),
        &words,
    );
}

#[test]
fn a_loss_that_only_the_feature_causes_spares_a_dependency() {
    let package = &Package::new("capped");
    package.features("'serde'").manifest("serde = { version = '1', features = ['derive'] }");
    package.file("src/lib.rs", &format!("{BASE} type Copy = Structx! {{ ..Account }};"));
    // cargo passes this flag for a dependency from git or a registry.
    package.succeeds("rustc --profile=check -- --cap-lints=allow");
    package.fails("check", 1, "does not inherit");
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
    refuses(package, &listing.replace("NOTE", "note"), &["list it as `note?`"]);
    package.file("src/lib.rs", &listing.replace("NOTE", "note?")).succeeds("clippy");

    let adopting =
        "structx::registry!(below); pub type Reply = structx::Structx! { paid_at: u8, id: u8 };";
    package.file("src/lib.rs", adopting).succeeds("check");
    package.file(
        "build.rs",
        r#"fn main() { structx_build::Scan::new().rename_all("camelCase").run() }"#,
    );
    refuses(package, adopting, &["stores `paid_at` under", "`below`", "rename_all"]);
    package
        .file("src/lib.rs", &adopting.replace("(below)", "(below, without(serde))"))
        .succeeds("clippy");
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
fn options_that_rustc_cannot_confirm_are_refused_where_they_are_used() {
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
        refuses(package, &text(""), &["`cfg_attr`", &format!("::{name}` options")]);
        package.file("src/lib.rs", &text(&format!("- {{ {name} }}"))).succeeds("check");
    }
}

#[test]
fn an_alias_hides_no_derive_and_no_option() {
    let package = &Package::new("aliased");
    package.features("'serde'").manifest("serde = { version = '1', features = ['derive'] }");
    let derive =
        "use serde::Deserialize as Read; #[extends(Account)] #[derive(Read)] struct New {}";
    refuses(package, &format!("{BASE} {derive}"), &["`Account::balance`"]);
    let option = "type Maybe = Option<u8>; #[extends(patch(Plain))] #[derive(Record)] struct New { note: Maybe }";
    refuses(package, &format!("{BASE} {option}"), &["an empty patch would set `note`"]);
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
