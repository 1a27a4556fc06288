//! A catalog of tags, beyond the crate that has it.

use crate::package::Package;

const LIBRARY: &str = r#"#![no_std] #![deny(warnings, clippy::pedantic)] structx::registry!();
    #[derive(structx::Union, Debug, thiserror::Error)]
    #[union(catalog)]
    pub enum Error {
        #[error("not a number")] Bad(#[from] core::num::ParseIntError),
        #[error("{0} is more than 9")] TooBig(u8),
    }"#;

fn library(name: &str) -> Package {
    let library = Package::new(name);
    library
        .manifest("thiserror = { version = '2', default-features = false }")
        .file("src/lib.rs", LIBRARY);
    library
}

#[test]
fn adoption_brings_messages_causes_and_conversions() {
    library("levels").succeeds("clippy");
    let program = r#"use structx::*; use std::error::Error as _; registry!(levels);
        fn parse(text: &str) -> Result<u8, Enumx! { Bad(std::num::ParseIntError), Late }> { Ok(text.parse()?) }
        fn main() {
            let error = parse("x").unwrap_err();
            print!("{error}; {}; {}", error.source().unwrap(), enumx!(TooBig(12u8)));
        }"#;
    let package = Package::new("adopts-levels");
    package
        .manifest("levels = { path = '../levels' }\nthiserror = '2'")
        .file("src/main.rs", program);
    assert_eq!(
        package.succeeds("run --quiet"),
        "not a number; invalid digit found in string; 12 is more than 9"
    );

    let second = r#"use structx::*; registry!(levels); fn main() {}
        #[derive(Union, Debug, thiserror::Error)] #[union(catalog)]
        pub enum Mine { #[error("too much")] TooBig(u8) }"#;
    let output = package.file("src/main.rs", second).fails("check", 1, "`TooBig`");
    assert!(output.contains("levels::Error") && output.contains("Mine"), "{output}");
}

#[test]
fn a_binary_beside_a_library_is_told_to_move_its_catalog() {
    let binary = r#"#[derive(structx::Union, Debug, thiserror::Error)] #[union(catalog)]
        enum Mine { #[error("late")] Late } fn main() {}"#;
    library("two-targets").file("src/main.rs", binary).fails(
        "check",
        1,
        "a catalog must be there too",
    );
}
