//! Oversized and deeply nested input. `.ci/run` also runs these under a cap on memory.

use crate::folder::Folder;
use crate::generate::expand;
use std::fs::File;
use structx_grammar::model::index::Index;

#[test]
fn deep_nesting_is_scanned_without_recursion() {
    let depth = 20_000;
    for (opening, closing) in [
        ("structx! { a: ", "}"),
        ("(", ")"),
        ("mod a {", "}"),
        ("use a::{", "}"),
        ("#[cfg_attr(a, ", ")]"),
        ("/*", "*/"),
        ("<", ">"),
    ] {
        let text = format!("{}1{} structx! {{ a }}", opening.repeat(depth), closing.repeat(depth));
        assert_eq!(Folder::new("deep").file("src/lib.rs", text).shapes(), "a", "{opening}");
    }
}

#[test]
fn a_derive_refuses_a_type_that_is_too_deep_to_parse() {
    let depth = 20_000;
    // Not parentheses, by which this test's own printing would recurse.
    for (opening, closing) in [("Vec<", ">"), ("&", ""), ("fn() -> ", ""), ("Map<u8, ", ">")] {
        let item =
            format!("struct Deep {{ a: {}u8{} }}", opening.repeat(depth), closing.repeat(depth));
        let output = expand(&Index::default(), "Record", &item);
        assert!(output.contains("limit of 256 levels"), "{opening}");
    }
}

#[test]
fn a_record_past_the_limit_is_no_shape_and_its_macro_names_the_limit() {
    let fields: String = (0..100_000).map(|number| format!("f{number}: u8,")).collect();
    let index = Folder::new("huge").file("src/lib.rs", format!("Structx! {{ {fields} }}")).index();
    assert!(index.shapes.is_empty());
    for name in ["structx", "Structx"] {
        assert!(expand(&index, name, &fields).contains("at most 1,024 fields"));
    }
}

#[test]
fn a_long_chain_of_bases_names_its_limit_once_in_any_order() {
    let link = |number: usize| match number {
        0 => "type A0 = Structx! { a: u8 };\n".into(),
        _ => format!("type A{number} = Structx! {{ ..A{} }};\n", number - 1),
    };
    let forward: String = (0..2000).map(link).collect();
    let backward: String = (0..2000).rev().map(link).collect();
    for chain in [forward, backward] {
        let index = Folder::new("chain").file("src/lib.rs", chain).index();
        let names_the_limit = |number: &usize| {
            expand(&index, "Structx", &format!("..A{number}")).contains("limit of 128")
        };
        assert_eq!((0..1999).filter(names_the_limit).collect::<Vec<_>>(), [128]);
    }
}

#[test]
fn an_oversized_file_is_skipped_with_a_warning() {
    let folder = Folder::new("oversized");
    File::create(folder.path("tests/data.rs")).unwrap().set_len(1 << 32).unwrap();
    let instructions = folder.instructions();
    std::fs::remove_file(folder.path("tests/data.rs")).unwrap();
    assert!(
        instructions
            .iter()
            .any(|line| line.starts_with("warning=") && line.contains("limit of 32 MiB"))
    );
}

#[test]
fn a_union_past_the_limit_is_no_shape_and_its_macro_names_the_limit() {
    let tags =
        |count: usize| (0..count).map(|number| format!("T{number}(u8),")).collect::<String>();
    let text = format!("Enumx! {{ {} }} Enumx! {{ {} }}", tags(1024), tags(100_000));
    let index = Folder::new("many-tags").file("src/lib.rs", text).index();
    assert_eq!(index.unions.iter().map(|union| union.tags().len()).collect::<Vec<_>>(), [1024]);
    assert!(expand(&index, "Enumx", &tags(1025)).contains("at most 1,024 tags"));
}
