//! Seeded macro calls whose field names are known, and their expansion outside rustc.

use fastrand::Rng;
use proc_macro2::TokenStream;
use std::collections::BTreeSet;
use structx_codegen::expand::{self, Caller, Context, Home, Host};
use structx_grammar::model::index::Index;

const VALUES: [&str; 26] = [
    "x as ::a::Map<A, B>",
    "x < y && z == None::<A>",
    "1",
    "-1.5e3",
    "'\\''",
    "','",
    "\"a, b: }\"",
    "r#\"\", \"#",
    "x < y",
    "x > y",
    "x << 1 | y >> 2",
    "x || y",
    "f::<A, B>(1, 2)",
    "<Map<A, B> as T<C, D>>::new()",
    "|a, b: Map<A, B>| a",
    "move || -> Map<A, B> { x }",
    "for<'a, 'b> |a: &'a u8, b| a",
    "x as Map<A, B>",
    "x as u8 <= y",
    "x as fn(A, B) -> Map<A, B>",
    "&mut *x?.0.1 < y",
    "if x < y { 1 } else { 2 }",
    "'a: loop { break 'a }",
    "A | B",
    "0..=9 | 20..",
    "match x { a, b: c }",
];

const TYPES: [&str; 10] = [
    "u8",
    "::a::B",
    "Map<A, Vec<B>>",
    "&'a mut (A, B)",
    "fn(A, B) -> Map<A, B>",
    "Box<dyn Fn(A) -> B + 'a>",
    "<A as T<B, C>>::D",
    "[u8; 1 << 2]",
    "Array<{ 1 > 2 }, 3>",
    "impl Iterator<Item = A>",
];

pub fn names(rng: &mut Rng) -> Vec<String> {
    let name = |rng: &mut Rng| match rng.u8(..12) {
        0 => rng.choice(["r#type", "r#fn", "union", "größe", "名前", "T0"]).unwrap().into(),
        _ => {
            let letters: String = (0..rng.usize(1..5))
                .map(|_| rng.choice(['a', 'b', '_', '_', '1']).unwrap())
                .collect();
            if letters == "_" || letters.starts_with('1') { format!("x{letters}") } else { letters }
        }
    };
    let count = if rng.u8(..50) == 0 { 80 } else { rng.usize(..6) };
    let mut names: Vec<String> =
        (0..count).map(|_| name(rng)).collect::<BTreeSet<_>>().into_iter().collect();
    rng.shuffle(&mut names);
    names
}

/// A macro's name and input, with these names as the fields.
pub fn call(rng: &mut Rng, names: &[String]) -> (&'static str, String) {
    let name = rng.choice(["structx", "Structx", "pick", "named_args"]).unwrap();
    let field = |field: &String| {
        let gap = rng.choice(["", " ", "\n", " /* , */ ", " // ,\n"]).unwrap();
        match (name, rng.u8(..4)) {
            ("structx" | "pick", 0) => format!("{gap}{field}"),
            ("structx", _) => format!("{field}{gap}: {}", rng.choice(VALUES).unwrap()),
            ("pick", 1) => format!("&mut{gap} x.0.{field}"),
            ("pick", _) => format!("{field} ={gap}&x.1"),
            _ => format!("{gap}{field}: {}", rng.choice(TYPES).unwrap()),
        }
    };
    let mut fields = names.iter().map(field).collect::<Vec<_>>().join(",");
    if !names.is_empty() && rng.bool() {
        fields.push(',');
    }
    let input = match name {
        "pick" => format!("{}, {fields}", rng.choice(VALUES).unwrap()),
        "named_args" => format!("pub fn f<T: Fn(u8) -> u8>({fields}) -> u8 {{ 1 }}"),
        _ => fields,
    };
    (name, input)
}

/// The call as it stands in a file.
pub fn source(rng: &mut Rng, name: &str, input: &str) -> String {
    let path = rng.choice(["", "structx::", "::renamed :: "]).unwrap();
    let (open, close) = rng.choice([("{", "}"), ("(", ")"), ("[", "]")]).unwrap();
    let call = match name {
        "named_args" => format!("#[{path}{name}] {input}"),
        _ => format!("{path}{name}!{open}{input}{close}"),
    };
    match rng.u8(..4) {
        0 => format!("fn f<'a>() {{ other!('\"', {call}); }}\n"),
        1 => format!("/// ```\n/// {}\n/// ```\nfn f() {{}}\n", call.replace('\n', "\n/// ")),
        2 => format!("macro_rules! m {{ ($x:expr) => {{ {call} }} }}\n"),
        _ => call + "\n",
    }
}

