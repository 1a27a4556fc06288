//! The mistakes of `tests/ui` under rustc's next trait solver, whose wording differs.
//!
//! That solver is unfinished, and adds errors of its own. `tests/ui/next_solver.txt` lists each file
//! that gets another count of errors there, or loses a field's name.

use crate::package::{PROJECT, Package};
use std::fs;
use std::path::Path;

/// `RUSTC_BOOTSTRAP` would have the other packages build their dependencies again.
const TARGET: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/next-solver");

/// The first line of each error.
fn errors(output: &str) -> Vec<&str> {
    output.lines().filter(|line| line.starts_with("error")).collect()
}

/// The name in "the field `a`", "no tag `A`" and the like.
fn named(error: &str) -> Option<&str> {
    let (_, rest) = error.split_once("field `").or_else(|| error.split_once("tag `"))?;
    rest.split('`').next()?.rsplit("::").next()
}

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn each_mistake_gets_as_many_errors_and_names_its_field_unless_it_is_listed() {
    let mut differences = String::new();
    for folder in [
        "records",
        "open",
        "derive",
        "reshape",
        "spreads",
        "optional",
        "unions",
        "catalogs",
        "embedding",
        "each",
    ] {
        let mut package = Package::new(&format!("next-solver-{folder}"));
        package.variables = vec![("RUSTC_BOOTSTRAP", "1"), ("CARGO_TARGET_DIR", TARGET)];
        package
            .features("'serde'")
            .replace_in_manifest("edition = '2024'", "edition = '2021'")
            .manifest("serde = { version = '1', features = ['derive'] }\nthiserror = '2'");
        let files = fs::read_dir(Path::new(PROJECT).join("tests/ui").join(folder)).unwrap();
        let mut files: Vec<_> = files.map(|file| file.unwrap().path()).collect();
        files.retain(|path| path.extension().is_some_and(|extension| extension == "rs"));
        files.sort();
        let name = |path: &Path| path.file_stem().unwrap().to_str().unwrap().to_owned();
        let sources = files.iter().map(|path| format!(".path({path:?})")).collect::<String>();
        package.file(
            "build.rs",
            &format!("fn main() {{ structx_build::Scan::new(){sources}.run() }}"),
        );
        for path in &files {
            package.manifest(&format!(
                "[[bin]]\nname = '{}'\npath = '{}'",
                name(path),
                path.display()
            ));
        }
        for path in &files {
            let arguments = format!(
                "rustc --profile check --bin {} -- --cfg trybuild -Znext-solver=globally",
                name(path)
            );
            let output = package.cargo(&arguments).1;
            let snapshot = fs::read_to_string(path.with_extension("stderr")).unwrap();
            let mut found = errors(&output);
            let expected = errors(&snapshot);
            found.retain(|line| !line.starts_with("error: could not compile"));
            let mut lost: Vec<&str> = expected.iter().filter_map(|error| named(error)).collect();
            lost.retain(|name| !found.iter().any(|line| line.contains(name)));
            let found = found.len();
            let expected = expected.len();
            let name = name(path);
            if found != expected || !lost.is_empty() {
                differences +=
                    &format!("{folder}/{name}: {found} errors for {expected}, unnamed: {lost:?}\n");
            }
        }
    }
    let listed = Path::new(PROJECT).join("tests/ui/next_solver.txt");
    if std::env::var("TRYBUILD").is_ok_and(|mode| mode == "overwrite") {
        fs::write(&listed, &differences).unwrap();
    }
    assert_eq!(differences, fs::read_to_string(listed).unwrap());
}
