//! The build script of a package that uses `structx-records`.
//!
//! It finds every set of field names in the package, and hands the list to `structx::registry!()`.
//! It reads the package's files and writes only to `OUT_DIR`. However broken a source file is, the
//! macros report its mistakes, at the tokens that hold them. The one exception is `name: Type =
//! value` under `#[named_args]`, which rustc would refuse before any macro could give advice.
//!
//! ```no_run
//! // In `main` of build.rs:
//! structx_build::scan();
//! ```

#![forbid(unsafe_code)]

// Each imports only from those before it: `syntax`, `cargo`, `files`, `find`.
mod cargo;
mod files;
mod find;
mod options;
mod syntax;

#[doc(hidden)]
pub use cargo::package::Package;

use cargo::dependencies::Manifests;
use cargo::manifest::Manifest;
use files::sources::Sources;
use std::path::{Path, PathBuf};
use std::{panic, thread};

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

/// A scan with options.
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
    skipped: Vec<PathBuf>,
    derives: Vec<String>,
    record_derives: Vec<String>,
    key_style: Option<String>,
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

    /// Neither reads nor watches a file or a folder, so that editing it does not rebuild the
    /// library. A relative path starts at the package.
    ///
    /// Code there has the shapes of the rest of the package, and the macros that need no registry.
    ///
    /// ```
    /// let scan = structx_build::Scan::new().skip("tests").skip("benches");
    /// ```
    pub fn skip(mut self, file_or_folder: impl AsRef<Path>) -> Self {
        self.skipped.push(file_or_folder.as_ref().into());
        self
    }

    /// Puts a further derive on every record and every union. The path starts at a dependency or
    /// at `crate`.
    ///
    /// ```
    /// let scan = structx_build::Scan::new().derive("arbitrary::Arbitrary");
    /// ```
    pub fn derive(mut self, path: impl AsRef<str>) -> Self {
        self.derives.push(path.as_ref().into());
        self
    }

    /// As [`derive`](Self::derive), for a derive that does not suit an enum.
    ///
    /// ```
    /// let scan = structx_build::Scan::new().derive_for_records("derive_more::Constructor");
    /// ```
    pub fn derive_for_records(mut self, path: impl AsRef<str>) -> Self {
        self.record_derives.push(path.as_ref().into());
        self
    }

    /// Gives the keys of the package's records a style, as `#[serde(rename_all = …)]` does.
    ///
    /// The styles are `lowercase`, `UPPERCASE`, `PascalCase`, `camelCase`, `snake_case`,
    /// `SCREAMING_SNAKE_CASE`, `kebab-case` and `SCREAMING-KEBAB-CASE`.
    ///
    /// ```
    /// let scan = structx_build::Scan::new().rename_all("camelCase");
    /// ```
    pub fn rename_all(mut self, style: impl AsRef<str>) -> Self {
        self.key_style = Some(style.as_ref().into());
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
        cargo::publish::print(&self.run_in(&Package::from_environment()));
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
        let options =
            match options::check(&self.derives, &self.record_derives, self.key_style.as_deref()) {
                Ok(options) => options,
                Err(message) => return vec![format!("error={message}")],
            };
        let mut manifests = Manifests::default();
        let manifest = Manifest::read(package, &mut manifests);
        let mut sources = Sources::read(package, manifests, &manifest, &self.paths, &self.skipped);
        let index = find::index(package, &manifest, &mut sources, &options);

        let mut instructions: Vec<_> =
            sources.warnings.iter().map(|text| format!("warning={text}")).collect();
        sources.manifests.paths().for_each(|path| sources.watch.add(&path));
        instructions.extend(sources.watch.instructions(&package.out_dir));
        instructions.extend(cargo::publish::index(&index, &package.out_dir));
        // An editor that starts on a failed build script never learns where the index is.
        if !cargo::package::is_run_by_editor() {
            let misplaced = find::misplaced_default(&manifest, &sources);
            instructions.extend(misplaced.map(|text| format!("error={text}")));
        }
        instructions
    }
}
