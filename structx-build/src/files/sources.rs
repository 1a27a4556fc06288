//! Gathers every text that rustc may meet in the package, and how the files load each other.

use super::links;
use super::siblings::{CrateName, Sibling};
use super::walk::{Walk, real_path};
use crate::cargo::dependencies::Manifests;
use crate::cargo::features::{self, Features};
use crate::cargo::manifest::Manifest;
use crate::cargo::package::Package;
use crate::cargo::watch::Watch;
use crate::syntax::cfg::{self, Untold};
use crate::syntax::docs::{self, Piece};
use crate::syntax::macro_names::MacroNames;
use crate::syntax::outline::LinkKind;
use crate::syntax::source::Source;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use structx_grammar::model::place::Place;

const STANDARD_FOLDERS: [&str; 4] = ["src", "tests", "examples", "benches"];

/// Bounds the memory of a scan: a file's tokens take up to sixteen times its size.
const MAX_FILE_MEBIBYTES: u64 = 32;

/// A `mod name;` or an `include!`, and the source that it loads.
#[derive(Clone, Copy)]
pub struct Mount {
    pub from: Place,
    pub token: usize,
    pub is_include: bool,
    /// Whether a path names the file. Its own modules then lie beside it.
    has_path: bool,
    pub source: usize,
}

pub struct Sources<'a> {
    package: &'a Package,
    real_root: PathBuf,
    walk: Walk,
    by_real_path: BTreeMap<OsString, Option<usize>>,
    /// The sources whose modules lie beside them, whatever their names.
    crate_roots: BTreeSet<usize>,
    library_root: Option<usize>,
    /// The roots of the tests, the examples and the benchmarks.
    auxiliary_roots: BTreeSet<usize>,
    documents: BTreeSet<PathBuf>,
    pub all: Vec<Source>,
    /// The package's own sources. Those of its siblings follow them.
    pub own: Range<usize>,
    /// For each source that is loaded, the first mount that does so.
    mounts: BTreeMap<usize, Mount>,
    /// All mounts, by the place that has them.
    mounts_from: BTreeMap<Place, Vec<Mount>>,
    pub manifests: Manifests,
    /// The siblings' features, worked out when they are needed.
    features: Option<Features>,
    /// The same, with the dev-dependencies.
    features_for_tests: Option<Features>,
    pub siblings: Vec<Sibling>,
    /// Each crate that was asked for, and its root file if it could be read.
    pub crates: BTreeMap<CrateName, Option<usize>>,
    pub names: MacroNames,
    pub watch: Watch,
    pub warnings: Vec<String>,
}

impl<'a> Sources<'a> {
    pub fn read(
        package: &'a Package,
        manifests: Manifests,
        manifest: &Manifest,
        extra_paths: &[PathBuf],
        skipped: &[PathBuf],
    ) -> Self {
        let mut sources = Self {
            package,
            real_root: real_path(&package.root),
            walk: Walk::new(&package.root, &package.out_dir, skipped),
            by_real_path: BTreeMap::new(),
            crate_roots: BTreeSet::new(),
            library_root: None,
            auxiliary_roots: BTreeSet::new(),
            documents: BTreeSet::new(),
            all: Vec::new(),
            own: 0..0,
            mounts: BTreeMap::new(),
            mounts_from: BTreeMap::new(),
            manifests,
            features: None,
            features_for_tests: None,
            siblings: Vec::new(),
            crates: BTreeMap::new(),
            names: MacroNames::new(),
            watch: Watch::default(),
            warnings: Vec::new(),
        };
        sources.watch.add(&package.root.join("Cargo.toml"));
        for path in
            STANDARD_FOLDERS.iter().map(Path::new).chain(extra_paths.iter().map(PathBuf::as_path))
        {
            let full = package.root.join(path);
            if sources.walk.skips(&full) {
                continue;
            }
            if full.is_dir() {
                sources.walk.enter(&full).iter().for_each(|part| sources.watch.add(part));
                continue;
            }
            if !full.exists() && extra_paths.iter().any(|extra| extra == path) {
                sources
                    .warnings
                    .push(format!("`Scan::path` was given {path:?}, which does not exist"));
            }
            sources.watch.add(&full);
            sources.walk.files.push(full);
        }
        for target in manifest.crates() {
            if sources.walk.skips(&target.root) {
                continue;
            }
            sources.watch.add(&target.root);
            let root = sources.load(&target.root);
            sources.crate_roots.extend(root);
            sources.auxiliary_roots.extend(root.filter(|_| target.is_auxiliary));
            // Where a file's modules lie depends on how it is loaded, so each is met from its root first.
            sources.follow_new();
        }
        for file in std::mem::take(&mut sources.walk.files) {
            sources.load(&file);
        }
        sources.follow_new();
        sources.learn_aliases();
        sources.library_root =
            manifest.library.as_ref().and_then(|library| sources.find(&library.root));
        // Only Unix has another way to notice a new folder.
        if !cfg!(unix) && sources.walk.is_root_quiet() {
            sources.watch.add(&package.root);
        }
        sources
    }

