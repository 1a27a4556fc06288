//! The dependencies that a package has by path, whose sources can be read.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use structx_grammar::toml::{self, Entry, TABLE};

/// A dependency with a folder.
pub struct PathDependency {
    /// Its key in the manifest, as code spells it.
    pub key: String,
    /// Whether that key replaces the library's own name.
    pub is_renamed: bool,
    pub folder: PathBuf,
    /// The features that the manifest asks for, `default` among them.
    pub features: Vec<String>,
}

/// The entries of the manifest in a folder. There are none if it cannot be read.
pub fn manifest_entries(folder: &Path) -> Vec<Entry> {
    toml::entries(&fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default())
}

/// The values under exactly this key.
pub fn values<'a>(entries: &'a [Entry], key: &[&str]) -> Vec<&'a str> {
    let has_key = |entry: &&Entry| {
        entry.key.len() == key.len()
            && entry
                .key
                .iter()
                .zip(key)
                .all(|(own, wanted)| own.replace('_', "-") == wanted.replace('_', "-"))
    };
    entries.iter().filter(has_key).map(|entry| entry.value.as_str()).collect()
}

/// Those of the package in a folder. Adds each other folder whose manifest was needed to `consulted`.
pub fn by_path(folder: &Path, with_dev: bool, consulted: &mut Vec<PathBuf>) -> Vec<PathDependency> {
    let entries = manifest_entries(folder);
    let is_table = |name: &str| {
        name == "dependencies" || (with_dev && name.replace('_', "-") == "dev-dependencies")
    };
    let mut keys = BTreeSet::new();
    for key in entries.iter().map(|entry| &entry.key) {
        let table = if key[0] == "target" { 2 } else { 0 };
        keys.extend(key.get(..table + 2).filter(|key| is_table(&key[table])));
    }
    let (mut workspace, mut all) = (None, Vec::new());
    for key in keys {
        let (name, key) = (&key[key.len() - 1], key.iter().map(String::as_str).collect::<Vec<_>>());
        let own = |last| values(&entries, &[&key[..], &[last]].concat());
        let inherited = match own("workspace") == ["true"] {
            true => workspace.get_or_insert_with(|| workspace_of(folder, &entries)).as_ref(),
            false => None,
        };
        consulted.extend(inherited.map(|(root, _): &(PathBuf, Vec<Entry>)| root.clone()));
        let option = |last| {
            let shared = inherited
                .map(|(_, entries)| values(entries, &["workspace", "dependencies", name, last]));
            [own(last), shared.unwrap_or_default()].concat()
        };
        let Some(path) = option("path").pop() else { continue };
        let default = (!option("default-features").contains(&"false")).then_some("default");
        all.push(PathDependency {
            key: name.replace('-', "_"),
            is_renamed: !option("package").is_empty(),
            folder: inherited.map_or(folder, |(root, _)| root).join(path),
            features: option("features").into_iter().chain(default).map(String::from).collect(),
        });
    }
    all
}

/// The root of a package's workspace, and the entries of its manifest.
fn workspace_of(folder: &Path, entries: &[Entry]) -> Option<(PathBuf, Vec<Entry>)> {
    let named = values(entries, &["package", "workspace"]).into_iter().filter(|it| *it != TABLE);
    let candidates =
        named.map(|path| folder.join(path)).chain(folder.ancestors().map(PathBuf::from));
    let mut manifests = candidates.map(|root| (manifest_entries(&root), root));
    manifests
        .find(|(entries, _)| entries.iter().any(|it| it.key[0] == "workspace"))
        .map(|(entries, root)| (root, entries))
}

/// These features of the package in a folder, and all that they turn on there.
pub fn with_implied(folder: &Path, mut features: Vec<String>) -> Vec<String> {
    let (entries, mut next) = (manifest_entries(folder), 0);
    while let Some(feature) = features.get(next) {
        for implied in values(&entries, &["features", feature]) {
            if !features.iter().any(|known| known == implied) {
                features.push(implied.into());
            }
        }
        next += 1;
    }
    features
}
