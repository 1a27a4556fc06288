//! What the manifests of a workspace say of their dependencies. Each is read once.

use super::folders::{normalized, sorted_entries};
use crate::syntax::cfg;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use structx_grammar::toml::{self, Entry};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Normal,
    Development,
    Build,
}

/// One entry of a table of dependencies, with what it inherits from its workspace.
pub struct Dependency {
    /// Its key in the manifest.
    pub key: String,
    pub kind: Kind,
    /// False if its table is for another target.
    pub is_for_target: bool,
    pub is_optional: bool,
    /// Whether the key replaces the library's own name.
    pub is_renamed: bool,
    pub folder: Option<PathBuf>,
    /// Equal for two dependencies only if cargo makes them one crate.
    pub identity: String,
    /// The features that it asks for, `default` among them.
    pub features: Vec<String>,
}

impl Dependency {
    /// Whether code knows it by this name, unless its library has a name of its own.
    pub fn has_key(&self, name: &str) -> bool {
        self.key.len() == name.len() && self.key.replace('-', "_") == name
    }
}

/// The parsed manifest of a package or a workspace.
#[derive(Default)]
pub struct Document {
    pub entries: Vec<Entry>,
    /// The entries of each dependency, by its table and key.
    tables: BTreeMap<Vec<String>, Vec<Entry>>,
}

impl Document {
    /// The values under exactly this key.
    pub fn values(&self, key: &[&str]) -> Vec<&str> {
        values(&self.entries, key)
    }
}

fn values<'a>(entries: &'a [Entry], key: &[&str]) -> Vec<&'a str> {
    let is_same = |(own, wanted): (&String, &&str)| {
        own.len() == wanted.len() && own.replace('_', "-") == wanted.replace('_', "-")
    };
    let has_key =
        |entry: &&Entry| entry.key.len() == key.len() && entry.key.iter().zip(key).all(is_same);
    entries.iter().filter(has_key).map(|entry| entry.value.as_str()).collect()
}

/// The manifests that were read, by their folders.
#[derive(Default)]
pub struct Manifests {
    documents: BTreeMap<PathBuf, Rc<Document>>,
    dependencies: BTreeMap<PathBuf, Rc<[Dependency]>>,
}

impl Manifests {
    /// The manifest in a folder. It is empty if it cannot be read.
    pub fn document(&mut self, folder: &Path) -> Rc<Document> {
        let read = || {
            let text = fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default();
            let mut document = Document::default();
            for Entry { mut key, value } in toml::entries(&text) {
                let table = match key[0].as_str() {
                    "target" => 2,
                    "workspace" => 1,
                    _ => 0,
                };
                if key.len() > table + 1 && key[table].ends_with("dependencies") {
                    let option = key.split_off(table + 2);
                    document.tables.entry(key).or_default().push(Entry { key: option, value });
                } else {
                    document.entries.push(Entry { key, value });
                }
            }
            Rc::new(document)
        };
        Rc::clone(self.documents.entry(folder.into()).or_insert_with(read))
    }

    /// The manifests that the scan depends on.
    pub fn paths(&self) -> impl Iterator<Item = PathBuf> {
        let present = self.documents.iter().filter(|(_, document)| !document.entries.is_empty());
        present.map(|(folder, _)| folder.join("Cargo.toml"))
    }

    /// The dependencies of the package in a folder.
    pub fn dependencies(&mut self, folder: &Path) -> Rc<[Dependency]> {
        if let Some(known) = self.dependencies.get(folder) {
            return Rc::clone(known);
        }
        let document = self.document(folder);
        let own = document.tables.iter().filter(|(key, _)| key[0] != "workspace");
        let all: Rc<[Dependency]> =
            own.map(|(key, options)| self.dependency(folder, key, options)).collect();
        self.dependencies.insert(folder.into(), Rc::clone(&all));
        all
    }

