//! Lists the `.rs` files under a folder, and the paths that cargo can safely watch for them.

use crate::cargo::folders::sorted_entries;
use crate::cargo::watch::CARGO_MARKERS;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// How many levels down a nested package is searched for its build folder.
const OUTPUT_DEPTH: usize = 3;

pub struct Walk {
    /// The real paths of the package and of `OUT_DIR`.
    root: PathBuf,
    out_dir: PathBuf,
    /// The real paths of what `Scan::skip` was given.
    skipped: Vec<PathBuf>,
    /// The real paths of the folders that were entered, so that links cannot make a loop.
    entered: BTreeSet<PathBuf>,
    pub files: Vec<PathBuf>,
}

impl Walk {
    pub fn new(root: &Path, out_dir: &Path, skipped: &[PathBuf]) -> Self {
        Self {
            root: real_path(root),
            out_dir: real_path(out_dir),
            skipped: skipped.iter().map(|path| real_path(&root.join(path))).collect(),
            entered: BTreeSet::new(),
            files: Vec::new(),
        }
    }

    /// Whether `Scan::skip` covers a path.
    pub fn skips(&self, path: &Path) -> bool {
        !self.skipped.is_empty() && {
            let real = real_path(path);
            self.skipped
                .iter()
                .any(|skipped| real.starts_with(skipped) || path.starts_with(skipped))
        }
    }

    /// Whether the package's own folder changes only when its sources do, and so can be watched.
    pub fn is_root_quiet(&self) -> bool {
        self.skipped.is_empty()
            && !self.out_dir.starts_with(&self.root)
            && !self.root.join(".git").exists()
            && !holds_output(&self.root, OUTPUT_DEPTH)
    }

    /// Adds the files under a folder. Returns what to watch: the folder, unless it holds something
    /// skipped, or the output of some build, which would make every build a rebuild.
    pub fn enter(&mut self, folder: &Path) -> Vec<PathBuf> {
        if !self.entered.insert(real_path(folder)) {
            return vec![folder.into()];
        }
        let mut parts = Vec::new();
        let mut is_whole = true;
        for path in sorted_entries(folder) {
            // An editor's lock and swap files are hidden.
            let is_hidden =
                path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
            if self.skips(&path) {
                is_whole = false;
                continue;
            }
            if !path.is_dir() {
                if !is_hidden && path.extension().is_some_and(|extension| extension == "rs") {
                    self.files.push(path.clone());
                    parts.push(path);
                }
                continue;
            }
            let real = real_path(&path);
            if self.out_dir.starts_with(&real) || self.root.starts_with(&real) {
                is_whole = false;
            } else if is_hidden || is_foreign(&path) {
                is_whole &= !holds_output(&path, OUTPUT_DEPTH);
            } else {
                let inner = self.enter(&path);
                is_whole &= inner == [path];
                parts.extend(inner);
            }
        }
        if is_whole { vec![folder.into()] } else { parts }
    }
}

/// Whether a folder is another package, or the output of some build.
fn is_foreign(folder: &Path) -> bool {
    ["Cargo.toml", "CACHEDIR.TAG"].iter().any(|marker| folder.join(marker).exists())
}

fn holds_output(folder: &Path, depth: usize) -> bool {
    let is_output = ["CACHEDIR.TAG", ".rustc_info.json"]
        .iter()
        .chain(&CARGO_MARKERS)
        .any(|marker| folder.join(marker).exists());
    is_output
        || depth > 0
            && sorted_entries(folder)
                .iter()
                .any(|entry| entry.is_dir() && holds_output(entry, depth - 1))
}

/// The path with every link followed, or as it is if it leads nowhere.
pub fn real_path(path: &Path) -> PathBuf {
    let Ok(real) = fs::canonicalize(path) else { return path.into() };
    // Windows adds this prefix, after which `/` is no separator.
    match real.to_str().and_then(|text| text.strip_prefix(r"\\?\")) {
        Some(plain) if plain.get(1..2) == Some(":") => plain.into(),
        Some(shared) if shared.starts_with(r"UNC\") => shared.replacen("UNC", r"\", 1).into(),
        _ => real,
    }
}
