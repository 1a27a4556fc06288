//! The package's targets, found as cargo finds them.

use super::dependencies::{Dependency, Manifests};
use super::features;
use super::folders::sorted_entries;
use super::package::Package;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// The manifest's table for each kind of target beside the library, its usual folder, and the
/// key that stops cargo from looking there.
const KINDS: [(&str, &str, &str); 4] = [
    ("bin", "src/bin", "autobins"),
    ("test", "tests", "autotests"),
    ("example", "examples", "autoexamples"),
    ("bench", "benches", "autobenches"),
];

/// One crate of the package.
pub struct Crate {
    pub name: String,
    pub root: PathBuf,
    /// Whether it is a test, an example or a benchmark.
    pub is_auxiliary: bool,
}

/// What the scan needs to know of `Cargo.toml`.
pub struct Manifest {
    pub library: Option<Crate>,
    pub is_proc_macro: bool,
    /// Whether the other targets can use the library as a Rust crate.
    pub is_linkable: bool,
    pub others: Vec<Crate>,
    pub dependencies: Rc<[Dependency]>,
    /// The optional ones that are turned on, if this is the package that is being built.
    pub turned_on: Vec<String>,
}

impl Manifest {
    pub fn read(package: &Package, manifests: &mut Manifests) -> Self {
        let document = manifests.document(&package.root);
        let entries = &document.entries;
        let values = |key: &[&str]| document.values(key);
        let value = |key: &[&str]| values(key).first().copied();

        let root = package.root.join(value(&["lib", "path"]).unwrap_or("src/lib.rs"));
        let is_declared = entries.iter().any(|entry| entry.key[0] == "lib");
        let has_library =
            root.is_file() && (is_declared || value(&["package", "autolib"]) != Some("false"));
        let library =
            has_library.then(|| Crate::new(value(&["lib", "name"]).unwrap_or(&package.name), root));
        let types = values(&["lib", "crate-type"]);
        let is_proc_macro =
            value(&["lib", "proc-macro"]) == Some("true") || types.contains(&"proc-macro");
        let is_rust =
            types.is_empty() || types.iter().any(|kind| matches!(*kind, "lib" | "rlib" | "dylib"));

        let mut others = Vec::new();
        for (kind, folder, automatic) in KINDS {
            let main = Crate::new(&package.name, package.root.join("src/main.rs"));
            let mut found = discover(&package.root.join(folder));
            found.extend((kind == "bin").then_some(main));
            found.retain(|target| target.root.is_file());

            let mut targets = Vec::new();
            for entry in entries.iter().filter(|entry| entry.key[0] == kind) {
                let [_, number, last] = &entry.key[..] else { continue };
                let name = entry.value.replace('-', "_");
                // With no path, cargo takes the file that it would have found under that name.
                let inferred = || {
                    found
                        .iter()
                        .find(|target| target.name == name)
                        .map(|target| target.root.clone())
                };
                let root = value(&[kind, number, "path"]).map(|path| package.root.join(path));
                targets.extend(
                    root.or_else(inferred)
                        .filter(|_| last == "name")
                        .map(|root| Crate::new(&name, root)),
                );
            }
            found.retain(|new| {
                targets
                    .iter()
                    .all(|target: &Crate| target.root != new.root && target.name != new.name)
            });
            if value(&["package", automatic]) != Some("false") {
                targets.extend(found);
            }
            others.extend(
                targets.into_iter().map(|target| Crate { is_auxiliary: kind != "bin", ..target }),
            );
        }

        Self {
            library,
            is_proc_macro,
            is_linkable: is_rust && !is_proc_macro,
            others,
            turned_on: features::own_optional_dependencies(&document),
            dependencies: manifests.dependencies(&package.root),
        }
    }

    pub fn crates(&self) -> impl Iterator<Item = &Crate> {
        self.library.iter().chain(&self.others)
    }
}

impl Crate {
    fn new(target_name: &str, root: PathBuf) -> Self {
        Self { name: target_name.replace('-', "_"), root, is_auxiliary: false }
    }
}

fn discover(folder: &Path) -> Vec<Crate> {
    let candidate = |path: PathBuf| {
        let name = path.file_stem()?.to_str()?.to_owned();
        let is_file = path.extension().is_some_and(|extension| extension == "rs");
        Some(Crate::new(&name, if is_file { path } else { path.join("main.rs") }))
    };
    sorted_entries(folder).into_iter().filter_map(candidate).collect()
}
