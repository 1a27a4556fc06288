//! Files as people save them.

use crate::folder::Folder;
use std::fs;

const SOURCE: &str = "/// ```
/// structx! { in_docs }
/// ```
#[derive(Record)]
struct Base {
    größe: u8,
}
type Wide = Structx! { ..Base, b: u8 };
fn f() { structx! { größe: \"a\\
    b\", c: 'é' } }
";

#[test]
fn every_form_that_rustc_accepts_gives_the_same_shapes() {
    let forms = [
        SOURCE.into(),
        format!("\u{feff}{SOURCE}"),
        SOURCE.replace('\n', "\r\n"),
        format!("\u{feff}#!/usr/bin/env -S run \"it's\n{SOURCE}"),
        format!("#![allow(unused)] {SOURCE}"),
        SOURCE.replace('ö', "o\u{308}"),
        SOURCE.replace("! {", "\u{2028}!\u{85}{\u{200e}").replace("type ", "type\x0b\x0c\t"),
        SOURCE.trim_end().into(),
    ];
    for form in forms {
        let shapes = Folder::new("forms").file("src/lib.rs", &form).shapes();
        assert_eq!(shapes, "b+größe c+größe in_docs", "{form:?}");
    }
}

#[test]
fn broken_and_foreign_files_do_no_harm() {
    let folder = Folder::new("broken");
    let utf16: Vec<u8> =
        "\u{feff}structx! { wide }".encode_utf16().flat_map(u16::to_le_bytes).collect();
    folder
        .file("src/half_typed.rs", "fn f( { structx! { a: x. } ]] structx! { b: 1, b: 2 } \"open")
        .file("src/latin1.rs", b"// caf\xe9\n")
        .file("src/utf16.rs", utf16)
        .file("src/binary.rs", [0, 1, 2, 127])
        .file("src/folder.rs/inner.rs", "structx! { c }")
        .file("Cargo.toml", "[lib\n= = \"");
    assert_eq!(folder.shapes(), "a c");
}

#[test]
#[cfg(unix)]
fn symbolic_links_are_followed_once() {
    let folder = Folder::new("symlinks");
    folder.file("shared/a.rs", "structx! { a }").file("single.txt", "structx! { b }");
    for (target, link) in [
        ("../shared", "src/shared"),
        (".", "shared/itself"),
        ("../single.txt", "src/single.rs"),
        ("gone.rs", "src/dangling.rs"),
        ("ring.rs", "src/ring.rs"),
        ("..", "src/up"),
    ] {
        std::os::unix::fs::symlink(target, folder.path(link)).unwrap();
    }
    assert_eq!(folder.shapes(), "a b");
}

#[test]
fn the_index_does_not_depend_on_its_place_and_is_written_only_on_a_change() {
    let [here, there] = ["here", "somewhere-else"].map(Folder::new);
    let [first, second] =
        [&here, &there].map(|folder| folder.file("src/lib.rs", SOURCE).index_path());
    assert_eq!(fs::read(&first).unwrap(), fs::read(second).unwrap());

    let long_ago = std::time::UNIX_EPOCH;
    fs::File::options().write(true).open(&first).unwrap().set_modified(long_ago).unwrap();
    here.file("src/other.rs", "fn nothing_new() {}").index_path();
    assert_eq!(fs::metadata(first).unwrap().modified().unwrap(), long_ago);
}

#[test]
fn no_part_of_an_index_passes_for_a_whole_one() {
    let folder = Folder::new("cut-off");
    let text = fs::read_to_string(
        folder.file("src/lib.rs", format!("{SOURCE} structx! {{ end }}")).index_path(),
    )
    .unwrap();
    for (len, _) in text.char_indices() {
        assert_eq!(
            structx_grammar::model::index::Index::parse(&text[..len]),
            None,
            "{}",
            &text[..len]
        );
    }
}

#[test]
fn a_path_may_be_joined_from_any_literals() {
    let folder = Folder::new("joined-path");
    folder
        .file("src/lib.rs", r#"include!(concat!("../parts/v", 2, '-', true, ".rs"));"#)
        .file("parts/v2-true.rs", "structx! { included }");
    assert_eq!(folder.shapes(), "included");
}
