//! Lists folders and cleans paths as cargo does.

use std::fs;
use std::path::{Component, Path, PathBuf};

/// The paths in a folder, in an order that does not depend on the file system.
pub fn sorted_entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    paths.sort_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
    paths
}

/// The path without `.` and `..`. Like cargo, this goes by its text and follows no link.
pub fn normalized(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        match part {
            Component::ParentDir => drop(plain.pop()),
            Component::CurDir => {}
            _ => plain.push(part),
        }
    }
    plain
}
