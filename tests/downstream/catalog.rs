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

    let second = r#"use structx::*; registry!(levels); fn main() { print!("{}", enumx!(TooBig(1u8))) }
        #[derive(Union, Debug, thiserror::Error)] #[union(catalog)]
        pub enum Mine { #[error("too much")] TooBig(u8) }"#;
    assert_eq!(package.file("src/main.rs", second).succeeds("run --quiet"), "too much");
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

/// A crate of the three layers. `items` follow its catalog, which has an `Io` and one tag of its own.
fn layer(name: &str, own: &str, below: &[&str], items: &str) -> Package {
    let package = Package::new(name);
    package.manifest("thiserror = '2'");
    for below in below {
        package.manifest(&format!("{below}.path = '../{below}'"));
    }
    let text = format!(
        r#"use structx::*; registry!();
        #[derive(Union, Debug, thiserror::Error)] #[union(catalog)]
        pub enum Error {{ #[error("{name}: i/o")] Io(#[from] std::io::Error), {own} }} {items}"#
    );
    package.file("src/lib.rs", &text);
    package
}

#[test]
fn three_layers_say_what_wrapping_enums_say() {
    let parse = r#"#[error("disk: bad page")] Page(#[from] core::num::ParseIntError)"#;
    layer(
        "disk",
        parse,
        &[],
        r#"pub fn read() -> Result<u8, Enumx! { ..Error { Page } }> { Ok("x".parse()?) }"#,
    );
    layer(
        "store",
        r#"#[error("store: no key {key}")] Absent { key: u8 }"#,
        &["disk"],
        r#"pub type Failure = Enumx! { ..Error { Absent }, ..disk::Error { Page } };
        pub fn get(key: u8) -> Result<u8, Failure> { if key > 0 { Err(enumx!(Absent { key }))? } Ok(disk::read()?) }
        #[derive(Debug, thiserror::Error)] pub enum Wrapping {
            #[error(transparent)] Disk(#[from] disk::Error),
            #[error("store: no key {key}")] Absent { key: u8 },
        }
        pub fn wrapped(key: u8) -> Result<u8, Wrapping> {
            if key > 0 { Err(Wrapping::Absent { key }) } else { Ok("x".parse().map_err(disk::Error::from)?) }
        }"#,
    );
    let web = r#"fn serve(key: u8) -> Result<u8, Enumx! { ..Error, ..store::Failure }> {
            match key { 2 => Err(std::io::Error::other("reset"))?, 3 => Ok("".parse()?), _ => Ok(store::get(key)?) }
        }
        pub fn check() {
            use std::error::Error;
            let chain = |it: &dyn Error| std::iter::successors(Some(it), |it| (*it).source()).map(|it| format!("{it}; ")).collect::<String>();
            for key in 0..2 { assert_eq!(chain(&serve(key).unwrap_err()), chain(&store::wrapped(key).unwrap_err())); }
            print!("{}{}", chain(&serve(2).unwrap_err()), serve(3).unwrap_err());
        }"#;
    let package = layer("web", r#"#[error("denied")] Denied"#, &["store"], web);
    package.file("src/main.rs", "fn main() { web::check() }");
    assert_eq!(package.succeeds("run --quiet"), "web: i/o; reset; disk: bad page");

    let user = Package::new("two-catalogs");
    user.manifest("disk.path = '../disk'\nstore.path = '../store'");
    let with = |text: &str| user.file("src/lib.rs", &format!("use structx::*; {text}"));
    with("registry!(disk, store); pub type Quiet = Enumx! { Late };").succeeds("check");
    with("registry!(disk, store); pub type Both = Enumx! { Io(std::io::Error), Late };").fails(
        "check",
        1,
        "in two catalogs",
    );
    with("registry!(); pub type Both = Enumx! { ..disk::Error, ..store::Error };").fails(
        "check",
        1,
        "in two catalogs",
    );
    let output = with("registry!(); macro_rules! m { ($base:ty) => { pub type Unread = Enumx! { ..$base { Io(_) } }; } } m!(disk::Error);").cargo("check").1;
    assert!(output.contains("without(error)") && output.contains("registry!"), "{output}");
}

#[test]
fn unions_that_overlap_cost_what_their_tags_cost() {
    let spreads = (2..30).map(|at| {
        format!(
            "type E{at} = Enumx! {{ ..E{}, ..E{}, T{at}(Box<dyn std::error::Error>) }};",
            at - 1,
            at - 2
        )
    });
    let text = format!(
        "use structx::*; registry!(); type E0 = Enumx! {{ T0(u8) }}; type E1 = Enumx! {{ ..E0, T1(u8) }}; {}
        fn main() {{ print!(\"{{}}\", E29::from(enumx!(T0(1)))) }}",
        spreads.collect::<String>()
    );
    assert_eq!(
        Package::new("overlapping").file("src/main.rs", &text).succeeds("run --quiet"),
        "T0: 1"
    );
    let arms = (0..1025).map(|at| format!("T{at} => 1,")).collect::<String>();
    let text =
        format!("use structx::*; registry!(); fn main() {{ matchx!(enumx!(T0) {{ {arms} }}); }}");
    Package::new("many-arms").file("src/main.rs", &text).fails("check", 1, "at most 1,024 tags");
}
