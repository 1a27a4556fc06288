//! Which struct a base's path leads to, across files.

use crate::folder::Folder;
use structx_grammar::model::base::Usage;
use structx_grammar::model::site::Call;

fn base(field: &str) -> String {
    format!("#[derive(Record)] pub struct Base {{ pub {field}: u8 }}")
}

#[test]
fn a_path_is_followed_through_files_imports_and_crates() {
    let folder = Folder::new("resolved");
    folder
        .file("src/lib.rs", "pub mod a; pub mod b; pub use b::inner::*; include!(\"part.rs\");")
        .file("src/part.rs", "type T = Structx! { ..a::Base, from_include: u8 };")
        .file("src/a.rs", base("a") + "type T = Structx! { ..super::Base, from_a: u8 };")
        .file(
            "src/b/mod.rs",
            "pub mod inner; use crate::a::Base; mod tests { use \
             super::*; type T = Structx! { ..Base, from_tests: u8 }; }",
        )
        .file("src/b/inner.rs", base("b"))
        .file("src/main.rs", base("c") + "type T = Structx! { ..crate::Base, from_main: u8 };")
        .file("tests/t.rs", "use demo::a as x; type T = Structx! { ..x::Base, from_test: u8 };");
    assert_eq!(folder.shapes(), "a+from_include a+from_test a+from_tests b+from_a c+from_main");
}

#[test]
fn of_two_definitions_the_compiled_one_counts() {
    let text = format!(
        "#[cfg(false)] {} #[cfg(not(test))] {} type T = Structx! {{ ..Base }};",
        base("off"),
        base("on")
    );
    assert_eq!(Folder::new("cfg").file("src/lib.rs", text).shapes(), "on");
}

#[test]
fn a_dependencys_type_is_not_taken_for_a_local_namesake() {
    let folder = Folder::new("namesake");
    folder.file("Cargo.toml", "[target.'cfg(unix)'.dependencies.geo-types]\nversion = '1'").file(
        "src/lib.rs",
        format!(
            "mod own {{ {} }} use geo_types::Base; type T = Structx! {{ ..Base }};",
            base("own")
        ),
    );
    let finding = folder
        .index()
        .base(Usage::Spread, "Base", Call { words: "", crate_name: "", position: &|| None })
        .unwrap();
    assert!(finding.unwrap_err().is_in_another_crate());
}

#[test]
fn rings_of_imports_and_files_end() {
    let folder = Folder::new("rings");
    folder
        .file(
            "src/a.rs",
            "#[path = \"b.rs\"] mod b; pub use b::*; use self::X as Y; use \
             self::Y as X; type T = Structx! { ..X };",
        )
        .file(
            "src/b.rs",
            "#[path = \"a.rs\"] mod a; pub use a::*; type T = Structx! { \
             ..crate::Z };",
        );
    assert!(
        folder
            .index()
            .bases
            .values()
            .flat_map(|it| it.sites())
            .all(|(_, finding)| finding.is_err())
    );
    assert_eq!(folder.index().bases.len(), 2);
}

#[test]
fn a_listed_field_is_refused_only_if_nothing_could_add_it() {
    for (attribute, shapes) in [("#[repr(C)]", ""), ("#[adds_a_field]", "added")] {
        let text = format!("{attribute} {} type T = Structx! {{ ..Base {{ added }} }};", base("a"));
        assert_eq!(Folder::new("listed").file("src/lib.rs", text).shapes(), shapes);
    }
}

#[test]
fn with_no_position_a_base_is_that_of_the_crate_being_compiled() {
    let text = |field| {
        format!("type Base = Structx! {{ {field}: u8 }}; type Own = Structx! {{ ..Base }};")
    };
    let folder = Folder::new("namesakes-in-targets");
    for (path, field) in
        [("src/lib.rs", "a"), ("tests/one-test.rs", "b"), ("examples/two/main.rs", "c")]
    {
        folder.file(path, text(field));
    }
    let index = folder.index();
    let words = &index.bases["Spread Base"].sites().next().unwrap().0.words;
    for (crate_name, field) in [("library", "a"), ("one_test", "b"), ("two", "c")] {
        let base =
            index.base(Usage::Spread, "Base", Call { words, crate_name, position: &|| None });
        assert_eq!(base.unwrap().unwrap().fields[0].name, field);
    }
}

#[test]
fn a_base_is_found_in_the_arm_or_the_module_that_is_compiled() {
    let (off, on) = (base("off"), base("on"));
    for items in [
        format!("cfg_select! {{ false => {{ {off} }} all() => {{ {on} }} _ => {{ {off} }} }}"),
        format!("std::cfg_select! {{ any() => {{ {off} }}, _ => {{ {on} }} }}"),
        format!("cfg_if::cfg_if! {{ if #[cfg(any())] {{ {off} }} else {{ {on} }} }}"),
        format!(
            "cfg_if! {{ if #[cfg(any())] {{ {off} }} else if #[cfg(all())] {{ {on} }} else {{ {off} }} }}"
        ),
        format!(
            "mod sys {{ #![cfg(any())] {off} }} mod sys {{ #![cfg(all())] {on} }} use sys::Base;"
        ),
    ] {
        let text = format!("{items} type T = Structx! {{ ..crate::Base }};");
        assert_eq!(Folder::new("arms").file("src/lib.rs", text).shapes(), "on", "{items}");
    }
}

#[test]
fn the_child_of_a_module_with_a_path_lies_beside_it() {
    let folder = Folder::new("child-of-path");
    folder
        .file(
            "src/lib.rs",
            "#[path = \"sys/unix.rs\"] mod os; type T = Structx! { ..os::io::Base };",
        )
        .file("src/sys/unix.rs", "pub mod io;")
        .file("src/sys/io.rs", base("beside"))
        .file("src/sys/unix/io.rs", base("below"));
    assert_eq!(folder.shapes(), "beside");
}
