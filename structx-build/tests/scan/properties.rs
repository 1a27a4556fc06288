//! Seeded properties. `STRUCTX_INPUTS=100000` makes the long run.

use crate::folder::Folder;
use crate::generate::{self, MACROS, expand, expand_for};
use fastrand::Rng;
use std::collections::BTreeMap;
use std::panic::catch_unwind;
use structx_codegen::expand::Host;
use structx_grammar::model::shape::Shape;

/// How many inputs share one scan.
const BATCH: u64 = 50;

fn inputs() -> u64 {
    std::env::var("STRUCTX_INPUTS").map_or(2000, |count| count.parse().unwrap())
}

fn shape(names: &[String]) -> Shape {
    Shape::new(names.iter().map(|name| name.trim_start_matches("r#")))
}

#[test]
fn the_scanner_and_the_macros_agree_on_every_call() {
    let folder = Folder::new("agreement");
    for seed in 0..inputs() / BATCH {
        let rng = &mut Rng::with_seed(seed);
        let mut text = String::new();
        let mut calls = Vec::new();
        for _ in 0..BATCH {
            let names = generate::names(rng);
            let (name, input) = generate::call(rng, &names);
            text += &generate::source(rng, name, &input);
            calls.push((name, input, shape(&names)));
        }
        let index = folder.file("src/lib.rs", text).index();
        for (name, input, shape) in &calls {
            let output = expand(&index, name, input);
            assert!(
                output.contains(&format!(":: {} ", shape.type_name())),
                "seed {seed}: {name}! {{ {input} }} gave {output}"
            );
        }
        assert_eq!(
            index.shapes,
            calls.into_iter().map(|(_, _, shape)| shape).collect(),
            "seed {seed}"
        );
    }
}

