//! Generates one program twice, with the macros and by hand, and compares what the two print:
//! values, orderings, hashes and counts of drops and clones.

mod bases;
mod batch;
mod conversions;
mod features;
mod half_built;
mod literals;
mod records;
mod serde_options;
mod unions;

use crate::package::Package;
use fastrand::Rng;

const SCENARIOS: usize = 40;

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

fn subset<'a>(rng: &mut Rng, names: &[&'a str], least: usize) -> Vec<&'a str> {
    let mut names = names.to_vec();
    rng.shuffle(&mut names);
    names.truncate(rng.usize(least..=names.len()));
    names
}

fn join(names: &[&str], mut item: impl FnMut(&str) -> String) -> String {
    names.iter().map(|name| item(name) + ", ").collect()
}

fn rounds() -> u64 {
    std::env::var("STRUCTX_PROGRAMS").map_or(1, |count| count.parse().unwrap())
}

/// Each scenario prints so many lines. It is told whether to use the macros.
fn compare(name: &str, lines: usize, scenario: fn(&mut Rng, bool) -> String) {
    let package = Package::new(name);
    for seed in 0..rounds() {
        let [by_hand, with_macros] = [false, true].map(|has_macros| {
            let rng = &mut Rng::with_seed(seed);
            let mut items = String::new();
            let mut calls = String::new();
            for number in 0..SCENARIOS {
                items +=
                    &format!("mod m{number} {{ use super::*; {} }}\n", scenario(rng, has_macros));
                calls += &format!("m{number}::run(); show(&());");
            }
            let text = format!("{PRELUDE} {items} fn main() {{ {calls} }}");
            package.file("src/main.rs", &text).succeeds("run --quiet")
        });
        assert_eq!(by_hand.lines().count(), SCENARIOS * (lines + 1));
        for (line, (expected, found)) in by_hand.lines().zip(with_macros.lines()).enumerate() {
            assert_eq!(expected, found, "seed {seed}, line {line}");
        }
        assert_eq!(by_hand.len(), with_macros.len());
    }
}
