//! The build script of a package that uses `structx-records`.
//!
//! It finds every set of field names in the package, and hands the list to `structx::registry!()`.
//! It reads the package's files and writes only to `OUT_DIR`. No source file, however broken, makes
//! it fail: the macros report mistakes, at the tokens that hold them.
//!
//! ```no_run
//! // In `main` of build.rs:
//! structx_build::scan();
//! ```

#![forbid(unsafe_code)]

mod bases;
mod cfg;
mod collect;
mod links;
mod macro_names;
mod manifest;
mod output;
mod set_up;
mod source;
mod sources;
mod toml;
mod walk;
mod watch;

use std::path::{Path, PathBuf};
use std::{env, panic, thread};
use structx_codegen::index::Index;

/// The stack of the scan, which on Windows would otherwise be too small for its depth limits.
const STACK_BYTES: usize = 32 << 20;

/// Scans the package with no options: the same as `Scan::new().run()`.
///
/// ```no_run
/// structx_build::scan();
/// ```
pub fn scan() {
    Scan::new().run();
}

/// A scan with further sources or derives.
///
/// ```
/// use structx_build::Scan;
///
/// let scan = Scan::new().path("generated").derive("arbitrary::Arbitrary");
/// # let _ = || {
/// scan.run();
/// # };
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "a scan does nothing until it is `run`"]
pub struct Scan {
    paths: Vec<PathBuf>,
    derives: Vec<String>,
}

impl Scan {
    /// A scan of the package's own targets.
    ///
    /// ```
    /// let scan = structx_build::Scan::new();
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// Also scans a file, or the `.rs` files under a folder. A relative path starts at the package.
    ///
    /// Generate the files before [`run`](Self::run), and into `OUT_DIR`: any other path is
    /// watched, so writing to it on every run would make every build a rebuild.
    ///
    /// ```
    /// let scan = structx_build::Scan::new().path("../shared-sources");
    /// ```
    pub fn path(mut self, file_or_folder: impl AsRef<Path>) -> Self {
        self.paths.push(file_or_folder.as_ref().into());
        self
    }

    /// Puts a further derive on every record. The path starts at a dependency or at `crate`.
    ///
    /// ```
    /// let scan = structx_build::Scan::new().derive("arbitrary::Arbitrary");
    /// ```
    pub fn derive(mut self, path: impl AsRef<str>) -> Self {
        self.derives.push(path.as_ref().into());
        self
    }

    /// Scans, and tells cargo the result and which paths to watch.
    ///
    /// ```no_run
    /// structx_build::Scan::new().run();
    /// ```
    ///
    /// # Panics
    ///
    /// Outside a build script, where cargo's variables are not set.
    pub fn run(self) {
        let variable = |name: &str| {
            env::var_os(name)
                .unwrap_or_else(|| panic!("`{name}` is not set: call this from build.rs"))
        };
        let package = Package {
            name: variable("CARGO_PKG_NAME").to_string_lossy().into(),
            root: variable("CARGO_MANIFEST_DIR").into(),
            out_dir: variable("OUT_DIR").into(),
        };
        for instruction in self.run_in(&package) {
            println!("cargo::{instruction}");
        }
    }

    /// Scans and writes the index. Returns the instructions for cargo.
    #[doc(hidden)]
    pub fn run_in(&self, package: &Package) -> Vec<String> {
        let scan = || self.instructions(package);
        thread::scope(|scope| {
            match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, scan) {
                Ok(scanner) => {
                    scanner.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
                }
                Err(_) => scan(),
            }
        })
    }

    fn instructions(&self, package: &Package) -> Vec<String> {
        let derives = match set_up::check_derives(&self.derives) {
            Ok(derives) => derives,
            Err(message) => return vec![format!("error={message}")],
        };
        let manifest = manifest::Manifest::read(package);
        let sources = sources::Sources::read(package, &manifest, &self.paths);
        let mut index = Index { package: package.name.clone(), derives, ..Index::default() };
        set_up::describe(&sources, &manifest, &mut index);
        collect::collect(&sources, &manifest, &mut index);

        let mut instructions: Vec<_> =
            sources.warnings.iter().map(|text| format!("warning={text}")).collect();
        instructions.extend(sources.watch.instructions(&package.out_dir));
        instructions.extend(output::publish(&index, &package.out_dir));
        instructions
    }
}

/// What cargo tells a build script. It is public for this project's tests alone.
#[doc(hidden)]
#[derive(Debug)]
pub struct Package {
    pub name: String,
    pub root: PathBuf,
    pub out_dir: PathBuf,
}