/// A call of `Enumx!` or `enumx!`, and its tags as `shapes!` lists them, in name order.
pub fn union_call(rng: &mut Rng) -> (&'static str, String, Vec<String>) {
    let is_type = rng.bool();
    let mut tags = ["A", "A_", "Ab", "B1", "B10", "B2", "Größe", "None", "Z", "名前"];
    rng.shuffle(&mut tags);
    let count = if is_type { rng.usize(..=tags.len()) } else { 1 };
    let mut written = Vec::new();
    let mut listed = Vec::new();
    for tag in &tags[..count] {
        let mut fields = names(rng);
        fields.truncate(4);
        let has_names = rng.bool();
        let mut part = || *rng.choice(if is_type { &TYPES[..] } else { &VALUES[..] }).unwrap();
        let parts = fields
            .iter()
            .map(|name| if has_names { format!("{name}: {}", part()) } else { part().into() });
        let parts = parts.collect::<Vec<String>>().join(", ");
        fields.sort_by(|left, right| {
            left.trim_start_matches("r#").cmp(right.trim_start_matches("r#"))
        });
        let [own, skeleton] = match (fields.len(), has_names) {
            (0, _) => [tag.to_string(), tag.to_string()],
            (_, true) => [parts, fields.join(", ")].map(|inside| format!("{tag} {{ {inside} }}")),
            (len, false) => {
                [parts, vec!["_"; len].join(", ")].map(|inside| format!("{tag}({inside})"))
            }
        };
        written.push(own);
        listed.push((tag, skeleton));
    }
    listed.sort();
    let listed = listed.into_iter().map(|(_, skeleton)| skeleton).collect();
    (if is_type { "Enumx" } else { "enumx" }, written.join(", "), listed)
}

pub const MACROS: &[&str] = &[
    "structx",
    "Structx",
    "args",
    "pick",
    "unpack",
    "named_args",
    "reshape",
    "fields",
    "extends",
    "shapes",
    "Record",
    "registry",
    "Enumx",
    "enumx",
    "matchx",
    "Union",
    "c_struct",
];

/// What a macro makes of its input under rustc, or nothing if rustc would not have lexed that.
pub fn expand(index: &Index, name: &str, input: &str) -> String {
    expand_for(Host::Compiler, index, name, input)
}

pub fn expand_for(host: Host, index: &Index, name: &str, input: &str) -> String {
    let Ok(input) = input.parse::<TokenStream>() else { return String::new() };
    let output = match name {
        "extends" => {
            let as_bases =
                tokens(host, index, name, input.clone(), "struct A { a: u8 }".parse().unwrap());
            [as_bases, tokens(host, index, name, "Base".parse().unwrap(), input)]
                .into_iter()
                .collect()
        }
        _ => tokens(host, index, name, TokenStream::new(), input),
    };
    output.to_string()
}

/// `arguments` are those of an attribute, or the features of `registry!`.
pub fn tokens(
    host: Host,
    index: &Index,
    name: &str,
    arguments: TokenStream,
    input: TokenStream,
) -> TokenStream {
    let facade = matches!(name, "args" | "reshape" | "matchx" | "unpack")
        .then(|| "::structx".parse().unwrap());
    let context = &Context {
        index,
        home: Home::Here,
        is_home_certain: true,
        host,
        facade,
        crate_name: "",
        position: &|| None,
    };
    match name {
        "structx" => expand::value(context, input),
        "Structx" => expand::record_type(context, input),
        "args" => expand::args(context, input),
        "pick" => expand::pick(context, input),
        "unpack" => expand::unpack(context, input),
        "named_args" => expand::named_args(context, arguments, input),
        "reshape" => expand::reshape(context, input),
        "fields" => expand::fields(context, input),
        "extends" => expand::extends(context, arguments, input),
        "shapes" => expand::shapes(context.index, context.host, input),
        "Record" => expand::derive_record(context, input),
        "Enumx" => expand::union_type(context, input),
        "enumx" => expand::union_value(context, input),
        "matchx" => expand::matchx(context, input),
        "Union" => expand::derive_union(context, input),
        "c_struct" => expand::c_struct(input),
        _ => {
            let input = format!("[::structx] [{arguments}] [{input}\n]").parse().unwrap();
            expand::registry(
                index,
                Caller { host, is_library: true, stamp_file: "stamp.rs" },
                input,
            )
        }
    }
}
