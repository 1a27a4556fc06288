//! What each macro expands to, formatted, in `tests/expansions/`.
//!
//! `STRUCTX_SNAPSHOTS=overwrite cargo test -p structx-build expansions` renews them.

use crate::folder::Folder;
use crate::generate::tokens;
use std::path::Path;
use std::{env, fs};
use structx_codegen::expand::Host;

/// What the calls below refer to.
const BASES: &str = "
    #[derive(Record)] struct User<'a> { /** The login. */ name: &'a str, #[serde(skip)] tags: Vec<u8> }
    #[derive(Record)] struct Account { id: u32, email: String }
    type Failure = Enumx! { Empty, Bad(u8) };";

/// Where a call stands.
#[derive(Clone, Copy)]
enum Place {
    Expression,
    Type,
    Items,
    /// An attribute with these arguments.
    Attribute(&'static str),
    Derive,
}

use Place::{Attribute, Derive, Expression, Items, Type};

/// Each snapshot's name, the macro, its place and its input.
const CALLS: &[(&str, &str, Place, &str)] = &[
    ("value", "structx", Expression, "y: 2, x, note?: None"),
    ("update", "structx", Expression, "x: 1, ..base()"),
    ("update_moving_out", "structx", Expression, "id: 1, bio: new.or(user.bio), ..user"),
    ("type", "Structx", Type, "y: u8, x?: String"),
    ("type_open", "Structx", Type, "x: u8, .."),
    ("type_spread", "Structx", Type, "..User<'a> - { name }, id: u8"),
    ("type_spread_plain", "Structx", Type, "..Account, admin: bool"),
    ("args_with_rest", "args", Expression, "host: \"a\", port?: maybe, .."),
    (
        "named_args",
        "named_args",
        Attribute(""),
        "fn f(host: &str, #[default(80)] port: u16) { g(port) }",
    ),
    ("fields", "fields", Items, "pub trait Placed { x: u8 }"),
    ("pick", "pick", Expression, "job, &mut log, last = span.end"),
    ("unpack", "unpack", Expression, "let { ref mut log, span: (start, _) } = job"),
    ("unpack_temporary", "unpack", Expression, "let { mut id, name } = load().user"),
    ("reshape", "reshape", Expression, "Order { id: 1, ..left, ..right }"),
    ("reshape_moving_out", "reshape", Expression, "User { name: row.login, ..row }"),
    ("extends", "extends", Attribute("User<'a>, keep(serde)"), "struct Admin<'a> { level: u8 }"),
    ("derive_record", "Record", Derive, "struct Point<T> { y: T, x: T }"),
    (
        "derive_record_options",
        "Record",
        Derive,
        "struct View { #[record(nested, from = all)] some: Vec<Item>, #[record(skip, default)] cache: u8 }",
    ),
    (
        "derive_record_flatten",
        "Record",
        Derive,
        "struct Admin<'a> { #[record(flatten)] user: User<'a>, level: u8 }",
    ),
    (
        "derive_record_enum",
        "Record",
        Derive,
        "enum Any<'a> { User(#[record(flatten)] User<'a>), Bot { name: &'a str } }",
    ),
    ("union_value", "enumx", Expression, "TooBig { limit: 9 }"),
    ("union_type", "Enumx", Type, "..Failure, Io(Error)"),
    (
        "matchx",
        "matchx",
        Expression,
        "error { Empty => 0, Bad(code) if code > 1 => code, rest => pass(rest) }",
    ),
    ("derive_union", "Union", Derive, "enum Light { Red, Custom(String) }"),
    (
        "c_struct",
        "c_struct",
        Items,
        "#[repr(C)] pub struct Event { pub kind: u8, union { pub key: u32 } }",
    ),
    ("shapes", "shapes", Items, "{ a, b? }, { Empty, Bad(_) }"),
    ("args", "args", Expression, "width: 4"),
];

fn check(name: &str, call: &str, expansion: &str) {
    let formatted = prettyplease::unparse(&syn::parse_file(expansion).unwrap());
    let text = format!("// {call}\n\n{formatted}");
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/expansions/{name}.rs"));
    if env::var("STRUCTX_SNAPSHOTS").is_ok_and(|mode| mode == "overwrite") {
        fs::write(&path, &text).unwrap();
    }
    let stored = fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
    assert!(stored == text, "{name} changed; CONTRIBUTING.md says how to renew it:\n{text}");
}

#[test]
fn each_macro_expands_as_its_snapshot_shows() {
    for &(name, macro_name, place, input) in CALLS {
        let (call, arguments) = match place {
            Attribute(arguments) => (format!("#[{macro_name}({arguments})] {input}"), arguments),
            Derive => (format!("#[derive({macro_name})] {input}"), ""),
            _ => (format!("{macro_name}! {{ {input} }}"), ""),
        };
        let index = Folder::new("expansions")
            .file("src/lib.rs", format!("{BASES} fn f(user: User, row: Row) {{ {call} }}"))
            .index();
        let output = tokens(
            Host::Compiler,
            &index,
            macro_name,
            arguments.parse().unwrap(),
            input.parse().unwrap(),
        );
        assert!(!output.to_string().contains("compile_error"), "{output}");
        let items = match place {
            Expression => format!("fn expansion() {{ {output} }}"),
            Type => format!("type Expansion = {output};"),
            _ => output.to_string(),
        };
        check(name, &call, &items);
    }
}

#[test]
fn a_small_registry_is_as_its_snapshot_shows() {
    for (name, features, calls) in [
        ("registry", "", "Structx! { x: u8, y?: u8 } Structx! { x: u8, .. }"),
        ("registry_of_a_union", "", "Enumx! { Empty, Bad(u8), TooBig { limit: u8 } }"),
        ("registry_with_features", "serde frunk schemars", "Structx! { x: u8 } Enumx! { Bad(u8) }"),
    ] {
        let index = Folder::new("registry-expansions").file("src/lib.rs", calls).index();
        let output = tokens(
            Host::Compiler,
            &index,
            "registry",
            features.parse().unwrap(),
            Default::default(),
        );
        check(
            name,
            &format!("registry!(), with the features [{features}], for: {calls}"),
            &output.to_string(),
        );
    }
}
