//! Generates one program twice, with records and with hand-written structs, and compares what the
//! two print: values, orderings, hashes and counts of drops and clones.

use crate::package::Package;
use fastrand::Rng;
use std::fmt::Write;

const NAMES: [&str; 20] = [
    "a", "ab", "a_", "b", "_c", "d1", "d10", "d2", "e", "größe", "h", "id", "k", "m", "n",
    "r#type", "u", "r#use", "x", "z",
];

const PRELUDE: &str = "#![allow(unused)]
    use std::hash::*;
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    use structx::*;
    registry!();
    static DROPS: AtomicUsize = AtomicUsize::new(0);
    static CLONES: AtomicUsize = AtomicUsize::new(0);
    #[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Counted(u8);
    impl Drop for Counted { fn drop(&mut self) { DROPS.fetch_add(1, Relaxed); } }
    impl Clone for Counted { fn clone(&self) -> Self { CLONES.fetch_add(1, Relaxed); Self(self.0) } }
    fn show(value: &(impl std::fmt::Debug + Hash)) {
        let text = format!(\"{value:?}\");
        let hash = BuildHasherDefault::<DefaultHasher>::new().hash_one(value);
        println!(\"{} {hash} {DROPS:?} {CLONES:?}\", &text[text.find('{').unwrap_or(0)..]);
    }";

/// Each name has one type, so that any two shapes convert.
fn field_type(name: &str) -> &'static str {
    ["Counted", "u8", "String", "Option<Counted>"]
        [NAMES.iter().position(|known| *known == name).unwrap() % 4]
}

/// Few distinct values, so that comparisons often go past the first field.
fn field_value(rng: &mut Rng, name: &str) -> String {
    let number = u8::from(rng.u8(..8) == 0);
    match field_type(name) {
        "Counted" => format!("Counted({number})"),
        "u8" => number.to_string(),
        "String" => format!("String::from(\"{number}\")"),
        _ => ["Some(Counted(0))", "None"][usize::from(number)].into(),
    }
}

fn subset<'a>(rng: &mut Rng, names: &[&'a str], least: usize) -> Vec<&'a str> {
    let mut names = names.to_vec();
    rng.shuffle(&mut names);
    names.truncate(rng.usize(least..=names.len()));
    names
}

fn join(names: &[&str], mut item: impl FnMut(&str) -> String) -> String {
    names.iter().map(|name| item(name) + ", ").collect()
}

fn definition(alias: &str, names: &[&str], has_records: bool) -> String {
    let typed = |name: &str| format!("{name}: {}", field_type(name));
    if has_records {
        return format!("type {alias} = Structx! {{ {} }};", join(names, typed));
    }
    let mut sorted = names.to_vec();
    sorted.sort_by_key(|name| name.trim_start_matches("r#"));
    format!(
        "#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)] struct \
         {alias} {{ {} }}",
        join(&sorted, typed)
    )
}

fn scenario(rng: &mut Rng, has_records: bool) -> String {
    let (source, target) = (subset(rng, &NAMES, 1), subset(rng, &NAMES, 1));
    let (updated, viewed) = (subset(rng, &source, 0), subset(rng, &source, 1));
    let (taken, written): (Vec<&str>, Vec<&str>) =
        target.iter().partition(|name| source.contains(name) && rng.u8(..4) > 0);
    let mut values =
        |names: &[&str]| join(names, |name| format!("{name}: {}", field_value(rng, name)));
    let (first, second, updates, writes) =
        (values(&source), values(&source), values(&updated), values(&written));
    let bindings = join(&viewed, str::to_owned);
    let either =
        |with_records: String, by_hand: String| if has_records { with_records } else { by_hand };

    let literal = if has_records { "structx!" } else { "Source" };
    let view = either(
        format!("let structx! {{ {bindings} }} = one.view_mut()"),
        format!("let Source {{ {bindings} .. }} = &mut one"),
    );
    let convert = either(
        format!("reshape!(Target {{ {writes} ..base }})"),
        format!("Target {{ {writes} {} }}", join(&taken, |name| format!("{name}: base.{name}"))),
    );
    let resets = join(&viewed, |name| format!("std::mem::take({name})"));
    format!(
        "{{ {} {}
            let (mut one, two): (Source, Source) = ({literal} {{ {first} }}, {literal} {{ {second} }});
            println!(\"{{:?}}\", (one.cmp(&two), one.partial_cmp(&two), one == two, one < two, one >= Source::default()));
            show(&one.clone());
            {{ {view}; ({resets}); }}
            show(&one);
            show(&(|base: Source| {literal} {{ {updates} ..base }})(one));
            show(&(|base: Source| {convert})(two));
        }} show(&());\n",
        definition("Source", &source, has_records),
        definition("Target", &target, has_records),
    )
}

#[test]
fn records_behave_as_hand_written_structs() {
    let rounds = std::env::var("STRUCTX_PROGRAMS").map_or(1, |count| count.parse().unwrap());
    let package = Package::new("differential");
    for seed in 0..rounds {
        let [by_hand, with_records] = [false, true].map(|has_records| {
            let (rng, mut body) = (&mut Rng::with_seed(seed), String::new());
            for _ in 0..40 {
                write!(body, "(|| {{ {} }})();", scenario(rng, has_records)).unwrap();
            }
            package
                .file("src/main.rs", &format!("{PRELUDE} fn main() {{ {body} }}"))
                .succeeds("run --quiet")
        });
        assert_eq!(by_hand.lines().count(), 40 * 6);
        for (line, (expected, found)) in by_hand.lines().zip(with_records.lines()).enumerate() {
            assert_eq!(expected, found, "seed {seed}, line {line}");
        }
        assert_eq!(by_hand.len(), with_records.len());
    }
}
