use crate::package::Package;

/// A library that adopts some crates, and makes a point unless it is only a link in a chain.
fn library(name: &str, adopted: &[&str], has_point: bool) -> Package {
    let package = Package::new(name);
    for dependency in adopted {
        package.manifest(&format!("{dependency} = {{ path = '../{dependency}' }}"));
    }
    let point = "pub fn point() -> Structx! { x: i32, größe: i32 } { structx! { x: 1, größe: 2 } }
        pub fn east(point: &Structx! { x: i32, .. }) -> i32 { *point.x() }
        fields! { pub trait Placed { x: i32 } }
        #[derive(Record)] pub struct Named { pub x: i32, pub name: char }";
    let items = if has_point { point } else { "" };
    package
        .file("src/lib.rs", &format!("use structx::*; registry!({}); {items}", adopted.join(", ")));
    package
}

fn program(name: &str, dependencies: &[&str], text: &str) -> Package {
    let package = library(name, dependencies, false);
    std::fs::remove_file(package.root.join("src/lib.rs")).unwrap();
    package.file("src/main.rs", &format!("use structx::*; {text}"));
    package
}

#[test]
fn adoption_makes_one_type_through_chains_and_diamonds() {
    library("top", &[], true);
    library("left", &["top"], true);
    library("link", &["top"], false);
    library("right", &["link"], true);
    let text = "registry!(right, left);
        fields! { trait Mine { x: i32 } }
        fn both(point: &(impl Mine + left::Placed + right::Placed)) -> i32 { *point.x() }
        fn main() {
            let all = [left::point(), right::point(), structx! { größe: 2, x: 1 }];
            assert!(all.iter().all(|point| *point == all[0] && both(point) == 1));
        }";
    program("diamond", &["left", "right"], text).succeeds("run");
}

#[test]
fn the_first_crate_named_wins_and_the_other_still_converts() {
    library("winner", &[], true);
    library("loser", &[], true);
    let text = "registry!(winner, loser);
        fn main() { assert_eq!([winner::point(), loser::point().reshape()], [structx! { x: 1, größe: 2 }; 2]) }";
    let package = program("tie", &["winner", "loser"], text);
    package.succeeds("run");
    package.file("src/main.rs", &format!("use structx::*; {}", text.replace(".reshape()", "")));
    package.fails("check", 2, "mismatched types");
}

#[test]
fn foreign_records_need_no_arrangement() {
    library("foreign", &[], true);
    let text = "use foreign::*;
        registry!();
        fields! { trait Mine { x: i32 } }
        #[extends(foreign::Named { name })] struct Tag { id: u8 }
        fn forward(point: &impl Mine) -> i32 { east(point) }
        fn back(point: &impl Placed) -> i32 { forward(point) }
        fn main() {
            let mine: Structx! { ..Named { x }, größe: i32 } = point().reshape();
            assert_eq!([back(&mine), back(&point()), back(&Named { x: 1, name: 'n' })], [1; 3]);
            let tag = Tag { name: 'n', id: 1 };
            assert_eq!((tag.name, tag.id), ('n', 1));
        }";
    program("unarranged", &["foreign"], text).succeeds("run");
}

#[test]
fn only_the_library_adopts() {
    let package = library("adopts-late", &[], false);
    package.file("src/main.rs", "structx::registry!(structx); fn main() {}");
    package.fails("check", 1, "name these crates in its `registry!`");
}

#[test]
fn unions_and_optional_fields_are_adopted_or_else_converted() {
    let items =
        "pub fn fail() -> Result<Structx! { bio?: u8 }, Enumx! { Empty, Big { limit: u8 } }> {
        Err(enumx!(Big { limit: 9 }))?
    }";
    Package::new("failing").file("src/lib.rs", &format!("use structx::*; registry!(); {items}"));
    let text = |adopted, conversion| {
        format!(
            "registry!({adopted});
            type Same = Enumx! {{ Big {{ limit: u8 }}, Empty }};
            fn wider() -> Result<Structx! {{ bio?: u8 }}, Enumx! {{ ..Same, Late }}> {{ Ok(failing::fail()?{conversion}) }}
            fn main() {{
                assert_eq!(failing::fail().unwrap_err(){}, Same::Big {{ limit: 9 }});
                assert_eq!(wider().unwrap_err().to_string(), \"Big: limit = 9\");
            }}",
            if adopted == "failing" { "" } else { ".widen::<Same>()" }
        )
    };
    program("adopts-unions", &["failing"], &text("failing", "")).succeeds("run");
    program("converts-unions", &["failing"], &text("", ".reshape()")).succeeds("run");
}

#[test]
fn a_shape_that_no_api_can_have_is_not_adopted() {
    let point = "structx! { x: 1, größe: 2 }";
    let tested = library("tested", &[], false);
    let unit_test = format!("use structx::*; registry!(); #[test] fn unit() {{ {point}; }}");
    tested.file(
        "src/lib.rs",
        &format!("#![allow(unused)]\n/// ```\n/// {point};\n/// ```\npub fn f() {{}} {unit_test}"),
    );
    for target in ["tests/t.rs", "examples/e.rs", "benches/b.rs", "src/main.rs"] {
        tested.file(target, &format!("fn main() {{ structx::{point}; }}"));
    }
    library("serving", &[], true);
    let text = format!(
        "registry!(tested, serving); fn main() {{ assert_eq!(serving::point(), {point}) }}"
    );
    program("not-adopting-tests", &["tested", "serving"], &text).succeeds("run");
}
