//! The variables that cargo gives a build script.

use std::env;
use std::path::PathBuf;

/// What cargo tells a build script. It is public for this project's tests alone.
#[derive(Clone, Debug)]
pub struct Package {
    /// As the manifest writes it, with any hyphens.
    pub name: String,
    /// The folder of its manifest.
    pub root: PathBuf,
    /// The folder to write to.
    pub out_dir: PathBuf,
}

impl Package {
    pub(crate) fn from_environment() -> Self {
        let variable = |name: &str| {
            env::var_os(name)
                .unwrap_or_else(|| panic!("`{name}` is not set: call this from build.rs"))
        };
        Self {
            name: variable("CARGO_PKG_NAME").to_string_lossy().into(),
            root: variable("CARGO_MANIFEST_DIR").into(),
            out_dir: variable("OUT_DIR").into(),
        }
    }
}

/// Whether this is the run by which rust-analyzer learns what the build script prints.
pub fn is_run_by_editor() -> bool {
    env::var_os("RA_RUSTC_WRAPPER").is_some()
}
