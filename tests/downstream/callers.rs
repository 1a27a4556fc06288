//! The users of a library need no build script, no registry and no dependency on this project.

use crate::package::Package;
use std::fs;

const LIBRARY: &str = "
    pub use structx::{Record, Union, args, assign, cloned, matchx, reshape};
    pub use structx;
    use structx::{Enumx, Structx, named_args};
    structx::registry!();
    #[named_args] pub fn area(width: u32, height: u32) -> u32 { width * height }
    #[named_args] pub fn address(host: &str, #[default(80)] port: u16) -> String { format!(\"{host}:{port}\") }
    pub type Patch = Structx! { name?: String, age?: u8 };
    pub type Failure = Enumx! { Empty, Bad(u8) };
";

const CALLS: &str = "
    #[derive(Record)] #[record(crate = LIBRARY::structx)] struct Person { name: String, age: u8 }
    #[derive(Record)] #[record(crate = LIBRARY::structx)] struct Name { name: String }
    #[derive(Union)] #[union(crate = LIBRARY::structx)] enum Fault { Empty, Bad(u8), Late }
    fn main() {
        assert_eq!(area(args! { height: 2, width: 3, .. }), 6);
        assert_eq!(address(args! { host: &String::from(\"a\"), .. }), \"a:80\");
        let mut person = Person { name: \"p\".into(), age: 1 };
        assign(&mut person, reshape!(Patch { age: 2, .. }));
        assert_eq!((cloned(&person).reshape::<Name>().name.as_str(), person.age), (\"p\", 2));
        assert_eq!(matchx!(Fault::from(Failure::Bad(3)) { Bad(it) => it, _ => 0 }), 3);
        let _ = Fault::Late;
        MORE
    }
";

fn caller(name: &str, more: &str) -> Package {
    let library = format!("{name}_library");
    let package = Package::new(name);
    Package::new(&library).file("src/lib.rs", LIBRARY);
    let calls = CALLS.replace("LIBRARY", &library).replace("MORE", more);
    package
        .manifest(&format!("{library} = {{ path = '../{library}' }}"))
        .file("src/main.rs", &format!("use {library}::*; {calls}"));
    package
}

fn without_set_up(package: &Package) {
    fs::remove_file(package.root.join("build.rs")).unwrap();
    package.replace_in_manifest("\nstructx-", "\n# structx-");
}

#[test]
fn re_exports_are_enough() {
    let package = caller("bare", "assert_eq!(area(args! { height: 2, width: 3 }), 6);");
    without_set_up(&package);
    package.succeeds("run");
}

#[test]
fn a_caller_may_have_a_registry_of_its_own() {
    let package =
        caller("registered", "assert_eq!(::structx::structx! { height: 2, width: 3 }.width, 3);");
    let text = fs::read_to_string(package.root.join("src/main.rs")).unwrap();
    package.file("src/main.rs", &format!("::structx::registry!(); {text}")).succeeds("run");
}

#[test]
fn what_needs_a_registry_names_the_ways_round() {
    let package = caller("needy", "structx::structx! { a: 1 };");
    without_set_up(&package);
    assert!(package.fails("check", 2, "records need a build script").contains("need no set-up"));
}

#[test]
fn a_skipped_folder_has_the_librarys_shapes_and_does_not_rebuild_it() {
    let package = Package::new("skipping");
    let test = |port| {
        format!(
            "use skipping::*;
            #[test] fn calls() {{
                assert_eq!(area(structx::structx! {{ width: 1, height: 2 }}), 2);
                assert_eq!(address(args! {{ host: \"a\", port: {port}, .. }}), \"a:{port}\");
            }}"
        )
    };
    package
        .file("build.rs", "fn main() { structx_build::Scan::new().skip(\"tests\").run() }")
        .file("src/lib.rs", LIBRARY)
        .file("tests/outside.rs", &test(1))
        .succeeds("test --test outside");
    let output = package.file("tests/outside.rs", &test(2)).succeeds("test --test outside -v");
    assert!(
        output.contains("--crate-name outside") && !output.contains("--crate-name skipping"),
        "{output}"
    );
}

#[test]
fn another_crates_method_is_not_taken_for_a_namesake() {
    let client = |more: &str, default: u8| {
        format!(
            "use structx::*; registry!(); pub struct Client;
            impl Client {{ #[named_args] pub fn send(&self, body: u8, #[default({default})] {more}: u8) -> u8 {{ body + {more} }} }}"
        )
    };
    Package::new("inner-client").file("src/lib.rs", &client("delay", 10));
    let main = "fn main() {
        let (own, other) = (Client, inner_client::Client);
        print!(\"{} {}\", own.send(args! { body: 1, .. }), other.send(args! { body: 1, .. }));
    }";
    let package = Package::new("wrapping-client");
    package.manifest("inner-client.path = '../inner-client'");
    let output = package.file("src/main.rs", &(client("tries", 20) + main)).succeeds("run --quiet");
    assert_eq!(output, "21 11");
}
