//! Seeded properties. `STRUCTX_INPUTS=100000` makes the long run.

use crate::folder::Folder;
use crate::generate::{self, MACROS, expand};
use fastrand::Rng;
use std::collections::BTreeMap;
use std::panic::catch_unwind;
use structx_codegen::shape::Shape;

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
        let (mut text, mut calls) = (String::new(), Vec::new());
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
const OTHER_INPUTS: [&str; 8] = [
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
    mod m { pub type Alias = Structx! { b: u8 }; impl<T> A for super::Base<T> { const fn f() -> Structx! { ..Self } { structx! { a, ..b } } } }
    /** ``` \n structx! { $a: $($b),* } \n ``` */ static A: u8 = include!(concat!(env!(\"OUT_DIR\"), r#\"a\"#));";

const SPLINTERS: [&str; 36] = [
    ",", ":", "::", ";", "..", "<", ">", "->", "|", "-", "!", "#", "$", "'", "\"", "\\", "=", "&",
    "*", "?", "(", ")", "{", "}", "{}", "()", "[]", "/*", "r#", " as ", " fn ", " self ", " _ ",
    "é", "\u{308}", "\n",
];

fn mutate(rng: &mut Rng, text: &str) -> String {
    let mut text = text.to_owned();
    for _ in 0..rng.usize(1..4) {
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let end = text.floor_char_boundary(start + rng.usize(..8));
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
        let (input, name) = (mutate(rng, &input), rng.choice(MACROS).unwrap());
        let (surroundings, call) = (mutate(rng, SURROUNDINGS), generate::source(rng, name, &input));
        let text = if rng.bool() { surroundings + &call } else { call + &surroundings };
        let outcome = catch_unwind(|| {
            let index = folder.file("src/lib.rs", &text).index();
            MACROS.map(|name| expand(&index, name, &input))
        });
        assert!(outcome.is_ok(), "seed {seed}: {input:?} in {text:?}");
    }
}