#[test]
fn the_scanner_and_the_macros_agree_on_every_union() {
    let folder = Folder::new("union-agreement");
    let mut by_name = BTreeMap::new();
    for seed in 0..inputs() / BATCH {
        let rng = &mut Rng::with_seed(seed);
        let calls: Vec<_> = (0..BATCH).map(|_| generate::union_call(rng)).collect();
        let text: String =
            calls.iter().map(|(name, input, _)| generate::source(rng, name, input)).collect();
        let index = folder.file("src/lib.rs", text).index();
        for (name, input, tags) in &calls {
            let listed = format!("{{ {} }}", tags.join(", "));
            let found = index.unions.iter().find(|union| union.to_string() == listed);
            let type_name = found.unwrap_or_else(|| panic!("seed {seed}: {input}")).type_name();
            assert!(
                expand(&index, name, input).contains(&format!(":: {type_name} ")),
                "seed {seed}: {input}"
            );
            assert_eq!(
                *by_name.entry(type_name).or_insert_with(|| listed.clone()),
                listed,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn optional_fields_never_make_two_shapes_share_a_name() {
    let mut by_name = BTreeMap::new();
    for seed in 0..inputs() * 5 {
        let rng = &mut Rng::with_seed(seed);
        let mut names = ["a", "a_", "a_opt", "a_opt_opt", "_opt", "opt", "opt_", "b", "a__b"];
        rng.shuffle(&mut names);
        let shape = Shape::of(names[..rng.usize(..4)].iter().map(|name| (*name, rng.bool())));
        assert_eq!(*by_name.entry(shape.type_name()).or_insert_with(|| shape.clone()), shape);
    }
}

#[test]
fn any_order_is_one_shape_and_distinct_shapes_have_distinct_names() {
    let mut by_name = BTreeMap::new();
    for seed in 0..inputs() {
        let rng = &mut Rng::with_seed(seed);
        let mut names = generate::names(rng);
        let first = shape(&names);
        rng.shuffle(&mut names);
        assert_eq!(first.type_name(), shape(&names).type_name(), "seed {seed}");
        assert!(
            syn::parse_str::<syn::Ident>(&first.type_name()).is_ok()
                && first.type_name().len() <= 200
        );
        assert_eq!(
            *by_name.entry(first.type_name()).or_insert_with(|| first.clone()),
            first,
            "seed {seed}"
        );
    }
}

/// The inputs that [`generate::call`] does not make.
const OTHER_INPUTS: [&str; 17] = [
    "a?: u8, ..?Base { a, c? }, ..Sum - { A }, B(u8), C { d: u8 }",
    "Base { a: row.a.into(), c?: self.c + \"{row}\", ..row, ..self }",
    "a: 1, b?, ..",
    "?Base<u8> - { a }, keep(serde, arg)",
    "&x { A(a, ..) | B { b: [1], ref c, .. } if a => { 1 } C => 2, mut rest => rest }",
    "fn f(&self, #[default(a + 1)] mut a: u8, #[default] b: impl A) -> u8 { #![allow(a)] a }",
    "struct A<T> { #[record(flatten(a))] b: Base<T>, #[record(nested, from = d)] c: Vec<Box<[B; 2]>> }",
    "enum A { B(#[record(flatten)] Base), C { a: u8 } }",
    "#[repr(C)] pub struct A { a: *mut Self, #[repr(packed)] union { b: u8, struct { pub c: u8 } } }",
    "..Base<'a, T> - { a }, ..crate::m::Alias { b }, c: u8, ..",
    "#[allow(x)] ref mut a, b: 1, ..base",
    "Target::<u8> { a, b: (1), ..left, ..(right) }",
    "/// Docs.\n pub(crate) trait A<T: B = u8>: C where T: 'a { /// More.\n a: T, ..Base \
     } trait D {}",
    "#[record(borrow_only, crate = a::b)] pub struct A<T: ?Sized> where T: B { \
     #[record(skip)] pub a: u8, pub(in a) b: T }",
    "enum A { B { a: u8 }, r#C { a: u8, b: [u8; 1] } = 2 }",
    "{ a, b }, { r#c }",
    "(*a.b).0[1], &c.d, e = f",
];

const SURROUNDINGS: &str = "#![doc = include_str!(\"lib.rs\")] structx::registry!(); extern crate self as demo;
    use self::m::{self as n, Alias as B, *}; #[cfg_attr(all(unix, a = \"b\"), path = \"lib.rs\")] mod file;
    #[extends(B - { b })] #[derive(Record)] pub struct Base<T = fn() -> u8> where T: A { #[cfg(not(a))] pub a: T, pub(crate) c: u8 }
    type Sum = Enumx! { A, ..Other }; #[derive(Union)] enum Other { E(u8), F { g: u8 } }
    #[derive(Record)] struct Outer<'a> { /** Docs. */ #[record(flatten)] base: Base<&'a [u8; 1]>, #[serde(skip)] z: <A as B>::C }
    #[named_args] fn f(a: u8 = 1) {} #[extends(Outer<'static>, keep(serde))] struct More {}
    mod m { pub type Alias = Structx! { b: u8 }; impl<T> A for super::Base<T> { const fn f() -> Structx! { ..Self } { structx! { a, ..b } } } }
    /** ``` \n structx! { $a: $($b),* } \n ``` */ static A: u8 = include!(concat!(env!(\"OUT_DIR\"), r#\"a\"#));";

const SPLINTERS: [&str; 36] = [
    ",", ":", "::", ";", "..", "<", ">", "->", "|", "-", "!", "#", "$", "'", "\"", "\\", "=", "&",
    "*", "?", "(", ")", "{", "}", "{}", "()", "[]", "/*", "r#", " as ", " fn ", " self ", " _ ",
    "é", "\u{308}", "\n",
];

fn boundary(text: &str, at: usize) -> usize {
    (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap()
}

fn mutate(rng: &mut Rng, text: &str) -> String {
    let mut text = text.to_owned();
    for _ in 0..rng.usize(1..4) {
        let start = boundary(&text, rng.usize(..=text.len()));
        let end = boundary(&text, start + rng.usize(..8));
        match rng.u8(..8) {
            0 => text.truncate(start),
            1 => drop(text.drain(..start)),
            2 | 3 => drop(text.drain(start..end)),
            4 => text.replace_range(start..end, rng.choice(SPLINTERS).unwrap()),
            _ => text.insert_str(start, rng.choice(SPLINTERS).unwrap()),
        }
    }
    text
}

#[test]
fn damaged_input_never_panics_the_scanner_or_a_macro() {
    let folder = Folder::new("mutations");
    for seed in 0..inputs() {
        let rng = &mut Rng::with_seed(seed);
        let names = generate::names(rng);
        let input = if rng.bool() {
            generate::call(rng, &names).1
        } else {
            rng.choice(OTHER_INPUTS).unwrap().into()
        };
        let input = mutate(rng, &input);
        let name = rng.choice(MACROS).unwrap();
        let surroundings = mutate(rng, SURROUNDINGS);
        let call = generate::source(rng, name, &input);
        let text = if rng.bool() { surroundings + &call } else { call + &surroundings };
        let outcome = catch_unwind(|| {
            let index = folder.file("src/lib.rs", &text).index();
            let host = if seed % 4 == 0 { Host::Editor } else { Host::Compiler };
            MACROS.iter().map(|name| expand_for(host, &index, name, &input)).collect::<Vec<_>>()
        });
        assert!(outcome.is_ok(), "seed {seed}: {input:?} in {text:?}");
    }
}
