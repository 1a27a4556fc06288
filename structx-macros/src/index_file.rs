//! Reads the build script's index.

use crate::host::{host, variable};
use crate::missing_set_up::Mistake;
use once_cell::sync::Lazy;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::{env, fs};
use structx_codegen::expand::Host;
use structx_grammar::model::index::{HASH_VARIABLE, Index, PATH_VARIABLE, STAMP_FILE};

/// Each index by its path. An editor's macro server outlives many builds of many packages.
static CACHE: Lazy<Mutex<HashMap<String, Cached>>> = Lazy::new(Mutex::default);

/// One version of an index. It is read at its first use, and tried again after a failure.
#[derive(Default)]
struct Cached {
    stamp: String,
    index: Option<Arc<Index>>,
}

/// The path of the file that changes with the index.
pub fn stamp_file() -> PathBuf {
    Path::new(&variable(PATH_VARIABLE)).with_file_name(STAMP_FILE)
}

pub fn load() -> Result<Arc<Index>, Mistake> {
    let path = env::var(PATH_VARIABLE).map_err(|_| Mistake::NoBuildScript)?;
    let stamp = match host() {
        Host::Compiler | Host::Rustdoc => variable(HASH_VARIABLE),
        // An editor keeps the variables of its first build.
        Host::Editor => fs::read_to_string(stamp_file()).unwrap_or_default(),
    };
    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    let cached = cache.entry(path.clone()).or_default();
    // After `cargo clean` there is no stamp, and an editor does best with what it last knew.
    if cached.stamp != stamp && !stamp.is_empty() {
        *cached = Cached { stamp, index: None };
    }
    if cached.index.is_none() {
        cached.index = Index::parse(&fs::read_to_string(&path).unwrap_or_default()).map(Arc::new);
    }
    let index = cached.index.as_ref().ok_or(Mistake::UnreadableIndex)?;
    // A cargo that was started by another package's test inherits that package's variables. They
    // are meant for it only in the package that trybuild makes, which it names after the first.
    match variable("CARGO_PKG_NAME").strip_prefix(&index.set_up.package) {
        Some("" | "-tests") => Ok(Arc::clone(index)),
        _ => Err(Mistake::NoBuildScript),
    }
}
