//! Compares the features that the build script takes a sibling to have with those that cargo turns on.

use super::{rounds, subset};
use crate::package::{PROJECT, Package};
use fastrand::Rng;

const FEATURES: [&str; 4] = ["a", "b", "c", "extra"];

fn list(names: &[&str]) -> String {
    format!("{names:?}")
}

fn dependency(rng: &mut Rng, path: &str) -> String {
    let mut features = subset(rng, &FEATURES, 0);
    let has_default = rng.bool();
    features.truncate(1);
    format!(
        "{{ path = '{path}', default-features = {has_default}, features = {} }}",
        list(&features)
    )
}

/// Each feature decides a field of the base, so rustc refuses a wrong guess.
fn write_workspace(rng: &mut Rng, package: &Package, root: &str) {
    let mut some =
        |names: &[&str]| list(subset(rng, names, 0).chunks(1).next().unwrap_or_default());
    let default = some(&["a", "b"]);
    let a = some(&["b", "extra/on", "extra?/on"]);
    let b = some(&["c", "extra"]);
    let own_default = some(&["own", "base/a", "middle"]);
    let own = some(&["base/b", "middle/on", "middle?/on"]);
    let on = some(&["base/c", "base/extra"]);
    let header = |name: &str| format!("[package]\nname = '{name}'\nedition = '2024'\n");
    let fields =
        FEATURES.map(|name| format!("#[cfg(feature = {name:?})] pub {name}: u8,")).concat();
    let target = ["cfg(unix)", "cfg(windows)", "cfg(any())"][rng.usize(..3)];
    let [direct, middle, for_target, for_tests] =
        ["base", "../base", "base", "base"].map(|path| dependency(rng, path));
    package
        .file("extra/Cargo.toml", &format!("{}[features]\non = []", header("extra")))
        .file("extra/src/lib.rs", "")
        .file(
            "base/Cargo.toml",
            &format!(
                "{}[dependencies]\nstructx-records.path = '{PROJECT}'\nextra = {{ path = '../extra', optional = true }}
                [features]\ndefault = {default}\na = {a}\nb = {b}\nc = []",
                header("base")
            ),
        )
        .file("base/src/lib.rs", &format!("#[derive(structx::Record)] pub struct Base {{ {fields} }}"))
        .file("middle/Cargo.toml", &format!("{}[dependencies]\nbase = {middle}\n[features]\non = {on}", header("middle")))
        .file("middle/src/lib.rs", "")
        .file(
            "Cargo.toml",
            &format!(
                "{root}base = {direct}\nmiddle = {{ path = 'middle', optional = true }}
                [target.'{target}'.dependencies]\nbase = {for_target}
                [dev-dependencies]\nbase = {for_tests}
                [build-dependencies.base]\npath = 'base'\nfeatures = ['c']
                [features]\ndefault = {own_default}\nown = {own}"
            ),
        );
}

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn a_sibling_has_the_features_that_cargo_gives_it() {
    let package = Package::new("differential-features");
    let root = std::fs::read_to_string(package.root.join("Cargo.toml")).unwrap();
    let spread = "pub fn copy(base: base::Base) -> structx::Structx! { ..base::Base } { structx::Record::reshape(base) }";
    for seed in 0..rounds() * 12 {
        let rng = &mut Rng::with_seed(seed);
        write_workspace(rng, &package, &root);
        let flags = ["", " --no-default-features", " --features own"][rng.usize(..3)];
        package
            .file("src/lib.rs", &format!("structx::registry!(); {spread}"))
            .file("tests/it.rs", "");
        package.succeeds(&format!("check{flags}"));
        package.file("src/lib.rs", "structx::registry!();").file("tests/it.rs", spread);
        package.succeeds(&format!("check --tests{flags}"));
    }
}
