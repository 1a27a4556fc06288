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
