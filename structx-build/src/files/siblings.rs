//! The other packages whose libraries a base leads to.

use super::walk::real_path;
use crate::cargo::dependencies::{self, PathDependency, manifest_entries};
use crate::cargo::manifest::Manifest;
use crate::cargo::package::Package;
use crate::cargo::watch::Watch;
use crate::syntax::source::Source;
use std::fs;
use structx_grammar::model::key_style::STYLES;

/// A crate by the name that code gives it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct CrateName {
    /// The sibling whose code that is, or `None` for the package's own.
    pub user: Option<usize>,
    pub name: String,
}

/// A path dependency, of the package or of another sibling.
pub struct Sibling {
    pub package: Package,
    pub manifest: Manifest,
    /// A guess, since other members of a workspace may turn on more. rustc checks what follows.
    pub features: Vec<String>,
    /// What its build script seems to give `Scan::rename_all`. rustc checks that too.
    pub key_style: Option<&'static str>,
}

impl Sibling {
    /// The library that `user` knows by this name. Watches each manifest that it reads.
    pub fn find(user: &Package, is_own: bool, name: &str, watch: &mut Watch) -> Option<Self> {
        let mut consulted = Vec::new();
        let mut all = dependencies::by_path(&user.root, is_own, &mut consulted);
        // Only a library's own manifest tells if its name is not its package's.
        let has_key = all.iter().any(|it| it.key == name);
        all.retain(|it| if has_key { it.key == name } else { !it.is_renamed });
        let features: Vec<String> =
            all.iter().filter(|_| has_key).flat_map(|it| it.features.clone()).collect();
        let found = all.into_iter().find_map(|dependency| {
            consulted.push(dependency.folder.clone());
            let features = [&features[..], &dependency.features].concat();
            let sibling = Self::read(user, &dependency, features);
            let library =
                sibling.manifest.library.as_ref().filter(|_| sibling.manifest.is_linkable)?;
            // No base comes from this project's own crate, which nearly every file imports.
            let is_it = (dependency.is_renamed || library.name == name)
                && sibling.package.name != "structx-records";
            is_it.then_some(sibling)
        });
        consulted.iter().for_each(|folder| watch.add(&folder.join("Cargo.toml")));
        found.inspect(|sibling| watch.add(&sibling.package.root.join("build.rs")))
    }

    fn read(user: &Package, dependency: &PathDependency, features: Vec<String>) -> Self {
        let root = real_path(&dependency.folder);
        let name = dependencies::values(&manifest_entries(&root), &["package", "name"]).concat();
        let script = root.join("build.rs");
        let text = fs::read_to_string(&script).unwrap_or_default();
        let script = Source::new(script, String::new(), false, text);
        let tokens = script.tokens();
        let calls = (0..tokens.list.len()).filter(|&at| tokens.text(at) == "rename_all");
        let style = calls.filter_map(|at| tokens.string(at + 2)).next_back();
        // What a sibling's build script generates is out of reach, so its `OUT_DIR` leads nowhere.
        let package = Package { name, root, out_dir: user.out_dir.join("of-a-sibling") };
        Self {
            manifest: Manifest::read(&package),
            features: dependencies::with_implied(&package.root, features),
            key_style: STYLES.into_iter().find(|it| Some(*it) == style.as_deref()),
            package,
        }
    }
}