    fn dependency(&mut self, folder: &Path, table: &[String], own: &[Entry]) -> Dependency {
        let kind = &table[table.len() - 2];
        let key = &table[table.len() - 1];
        let workspace =
            (values(own, &["workspace"]) == ["true"]).then(|| self.workspace(folder)).flatten();
        let shared_key = ["workspace", "dependencies", key].map(String::from);
        let shared =
            workspace.as_ref().and_then(|(_, document)| document.tables.get(&shared_key[..]));
        let shared = shared.map_or(&[][..], Vec::as_slice);
        let option = |name| [values(own, &[name]), values(shared, &[name])].concat();
        // A member can turn the default features on, and not off.
        let has_default = match workspace {
            Some(_) => {
                values(shared, &["default-features"]) != ["false"]
                    || values(own, &["default-features"]) == ["true"]
            }
            None => values(own, &["default-features"]) != ["false"],
        };
        let package = option("package").pop().unwrap_or(key);
        let version =
            option("version").pop().or([values(own, &[]), values(shared, &[])].concat().pop());
        let start = workspace.as_ref().map_or(folder, |(root, _)| root);
        let path = option("path")
            .pop()
            .map(|path| vendored(folder, package).unwrap_or_else(|| normalized(&start.join(path))));
        let source = match (&path, option("git").pop()) {
            (Some(path), _) => path.display().to_string(),
            (None, Some(git)) => {
                [vec![git], option("branch"), option("tag"), option("rev")].concat().join(" ")
            }
            (None, None) => match version.and_then(compatible_versions) {
                Some(versions) => [vec![versions], option("registry")].concat().join(" "),
                // Cargo may choose any version, so the dependency is equal only to itself.
                None => format!("as {key} of {}", folder.display()),
            },
        };
        Dependency {
            key: key.clone(),
            kind: match &kind[..kind.len().min(3)] {
                "dev" => Kind::Development,
                "bui" => Kind::Build,
                _ => Kind::Normal,
            },
            is_for_target: table[0] != "target" || cfg::is_target(&table[1]),
            is_optional: option("optional") == ["true"],
            is_renamed: !option("package").is_empty(),
            identity: format!("{package} {source}"),
            folder: path,
            features: option("features")
                .into_iter()
                .chain(has_default.then_some("default"))
                .map(String::from)
                .collect(),
        }
    }

    /// The root of a package's workspace, and its manifest.
    pub fn workspace(&mut self, folder: &Path) -> Option<(PathBuf, Rc<Document>)> {
        let document = self.document(folder);
        let named = document
            .values(&["package", "workspace"])
            .pop()
            .map(|path| normalized(&folder.join(path)));
        let mut candidates = named.into_iter().chain(folder.ancestors().map(PathBuf::from));
        candidates.find_map(|root| {
            let document = self.document(&root);
            let mut keys =
                document.entries.iter().map(|entry| &entry.key).chain(document.tables.keys());
            let is_in = |list: &str| {
                let paths = document.values(&["workspace", list]);
                paths.iter().any(|path| folder.starts_with(normalized(&root.join(path))))
            };
            let is_excluded = root != folder && is_in("exclude") && !is_in("members");
            let is_root = keys.any(|key| key[0] == "workspace") && !is_excluded;
            is_root.then(|| (root, Rc::clone(&document)))
        })
    }
}

/// Where `cargo vendor` has put a path dependency of the package in a folder: beside it, under its name.
fn vendored(user: &Path, package: &str) -> Option<PathBuf> {
    user.join(".cargo-checksum.json").exists().then_some(())?;
    let is_it = |folder: &PathBuf| {
        let name = folder.file_name().and_then(|name| name.to_str()?.strip_prefix(package));
        name.is_some_and(|rest| {
            rest.is_empty()
                || (rest.contains('.')
                    && rest[1..].starts_with(|letter: char| letter.is_ascii_digit()))
        })
    };
    sorted_entries(user.parent()?).into_iter().find(is_it)
}

/// The start that all matches of a version requirement share, such as `1` or `0.4`, if cargo then allows
/// only one of them in a build. A range such as `>=0.3` has none, and neither has `0`.
fn compatible_versions(requirement: &str) -> Option<&str> {
    let version = requirement.trim_start_matches(['^', '~', '=', ' ']);
    let significant = version.trim_start_matches(['0', '.']);
    let rest = significant.trim_start_matches(|letter: char| letter.is_ascii_digit());
    (rest.len() < significant.len()).then(|| &version[..version.len() - rest.len()])
}