    /// Reads the library of a path dependency. Returns whether there is one that was not yet known.
    pub fn read_crate(&mut self, name: CrateName) -> bool {
        if self.crates.contains_key(&name) {
            return false;
        }
        let user = name.user.map_or(self.package, |user| &self.siblings[user].package);
        let sibling = Sibling::find(
            user,
            name.user.is_none(),
            &name.name,
            &mut self.manifests,
            &mut self.watch,
        );
        let root = sibling.and_then(|sibling| self.read_sibling(sibling));
        self.crates.insert(name, root);
        root.is_some()
    }

    fn read_sibling(&mut self, sibling: Sibling) -> Option<usize> {
        let path = sibling.manifest.library.as_ref()?.root.clone();
        let first = self.all.len();
        self.watch.add(&path);
        let root = self.load(&path)?;
        // A second name for it, or a cycle that leads back to this package.
        if !self.crate_roots.insert(root) {
            return Some(root);
        }
        let owner = Some(self.siblings.len());
        self.siblings.push(sibling);
        let features = Some(self.features_of(self.siblings.len() - 1, false));
        let mut source = first.min(root);
        while source < self.all.len() {
            (self.all[source].owner, self.all[source].features) = (owner, features.clone());
            self.follow(source);
            for (original, alias) in &self.all[source].outline().renames {
                self.names.learn(original, alias);
            }
            source = first.max(source + 1);
        }
        Some(root)
    }

    /// A guess, since other members of a workspace may turn on more. rustc checks what follows.
    fn features_of(&mut self, sibling: usize, for_tests: bool) -> Vec<String> {
        let Sibling { package, manifest, .. } = &self.siblings[sibling];
        let document = self.manifests.document(&package.root);
        // Most have none, which spares reading every manifest.
        if !document.entries.iter().any(|entry| entry.key[0] == "features")
            && !manifest.dependencies.iter().any(|dependency| dependency.is_optional)
        {
            return Vec::new();
        }
        // A dev-dependency alone has the same features wherever it is used.
        let found = [for_tests, true].into_iter().find_map(|for_tests| {
            let resolve = || features::resolve(&mut self.manifests, &self.package.root, for_tests);
            let known = if for_tests { &mut self.features_for_tests } else { &mut self.features };
            known.get_or_insert_with(resolve).get(&package.root).cloned()
        });
        found.into_iter().flatten().collect()
    }

    /// Gives the siblings the features of a build with or without tests. Returns whether any changed.
    pub fn use_features(&mut self, for_tests: bool) -> bool {
        let all: Vec<Vec<String>> =
            (0..self.siblings.len()).map(|at| self.features_of(at, for_tests)).collect();
        let mut has_changed = false;
        for source in &mut self.all {
            let features = source.owner.map(|owner| all[owner].clone());
            has_changed |= std::mem::replace(&mut source.features, features) != source.features;
        }
        has_changed
    }

    /// Whether a token is compiled only together with the dev-dependencies.
    pub fn is_for_tests(&self, source: usize, token: usize) -> bool {
        self.all[source].is_test_code(token)
            || self
                .mounts_above(source)
                .any(|mount| self.all[mount.from.source].is_test_code(mount.token))
            || self.auxiliary_roots.contains(&self.root_of(source))
    }

    /// Whether a token may be compiled into the library as other crates see it.
    pub fn may_be_in_library(&self, source: usize, token: usize) -> bool {
        let root = self.root_of(source);
        // A file that nothing seems to load may be loaded by a macro.
        let is_in_library = if self.crate_roots.contains(&root) {
            self.library_root == Some(root)
        } else {
            let name = &self.all[root].site_name;
            !["tests/", "examples/", "benches/"].iter().any(|folder| name.starts_with(folder))
        };
        is_in_library && !self.is_for_tests(source, token)
    }

    /// The source at a path, if it was read.
    pub fn find(&self, path: &Path) -> Option<usize> {
        *self.by_real_path.get(real_path(path).as_os_str())?
    }

    /// Whether `Scan::skip` covers a path.
    pub fn skips(&self, path: &Path) -> bool {
        self.walk.skips(path)
    }

    /// The root file of the crate that loads a source.
    pub fn root_of(&self, source: usize) -> usize {
        self.mounts_above(source).last().map_or(source, |mount| mount.from.source)
    }

    /// The mount that loads a source, then the one that loads that, up to a crate's root.
    pub fn mounts_above(&self, source: usize) -> impl Iterator<Item = &Mount> {
        // Files can load each other in a ring.
        std::iter::successors(self.mount_of(source), |mount| self.mount_of(mount.from.source))
            .take(self.mounts.len())
    }

    /// The mounts that stand at a place.
    pub fn mounts_from(&self, place: Place) -> &[Mount] {
        self.mounts_from.get(&place).map_or(&[], Vec::as_slice)
    }

