//! Writes the index, and tells the macros where it is.

use std::path::Path;
use std::{fs, io};
use structx_codegen::index::{HASH_VARIABLE, Index, PATH_VARIABLE};
use structx_codegen::name;

/// Returns the instructions for cargo.
pub fn publish(index: &Index, out_dir: &Path) -> Vec<String> {
    let (path, text) = (out_dir.join("structx-index.txt"), index.to_string());
    match write_if_changed(&path, &text) {
        Ok(()) => vec![
            format!("rustc-env={PATH_VARIABLE}={}", path.display()),
            format!("rustc-env={HASH_VARIABLE}={:032x}", name::hash(&text)),
        ],
        Err(error) => vec![format!("error=structx cannot write {}: {error}", path.display())],
    }
}

fn write_if_changed(path: &Path, text: &str) -> io::Result<()> {
    if fs::read(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    // A build that is interrupted leaves the old file or the new one, never a part.
    let draft = path.with_extension("part");
    fs::write(&draft, text)?;
    fs::rename(draft, path)
}
