//! What the reader of a library's docs sees.

use crate::package::Package;
use std::fs;

const LIBRARY: &str = r#"//! A library.
    #![forbid(missing_docs)]
    use structx::*;
    registry!();
    /// A base whose types cannot be written elsewhere.
    #[derive(Record)] pub struct User { /** Its key. */ pub id: Id }
    /// A struct with the base's fields.
    #[extends(User)] pub struct Admin {}
    /// A named union.
    #[derive(Union)] pub enum Level { /** Low. */ Low }
    /// A key.
    pub struct Id;
    /// A record.
    pub type Row = Structx! { ..User, nick?: String };
    /// A union.
    pub type Failure = Enumx! { Empty, At { line: u8 } };
    /// A wider one.
    pub type More = Enumx! { ..Failure, Long(usize) };
    /// A function.
    ///
    /// ```
    /// assert_eq!(readable::dial(structx::args! { host: "ab" }), 82);
    /// ```
    #[named_args]
    pub fn dial(/** The peer. */ host: &str, #[default(8 * 10)] port: usize) -> usize { host.len() + port }
    /// A call with no argument.
    #[named_args] pub fn wait(#[default] seconds: u8) -> u8 { if seconds == 0 { 0 } else { wait(args! {}) } }"#;

/// A page's text, without markup or spaces.
fn text(package: &Package, page: &str) -> String {
    let html =
        fs::read_to_string(package.target().join(format!("doc/readable/{page}.html"))).unwrap();
    let main = html.split_once("id=\"main-content\"").unwrap().1;
    let text: String = main.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect();
    text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&")
        .split_whitespace()
        .collect()
}

#[test]
fn pages_show_fields_variants_and_parameters() {
    let package = Package::new("readable");
    package.file("src/lib.rs", LIBRARY);
    for command in ["doc --no-deps", "test --doc"] {
        package.succeeds(command);
    }
    for (page, wanted) in [
        ("type.Row", "pubid:Id,pubnick:Option<String>"),
        ("type.More", "At{line:u8,},Empty,Long(usize)"),
        ("fn.dial", "host:&str.Thepeer.port:usize,bydefault8*10"),
        ("index", "Row"),
    ] {
        let text = text(&package, page);
        let leaks = ["Label<", "Checked", "Beside", "UnionSpread", "__structx"];
        assert!(text.contains(wanted) && leaks.iter().all(|leak| !text.contains(leak)), "{text}");
    }
    for page in ["struct.User", "struct.Admin", "enum.Level"] {
        let text = text(&package, page);
        let internal =
            ["Extends<", "Fieldsfor", "Variantsfor", "Builds<", "Narrower<Target", "Typingfor"];
        assert!(text.contains("Anyfor") && internal.iter().all(|it| !text.contains(it)), "{text}");
    }
}
