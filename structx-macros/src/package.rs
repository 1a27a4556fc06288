//! What cargo and the build script say about the crate that is being compiled.

use crate::set_up::{self, Mistake, Position};
use once_cell::sync::Lazy;
use proc_macro2::TokenStream;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::{env, fs};
use structx_codegen::expand::{self, Context, Target};
use structx_codegen::index::{EVERY_CRATE, HASH_VARIABLE, Index, PATH_VARIABLE, Site};

/// Each index by its path, with the hash it was read under: an editor's macro server outlives many
/// builds of many packages.
type Cache = BTreeMap<String, (String, Arc<Index>)>;

static CACHE: Lazy<Mutex<Cache>> = Lazy::new(Mutex::default);

/// Expands a macro that needs the registry, or reports what the set-up lacks.
pub fn with_context(
    position: Position,
    expand: impl FnOnce(&Context<'_>) -> TokenStream,
) -> proc_macro::TokenStream {
    let output = match load_index() {
        Ok(index) if lacks_registry(&index) => set_up::report(Mistake::NoRegistry, position),
        Ok(index) => expand(&Context { index: &index, site: &call_site }),
        Err(mistake) => set_up::report(mistake, position),
    };
    output.into()
}

/// Expands `registry!`.
pub fn define_registry(input: TokenStream) -> TokenStream {
    match load_index() {
        Ok(index) => {
            set_up::note_registry();
            expand::registry(&index, target(&index), input)
        }
        Err(mistake) => set_up::report(mistake, Position::Item),
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

fn load_index() -> Result<Arc<Index>, Mistake> {
    let path = env::var(PATH_VARIABLE).map_err(|_| Mistake::NoBuildScript)?;
    let hash = variable(HASH_VARIABLE);
    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    let index = match cache.get(&path) {
        Some((cached, index)) if *cached == hash => Arc::clone(index),
        _ => {
            let text = fs::read_to_string(&path).unwrap_or_default();
            let index = Arc::new(Index::parse(&text).ok_or(Mistake::UnreadableIndex)?);
            cache.insert(path, (hash, Arc::clone(&index)));
            index
        }
    };
    // A cargo that was started by another package's test inherits that package's variables. They
    // are meant for it only in the package that trybuild makes, which it names after the first.
    match variable("CARGO_PKG_NAME").strip_prefix(&index.package) {
        Some("" | "-tests") => Ok(index),
        _ => Err(Mistake::NoBuildScript),
    }
}

fn lacks_registry(index: &Index) -> bool {
    let lacking = &index.crates_without_registry;
    !lacking.is_empty()
        && (lacking.contains(EVERY_CRATE) || lacking.contains(&variable("CARGO_CRATE_NAME")))
        && (index.has_misplaced_registry || !set_up::has_seen_registry())
}

fn target(index: &Index) -> Target {
    // Cargo sets the first for binaries and examples, and the second for tests and benchmarks.
    let is_other = ["CARGO_BIN_NAME", "CARGO_TARGET_TMPDIR", "UNSTABLE_RUSTDOC_TEST_PATH"]
        .iter()
        .any(|name| env::var_os(name).is_some());
    let has_other_name =
        index.library.as_ref().is_some_and(|name| *name != variable("CARGO_CRATE_NAME"));
    if is_other || has_other_name { Target::Other } else { Target::Library }
}

fn call_site() -> Site {
    let end = proc_macro::Span::call_site().end();
    // The scanner knows a file by its real path, and rustc by the one that led there.
    let real = end.local_file().and_then(|path| fs::canonicalize(path).ok());
    let file = real.map_or_else(|| end.file(), |path| path.to_string_lossy().into_owned());
    Site { file: file.replace('\\', "/"), line: end.line(), column: end.column() }
}
