//! Writes the index, and prints the instructions for cargo.

use std::path::Path;
use std::{fs, io, process};
use structx_grammar::model::index::{HASH_VARIABLE, Index, PATH_VARIABLE, STAMP_FILE, STAMP_MACRO};
use structx_grammar::model::name;

/// Returns the instructions that tell the macros where the index is.
pub fn index(index: &Index, out_dir: &Path) -> Vec<String> {
    let path = out_dir.join("structx-index.txt");
    let text = index.text();
    let hash = format!("{:032x}", name::hash(&text));
    // The stamp goes last, since an editor that sees it change reads the index.
    let written = write_if_changed(&path, &text).and_then(|()| {
        write_if_changed(&out_dir.join(STAMP_FILE), &format!("{STAMP_MACRO}! {{ \"{hash}\" }}\n"))
    });
    match written {
        Ok(()) => vec![
            format!("rustc-env={PATH_VARIABLE}={}", path.display()),
            format!("rustc-env={HASH_VARIABLE}={hash}"),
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

/// Prints with one colon: cargo refuses two from a package whose `rust-version` is below 1.77.
pub fn print(instructions: &[String]) {
    let version = std::env::var("CARGO_PKG_RUST_VERSION").unwrap_or_default();
    let is_old = version
        .split('.')
        .nth(1)
        .is_some_and(|minor| minor.parse().is_ok_and(|minor: u32| minor < 77));
    for instruction in instructions {
        match instruction.strip_prefix("error=") {
            None => println!("cargo:{instruction}"),
            // An error has no form with one colon.
            Some(message) if is_old => {
                eprintln!("{message}");
                process::exit(1);
            }
            Some(_) => println!("cargo::{instruction}"),
        }
    }
}
