//! Works out the features that cargo turns on in the path dependencies of a package.
//!
//! Cargo tells a build script only its own package's features. `cargo metadata` would not tell more of
//! this build, and would double the time of a small rebuild. A seeded test compares this with cargo.

use super::dependencies::{Dependency, Document, Kind, Manifests};
use std::collections::{BTreeMap, BTreeSet};
use std::env;
use std::path::{Path, PathBuf};

/// The features of each package that is built, by its folder.
pub type Features = BTreeMap<PathBuf, BTreeSet<String>>;

/// `for_tests` says whether dev-dependencies are built.
pub fn resolve(manifests: &mut Manifests, root: &Path, for_tests: bool) -> Features {
    let unifies_all = has_first_resolver(manifests, root);
    let mut all = Features::from_iter([(root.into(), own_features())]);
    let mut changed: Vec<PathBuf> = vec![root.into()];
    while let Some(folder) = changed.pop() {
        let document = manifests.document(&folder);
        let dependencies = manifests.dependencies(&folder);
        let mut features: Vec<String> = all[&folder].iter().cloned().collect();
        let mut next = 0;
        while let Some(feature) = features.get(next).cloned() {
            // `a/b` turns on the optional dependency `a`, and any feature of that name.
            let strong = feature.split_once('/').map(|(name, _)| name).filter(|name| {
                dependencies
                    .iter()
                    .any(|dependency| dependency.key == *name && dependency.is_optional)
            });
            let listed =
                document.entries.iter().filter(|entry| entry.key == ["features", &*feature]);
            for implied in listed.map(|entry| &*entry.value).chain(strong) {
                if !features.iter().any(|known| known == implied) {
                    features.push(implied.into());
                }
            }
            next += 1;
        }
        let is_built = |dependency: &&Dependency| {
            let is_used = match dependency.kind {
                Kind::Normal => true,
                Kind::Development => folder == root && (for_tests || unifies_all),
                Kind::Build => unifies_all,
            };
            is_used
                && (dependency.is_for_target || unifies_all)
                && (!dependency.is_optional || is_turned_on(dependency, &features))
        };
        for dependency in dependencies.iter().filter(is_built) {
            let Some(path) = &dependency.folder else { continue };
            // A macro's dependencies are built apart.
            if !unifies_all && manifests.document(path).values(&["lib", "proc-macro"]) == ["true"] {
                continue;
            }
            let forwarded = features.iter().filter_map(|feature| {
                feature
                    .split_once('/')
                    .filter(|(name, _)| name.trim_end_matches('?') == dependency.key)
            });
            let is_new = !all.contains_key(path);
            let known = all.entry(path.clone()).or_default();
            let count = known.len();
            known.extend(
                dependency
                    .features
                    .iter()
                    .cloned()
                    .chain(forwarded.map(|(_, feature)| feature.into())),
            );
            changed.extend((is_new || known.len() > count).then(|| path.clone()));
        }
        all.insert(folder, features.into_iter().collect());
    }
    all
}

fn own_features() -> BTreeSet<String> {
    env::var("CARGO_CFG_FEATURE").unwrap_or_default().split(',').map(String::from).collect()
}

/// The names in the manifest of the package being built that may be optional dependencies which are on.
pub fn own_optional_dependencies(document: &Document) -> Vec<String> {
    let own = own_features();
    let listed = document.entries.iter().filter(|entry| {
        entry.key.len() == 2 && entry.key[0] == "features" && own.contains(&entry.key[1])
    });
    let names = listed.filter_map(|entry| entry.value.trim_start_matches("dep:").split('/').next());
    names.map(String::from).chain(own.iter().cloned()).collect()
}

fn is_turned_on(optional: &Dependency, features: &[String]) -> bool {
    features.iter().any(|feature| feature.strip_prefix("dep:").unwrap_or(feature) == optional.key)
}

/// Whether cargo unifies the features of all kinds of dependencies, and of all targets.
fn has_first_resolver(manifests: &mut Manifests, folder: &Path) -> bool {
    let root = manifests
        .workspace(folder)
        .map_or_else(|| manifests.document(folder), |(_, document)| document);
    let first = |keys: &[&[&str]]| keys.iter().find_map(|key| root.values(key).pop());
    let is_inherited = root.values(&["package", "edition", "workspace"]) == ["true"];
    let edition = first(&[if is_inherited {
        &["workspace", "package", "edition"]
    } else {
        &["package", "edition"]
    }]);
    match first(&[&["workspace", "resolver"], &["package", "resolver"]]) {
        Some(resolver) => resolver == "1",
        None => edition.is_none_or(|edition| edition < "2021"),
    }
}
