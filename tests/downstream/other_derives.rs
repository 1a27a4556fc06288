//! Derived types beside diesel, validator, utoipa and serde_with.

use crate::keys::refuses;
use crate::package::{PROJECT, Package};

const SERDE: &str = "serde = { version = '1', features = ['derive'] }\nserde_json = '1'";

#[test]
#[ignore = "it builds SQLite; `.ci/run` runs it"]
fn a_model_in_one_crate_gives_its_request_and_reply_types_in_another() {
    let dependencies = format!(
        "{SERDE}
        diesel = {{ version = '2', default-features = false, features = ['sqlite'] }}
        libsqlite3-sys = {{ version = '0', features = ['bundled'] }}
        utoipa = '5'
        validator = {{ version = '0.20', features = ['derive'] }}"
    );
    let model = format!(
        "[package]\nname = 'model'\nedition = '2024'\n[dependencies]\nstructx-records.path = '{PROJECT}'\n{dependencies}"
    );
    let package = Package::new("shop");
    let api = include_str!("fixtures/shop_api.rs");
    package
        .features("'serde'")
        .manifest(&format!("model.path = 'model'\n{dependencies}"))
        .file("model/Cargo.toml", &model)
        .file("model/src/lib.rs", include_str!("fixtures/shop_model.rs"));
    let output = package.file("src/main.rs", api).cargo("run");
    assert!(output.0 && !output.1.contains("-->"), "{}", output.1);
    let output = package
        .file("src/main.rs", &api.replace("keep(serde, validate,", "keep(serde, validator,"))
        .cargo("check")
        .1;
    assert!(
        output.contains("did you mean `validate`") && output.contains("`display_name`, `email`"),
        "{output}"
    );
    let schema = r#"#[derive(Record, serde::Deserialize)] struct Tag { #[serde(rename = "type")] kind: u8 }
        #[extends(Tag)] #[derive(utoipa::ToSchema)] struct Published {}"#;
    let output = package.file("src/main.rs", &format!("{api} {schema}")).cargo("check").1;
    assert!(output.contains("`Tag::kind` has"), "{output}");

    let chain =
        "#[derive(Record, validator::Validate)] struct First { #[validate(email)] address: String }
        #[extends(First)] #[derive(Record)] struct Between {}
        #[extends(Between, WITHOUT)] #[derive(validator::Validate)] struct Last {}";
    let checked = |without| {
        let text = format!("{api} {}", chain.replace("WITHOUT", without));
        package.file("src/main.rs", &text).cargo("check")
    };
    let (is_built, output) = checked("");
    assert!(!is_built && output.contains("`First::address` has `#[validate(email)]`"), "{output}");
    let (is_built, output) = checked("without(validate)");
    assert!(is_built && !output.contains("accepts nothing"), "{output}");
}

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn a_patch_follows_serde_with_or_is_refused() {
    let package = Package::new("serde-with");
    package
        .features("'serde'")
        .manifest(&format!("{SERDE}\nserde_with = {{ version = '3', default-features = false, features = ['macros', 'std'] }}"));
    let text = |on_struct: &str, on_field: &str| {
        format!(
            r##"use structx::*; registry!();
            {on_struct} #[derive(Record, serde::Deserialize)] pub struct Order {{ {on_field} pub total: u64 }}
            #[extends(patch(Order))] #[derive(serde::Deserialize)] pub struct Patch {{}}
            #[test] fn text() {{ assert_eq!(serde_json::from_str::<Patch>(r#"{{"total": "5"}}"#).unwrap().total, Some(5)) }}"##
        )
    };
    let one_way = text(
        "#[serde_with::serde_as]",
        r#"#[serde_as(deserialize_as = "serde_with::DisplayFromStr")]"#,
    );
    package.file("src/lib.rs", &one_way).succeeds("test --lib");
    let kept = "#[extends(Order, keep(serde_as))] #[serde_with::serde_as] #[derive(serde::Deserialize)] pub struct Copy {}";
    package.file("src/lib.rs", &format!("{one_way} {kept}")).succeeds("check");
    let applied = text(r#"#[serde_with::apply(u64 => #[serde(rename = "sum")])]"#, "");
    refuses(&package, &applied, &["`total` in `Order`", "#[apply]"]);
}
