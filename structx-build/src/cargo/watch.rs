//! Tells cargo when to scan again: after any edit, and never without one.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// One of these is in the folder of each profile, in every layout that cargo has.
pub const CARGO_MARKERS: [&str; 3] = [".cargo-lock", ".cargo-build-lock", ".fingerprint"];

/// The paths that the scan depends on.
#[derive(Default)]
pub struct Watch {
    /// Files, and folders with all that is under them.
    present: BTreeSet<PathBuf>,
    /// Paths that would be scanned if they came to exist.
    absent: BTreeSet<PathBuf>,
}

impl Watch {
    pub fn add(&mut self, path: &Path) {
        let is_inside = |folder: &Path| self.present.contains(folder);
        // `..` can lead out of a watched folder.
        let climbs = path.components().any(|part| part == std::path::Component::ParentDir);
        if climbs || !path.ancestors().any(is_inside) {
            let set = if path.exists() { &mut self.present } else { &mut self.absent };
            set.insert(path.into());
        }
    }

    pub fn instructions(&self, out_dir: &Path) -> Vec<String> {
        // What the build script itself writes is always newer than its start.
        let is_input = |path: &&PathBuf| !path.starts_with(out_dir) && !out_dir.starts_with(path);
        let absent: Vec<&PathBuf> = self.absent.iter().filter(is_input).collect();
        let links = link_folder(&absent, out_dir);
        let paths = self.present.iter().filter(is_input).chain(&links);
        // Cargo reads its instructions as lines of UTF-8.
        let paths = paths.filter_map(|path| path.to_str()).filter(|path| !path.contains('\n'));
        paths.map(|path| format!("rerun-if-changed={path}")).collect()
    }
}

/// Cargo reruns a script for ever if a watched path is missing. But inside a watched folder it
/// passes over a dangling link, until the link's target appears.
#[cfg(unix)]
fn link_folder(absent: &[&PathBuf], out_dir: &Path) -> Option<PathBuf> {
    use std::fs::{self, File};
    use std::time::{Duration, SystemTime};

    let folder = out_dir.join("structx-watch");
    // New links are newer than this run's start, so even a target with an old date is noticed.
    let _ = fs::remove_dir_all(&folder);
    // Other build systems copy `OUT_DIR`, and refuse a dangling link.
    out_dir
        .ancestors()
        .take(6)
        .find(|it| CARGO_MARKERS.iter().any(|marker| it.join(marker).exists()))?;
    fs::create_dir(&folder).ok()?;
    for (number, path) in absent.iter().enumerate() {
        std::os::unix::fs::symlink(path, folder.join(number.to_string())).ok()?;
    }
    File::open(&folder).ok()?.set_modified(SystemTime::UNIX_EPOCH + Duration::from_secs(1)).ok()?;
    Some(folder)
}

#[cfg(not(unix))]
fn link_folder(_: &[&PathBuf], _: &Path) -> Option<PathBuf> {
    None
}
