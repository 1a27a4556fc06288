//! Tells cargo when to scan again: after any edit, and never without one.

use std::collections::BTreeSet;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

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
        let stand_in = stand_in(&absent, out_dir);
        let paths = self.present.iter().filter(is_input).chain(&stand_in);
        // Cargo reads its instructions as lines of UTF-8.
        let paths = paths.filter_map(|path| path.to_str()).filter(|path| !path.contains('\n'));
        paths.map(|path| format!("rerun-if-changed={path}")).collect()
    }
}

/// Cargo reruns a script for ever if a watched path is missing. But inside a watched folder it
/// passes over a dangling link, until the link's target appears.
#[cfg(unix)]
fn stand_in(absent: &[&PathBuf], out_dir: &Path) -> Option<PathBuf> {
    use std::fs;

    let folder = out_dir.join("structx-watch");
    // New links are newer than this run's start, so even a target with an old date is noticed.
    let _ = fs::remove_dir_all(&folder);
    // Other build systems copy `OUT_DIR`, and refuse a dangling link.
    out_dir
        .ancestors()
        .take(6)
        .find(|folder| CARGO_MARKERS.iter().any(|marker| folder.join(marker).exists()))?;
    fs::create_dir(&folder).ok()?;
    for (number, path) in absent.iter().enumerate() {
        std::os::unix::fs::symlink(path, folder.join(number.to_string())).ok()?;
    }
    File::open(&folder).ok()?.set_modified(long_ago()).ok()?;
    Some(folder)
}

/// Elsewhere a link needs privileges. So a macro that misses a shape touches this file, and the next
/// build scans again.
#[cfg(not(unix))]
fn stand_in(_: &[&PathBuf], out_dir: &Path) -> Option<PathBuf> {
    let path = out_dir.join(structx_grammar::model::index::RESCAN_FILE);
    File::create(&path).ok()?.set_modified(long_ago()).ok()?;
    Some(path)
}

fn long_ago() -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs(1)
}
