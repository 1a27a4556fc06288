//! The other packages whose libraries a base leads to.

use crate::cargo::dependencies::{Kind, Manifests};
use crate::cargo::manifest::Manifest;
use crate::cargo::package::Package;
use crate::cargo::watch::Watch;
use crate::syntax::source::Source;
use std::fs;
use std::path::PathBuf;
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
    /// What its build script seems to give `Scan::rename_all`. rustc checks that too.
    pub key_style: Option<&'static str>,
}

impl Sibling {
    /// The library that `user` knows by this name.
    pub fn find(
        user: &Package,
        is_own: bool,
        name: &str,
        manifests: &mut Manifests,
        watch: &mut Watch,
    ) -> Option<Self> {
        let all = manifests.dependencies(&user.root);
        let usable = all.iter().filter(|dependency| {
            dependency.kind == Kind::Normal || (is_own && dependency.kind == Kind::Development)
        });
        let mut usable: Vec<_> = usable.filter(|dependency| dependency.folder.is_some()).collect();
        usable.sort_by_key(|dependency| !dependency.is_for_target);
        // Only a library's own manifest tells if its name is not its package's.
        let has_key = usable.iter().any(|dependency| dependency.has_key(name));
        usable.retain(
            |dependency| if has_key { dependency.has_key(name) } else { !dependency.is_renamed },
        );
        let found = usable.into_iter().find_map(|dependency| {
            let folder = dependency.folder.as_ref()?;
            watch.add(&folder.join("Cargo.toml"));
            let document = manifests.document(folder);
            let package = document.values(&["package", "name"]).concat();
            let library =
                document.values(&["lib", "name"]).pop().unwrap_or(&package).replace('-', "_");
            // No base comes from this project's own crate, which nearly every file imports.
            let is_it = (dependency.is_renamed || library == name) && package != "structx-records";
            is_it
                .then(|| Self::read(user, folder.clone(), package, manifests))
                .filter(|sibling| sibling.manifest.is_linkable)
        });
        found.inspect(|sibling| watch.add(&sibling.package.root.join("build.rs")))
    }

    fn read(user: &Package, root: PathBuf, name: String, manifests: &mut Manifests) -> Self {
        let script = root.join("build.rs");
        let text = fs::read_to_string(&script).unwrap_or_default();
        let script = Source::new(script, String::new(), false, text);
        let tokens = script.tokens();
        let calls = (0..tokens.list.len()).filter(|&at| tokens.text(at) == "rename_all");
        let style = calls.filter_map(|at| tokens.string(at + 2)).next_back();
        // What a sibling's build script generates is out of reach, so its `OUT_DIR` leads nowhere.
        let package = Package { name, root, out_dir: user.out_dir.join("of-a-sibling") };
        Self {
            manifest: Manifest::read(&package, manifests),
            key_style: STYLES.into_iter().find(|known| Some(*known) == style.as_deref()),
            package,
        }
    }
}
