//! Reports a missing build script or registry once for a crate, not once for each record.

use once_cell::sync::Lazy;
use proc_macro2::TokenStream;
use std::collections::BTreeMap;
use std::env;
use std::sync::{Mutex, PoisonError};

/// What is wrong with the set-up.
#[derive(Clone, Copy)]
pub enum Mistake {
    NoBuildScript,
    UnreadableIndex,
    NoRegistry,
}

impl Mistake {
    fn message(self) -> &'static str {
        match self {
            Self::NoBuildScript => {
                "records need a build script: add `structx-build` to `[build-dependencies]`, and \
                 create `build.rs` with `fn main() { structx_build::scan(); }`"
            }
            Self::UnreadableIndex => {
                "the build script's list of shapes is missing, damaged or from another version; \
                 give `structx-build` the version of `structx-records`, and touch `build.rs`"
            }
            Self::NoRegistry => {
                "this crate has no registry: add `structx::registry!();` to `src/lib.rs`, outside \
                 any module or function, or to this crate's root file if the package has no library"
            }
        }
    }
}

/// What a macro expands to.
#[derive(Clone, Copy)]
pub enum Position {
    /// An expression or a pattern.
    Value,
    Type,
    Item,
}

#[derive(Default)]
struct Progress {
    reports: usize,
    has_registry: bool,
}

static CRATES: Lazy<Mutex<BTreeMap<String, Progress>>> = Lazy::new(Mutex::default);

fn with_progress<T>(update: impl FnOnce(&mut Progress) -> T) -> T {
    let name = env::var("CARGO_CRATE_NAME").unwrap_or_default();
    update(CRATES.lock().unwrap_or_else(PoisonError::into_inner).entry(name).or_default())
}

/// Overrules the scanner, which misses a `registry!()` that another macro makes.
pub fn note_registry() {
    with_progress(|progress| progress.has_registry = true);
}

pub fn has_seen_registry() -> bool {
    with_progress(|progress| progress.has_registry)
}

/// The first call gets the error. A macro cannot stop rustc, but a glob import that fails does, and
/// it silences every unresolved name. So the second call gets one, and the rest just such a name.
pub fn report(mistake: Mistake, position: Position) -> TokenStream {
    let earlier = with_progress(|progress| {
        progress.reports += 1;
        progress.reports - 1
    });
    let error = format!("::core::compile_error! {{ {:?} }}", mistake.message());
    let stop = "use crate::structx_is_not_set_up::*;";
    let name = "crate::structx_is_not_set_up::Record";
    let text = match (earlier, position) {
        (0, Position::Type) => format!("[(); {error}]"),
        (0, _) => error,
        (1, Position::Item) => stop.into(),
        (1, _) => format!("{name}::<{{ {stop} }}>"),
        (_, Position::Item) => String::new(),
        (_, _) => name.into(),
    };
    text.parse().unwrap_or_default()
}