    /// Whether no `cfg` removes a scope or one around it, as far as a build script is told.
    pub fn is_compiled(&self, source: usize, scope: usize) -> bool {
        let mounts = self.mounts_above(source).map(|mount| (mount.from, Some(mount.token)));
        mounts.chain([(Place { source, scope }, None)]).all(|(place, mount)| {
            let tokens = self.all[place.source].tokens();
            let scopes = &self.all[place.source].outline().scopes;
            let mut outward =
                std::iter::successors(Some(place.scope), |&scope| scopes[scope].parent);
            mount.is_none_or(|at| cfg::is_compiled(tokens, at))
                && outward.all(|scope| {
                    cfg::scope_passes(tokens, &scopes[scope], Untold::Off) == Some(true)
                })
        })
    }

    /// What loads a source. Of several, the first counts, and rustc checks what follows from that.
    pub fn mount_of(&self, source: usize) -> Option<&Mount> {
        self.mounts.get(&source).filter(|_| !self.crate_roots.contains(&source))
    }

    fn load(&mut self, path: &Path) -> Option<usize> {
        let real = real_path(path);
        if let Some(&known) = self.by_real_path.get(real.as_os_str()) {
            return known;
        }
        let source = self.read_text(path).map(|text| {
            // The index holds no path that depends on where the package or its build lies.
            let within = real
                .strip_prefix(&self.real_root)
                .ok()
                .filter(|_| !path.starts_with(&self.package.out_dir));
            let name = within.map_or(real.file_name().unwrap_or_default(), Path::as_os_str);
            self.all.push(Source::new(
                path.into(),
                name.to_string_lossy().replace('\\', "/"),
                false,
                text,
            ));
            self.all.len() - 1
        });
        self.by_real_path.insert(real.into(), source);
        source
    }

    /// `None` for what rustc could not read either, such as other encodings, and for devices.
    fn read_text(&mut self, path: &Path) -> Option<String> {
        let metadata = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        if metadata.len() > MAX_FILE_MEBIBYTES << 20 {
            let warning = format!(
                "{path:?} is over the limit of {MAX_FILE_MEBIBYTES} MiB and was not \
                 scanned; list its shapes with `shapes!`"
            );
            self.warnings.push(warning);
            return None;
        }
        fs::read_to_string(path).ok()
    }

    /// Follows the links of the sources that are new, and of those that they lead to.
    fn follow_new(&mut self) {
        while self.own.end < self.all.len() {
            self.follow(self.own.end);
            self.own.end += 1;
        }
    }

    fn learn_aliases(&mut self) {
        let renames: Vec<_> =
            self.all.iter().flat_map(|source| &source.outline().renames).collect();
        // An alias may be that of a later one.
        while renames.iter().filter(|(original, alias)| self.names.learn(original, alias)).count()
            > 0
        {}
    }

    fn follow(&mut self, from: usize) {
        let source = &self.all[from];
        let owns_folder = self.crate_roots.contains(&from)
            || source.path.ends_with("mod.rs")
            || self.mount_of(from).is_some_and(|mount| mount.has_path);
        let mut leads = Vec::new();
        for link in &source.outline().links {
            if source.owner.is_some() && link.kind == LinkKind::Documentation {
                continue;
            }
            let package = source.owner.map_or(self.package, |owner| &self.siblings[owner].package);
            let destinations = links::destinations(package, source, owns_folder, link);
            leads.extend(
                destinations
                    .into_iter()
                    .map(|destination| (link.kind, link.token, link.scope, destination)),
            );
        }
        if !source.is_doctest && source.owner.is_none() {
            let path = source.path.clone();
            let doctests = source.docs();
            self.add_doctests(&path, doctests);
        }
        for (kind, token, scope, links::Destination { candidates, is_current, has_path }) in leads {
            if candidates.iter().any(|path| self.walk.skips(path)) {
                continue;
            }
            let Some(path) = candidates.iter().find(|path| path.is_file()) else {
                candidates
                    .iter()
                    .filter(|path| !path.exists())
                    .for_each(|path| self.watch.add(path));
                continue;
            };
            self.watch.add(path);
            if kind == LinkKind::Documentation {
                self.add_document(path);
            } else if let Some(source) = self.load(path).filter(|_| is_current) {
                let from = Place { source: from, scope };
                let mount =
                    Mount { from, token, is_include: kind == LinkKind::Include, has_path, source };
                self.mounts.entry(source).or_insert_with(|| mount);
                self.mounts_from.entry(from).or_default().push(mount);
            }
        }
    }

    fn add_document(&mut self, path: &Path) {
        let is_new = self.documents.insert(real_path(path));
        if let Some(text) = is_new.then(|| self.read_text(path)).flatten() {
            self.add_doctests(path, docs::of_page(text.trim_start_matches('\u{feff}')));
        }
    }

    fn add_doctests(&mut self, path: &Path, pieces: Vec<Piece>) {
        self.all.extend(pieces.into_iter().map(|piece| Source::of_docs(path.into(), piece)));
    }
}
