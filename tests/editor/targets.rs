//! An editor is not told whether a crate is the library or a binary of its name.

use crate::package::Package;
use crate::session::Session;

fn package(name: &str, in_binary: &str) -> Package {
    let package = Package::new(name);
    let library = format!(
        "use structx::*; registry!();
        mod {name} {{ pub fn own() -> u8 {{ 1 }} }}
        pub fn window() -> Structx! {{ columns: u8, rows: u8 }} {{
            // probe
            structx! {{ columns: {name}::own(), rows: 24 }}
        }}"
    );
    let binary = format!(
        "use structx::*; {in_binary} fn main() {{ let size = {name}::window();\n// probe\n}}"
    );
    package.file("src/lib.rs", &library).file("src/main.rs", &binary);
    package
}

#[test]
fn a_binary_shares_the_librarys_types() {
    for (name, in_binary) in [("editor_plain", ""), ("editor_needless", "registry!();")] {
        let corner = "let corner = structx! { left: 1, top: 2 };";
        Session::open(&package(name, in_binary), "src/main.rs")
            .is_clean("let sizes = [size, structx! { rows: 1, columns: 2 }];")
            .completes("columns rows", "structx! { rows: 1, columns: 2 }.‸")
            .save(corner)
            .completes("left top", &format!("{corner} corner.‸"))
            .finish();
    }
}

#[test]
fn the_library_keeps_its_own_names() {
    Session::open(&package("editor_library", ""), "src/lib.rs")
        .is_clean("")
        .completes("columns rows", "window().‸")
        .completes("own", "editor_library::‸")
        .finish();
}

#[test]
fn a_record_typed_into_the_tour_resolves() {
    let tour =
        include_str!("../../examples/tour.rs").replace("fn main() {", "fn main() {\n// probe\n");
    let package = Package::new("editor_tour");
    package.file("src/lib.rs", "").file("examples/tour.rs", &tour);
    let typed = "let _paint = structx! { colour: \"red\", weight: 2.5 };";
    Session::open(&package, "examples/tour.rs")
        .is_clean(typed)
        .save(typed)
        .is_clean(typed)
        .completes("colour weight", &format!("{typed} _paint.‸"))
        .finish();
}
