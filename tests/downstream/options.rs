use crate::package::Package;

#[test]
fn further_derives_reach_every_record_and_take_the_place_of_a_features_impl() {
    let package = Package::new("derives");
    package
        .features("'serde'")
        .manifest("arbitrary = { version = '1', features = ['derive'] }\nserde = { \
             version = '1', features = ['derive'] }\nserde_json = '1'")
        .file(
            "build.rs",
            r#"fn main() { structx_build::Scan::new().derive("arbitrary::Arbitrary").derive("serde::Serialize").derive("Debug").run() }"#,
        )
        .file(
            "src/main.rs",
            r##"use arbitrary::Unstructured;
            structx::registry!();
            fn main() {
                let made: structx::Structx! { r#type: u8, a: u8 } = Unstructured::new(&[1, 2]).arbitrary().unwrap();
                let json = serde_json::to_string(&made).unwrap();
                assert_eq!(json, r#"{"a":1,"type":2}"#);
                assert_eq!(made, serde_json::from_str(&json).unwrap());
            }"##,
        );
    package.succeeds("run");
    package
        .file("build.rs", r#"fn main() { structx_build::Scan::new().derive("a::B, c::D").run() }"#);
    package.fails("check", 2, "the full path of one derive");
}

#[test]
fn generated_sources_are_scanned_without_endless_rebuilds() {
    let package = Package::new("generated");
    package
        .file(
            "build.rs",
            r#"fn main() {
                let path = std::path::Path::new(&std::env::var("OUT_DIR").unwrap()).join("made.rs");
                let text = "const MADE: u8 = structx::structx! { made: 3 }.made; \
                     #[derive(structx::Record)] struct Row { id: u8 }";
                std::fs::write(&path, text).unwrap();
                println!("cargo::rustc-env=MADE={}", path.display());
                structx_build::Scan::new().path(path).run();
            }"#,
        )
        .file(
            "src/main.rs",
            r#"use structx::*;
            registry!();
            include!(env!("MADE"));
            fn main() {
                let row: Structx! { ..Row, extra: u8 } = reshape!(_ { extra: MADE, ..Row { id: 1 } });
                assert_eq!(row.id + row.extra, 4);
            }"#,
        );
    package.succeeds("run");
    assert!(!package.succeeds("build").contains("Compiling generated"));
}

#[test]
fn a_derive_that_would_confuse_two_records_is_refused() {
    let package = Package::new("utoipa-for-records");
    package
        .file(
            "build.rs",
            r#"fn main() { structx_build::Scan::new().derive("utoipa::ToSchema").run() }"#,
        )
        .file("src/lib.rs", "");
    package.fails("check", 2, "utoipa would publish one schema");
}

#[test]
fn a_base_follows_the_packages_features() {
    let package = Package::new("configured");
    package.manifest("[features]\nmore = []").file(
        "src/main.rs",
        r#"structx::registry!();
        #[derive(structx::Record)]
        struct Base { a: u8, #[cfg(all(feature = "more", any(unix, windows)))] b: u8 }
        fn main() { print!("{:?}", <structx::Structx! { ..Base }>::default()) }"#,
    );
    assert!(package.succeeds("run").starts_with("structx! { a: 0 }"));
    assert!(package.succeeds("run --features more").starts_with("structx! { a: 0, b: 0 }"));
}

#[test]
fn a_style_of_keys_reaches_serde_and_schemars_and_keeps_the_order() {
    let styled =
        |style| format!("fn main() {{ structx_build::Scan::new().rename_all({style:?}).run() }}");
    let package = Package::new("styled");
    package.features("'serde', 'schemars'").manifest("serde_json = '1'\nschemars = '1'");
    package.file("build.rs", &styled("camelCase")).file(
        "src/main.rs",
        r##"structx::registry!();
        type Row = structx::Structx! { user_id: u8, usera: u8, last_seen?: u8 };
        fn main() {
            let json = r#"{"lastSeen":1,"userId":2,"usera":3}"#;
            assert_eq!(serde_json::to_string(&serde_json::from_str::<Row>(json).unwrap()).unwrap(), json);
            assert_eq!(schemars::schema_for!(Row).as_value()["required"], serde_json::json!(["userId", "usera"]));
        }"##,
    );
    package.succeeds("run");
    let colliding = "structx::registry!(); fn main() { structx::structx! { a_1: 1, a1: 2 }; }";
    package.file("src/main.rs", colliding).fails("check", 1, "both have the key `a1`");
    let output = package.file("build.rs", &styled("camel")).cargo("check").1;
    assert!(output.contains("the styles are"), "{output}");
}

#[test]
fn a_derive_reaches_unions_unless_it_is_for_records() {
    Package::new("derives-for-unions")
        .manifest("arbitrary = { version = '1', features = ['derive'] }")
        .file(
            "build.rs",
            r#"fn main() { structx_build::Scan::new().derive("arbitrary::Arbitrary").derive_for_records("Default").run() }"#,
        )
        .file(
            "src/main.rs",
            "use structx::*; registry!();
            fn main() {
                let made: Enumx! { On(u8), Off } = arbitrary::Unstructured::new(&[0; 4]).arbitrary().unwrap();
                assert_eq!(format!(\"{made:?} {}\", <Structx! { a: u8 }>::default().a), \"Off 0\");
            }",
        )
        .succeeds("run");
}

#[test]
fn serdes_derives_without_the_feature_refuse_only_optional_fields() {
    let package = Package::new("derives-without-the-feature");
    package.manifest("serde = { version = '1', features = ['derive'] }\nserde_json = '1'").file(
        "build.rs",
        r#"fn main() { structx_build::Scan::new().derive("serde::Serialize").derive("serde::Deserialize").run() }"#,
    );
    let with = |statement: &str| {
        let text = format!(
            "structx::registry!(); type Patch = structx::Structx! {{ note?: Option<u8> }};
            fn main() {{ let _ = Patch::default(); {statement}.unwrap(); }}"
        );
        package.file("src/main.rs", &text)
    };
    with("serde_json::to_string(&structx::structx! { id: 1 })").succeeds("check");
    with("serde_json::to_string(&Patch::default())").fails("check", 1, "needs the feature `serde`");
    with("serde_json::from_str::<Patch>(\"\")").fails("check", 2, "needs the feature `serde`");
}

#[test]
fn a_doc_file_is_found_through_cargos_variables() {
    Package::new("readme")
        .replace_in_manifest("edition = '2024'", "edition = '2021'\nreadme = 'INTRO.md'")
        .file("INTRO.md", "```\nassert_eq!(structx::structx! { shown: 1 }.shown, 1);\n```")
        .file(
            "src/lib.rs",
            r#"#![doc = include_str!(concat!("../", env!("CARGO_PKG_README")))] structx::registry!();"#,
        )
        .succeeds("test --doc");
}
