//! The error for a missing build script or registry.

use crate::host::host;
use proc_macro::TokenStream;
use structx_codegen::expand::Host;

/// What is wrong with the set-up.
#[derive(Clone, Copy)]
pub enum Mistake {
    NoBuildScript,
    UnreadableIndex,
    NoRegistry,
}

const WAYS_ROUND: &str = "\nhelp: `args!`, `reshape!`, `matchx!`, `assign`, `cloned` and the \
                          derives need no set-up; to pass a record, write `reshape!(_ { … })`";

impl Mistake {
    pub fn message(self) -> String {
        match self {
            Self::NoBuildScript => format!(
                "records need a build script: add `structx-build` to `[build-dependencies]`, and \
                 create `build.rs` with `fn main() {{ structx_build::scan(); }}`{WAYS_ROUND}"
            ),
            Self::UnreadableIndex => {
                "the build script's list of shapes is missing, damaged or from another version; \
                 give `structx-build` the version of `structx-records`, and touch `build.rs`"
                    .into()
            }
            Self::NoRegistry => format!(
                "this crate has no registry: add `structx::registry!();` to `src/lib.rs`, outside \
                 any module or function, or to this crate's root file if the package has no \
                 library{WAYS_ROUND}"
            ),
        }
    }
}

/// What a macro expands to.
#[derive(Clone, Copy)]
pub enum Place {
    /// An expression or a pattern.
    Value,
    Type,
    Item,
}

/// The error, and then an `include!` of no file, at which rustc stops at once. Without that, every
/// call in the crate would repeat the error.
pub fn report(mistake: Mistake, place: Place) -> TokenStream {
    let error = format!("::core::compile_error! {{ {:?} }}", mistake.message());
    let stop = r#"::core::include! { "(structx stops the build here, after the error above)" }"#;
    let text = match (host(), place) {
        (Host::Editor, _) => error,
        (_, Place::Value) => format!("::core::option::Option::<[(); {{ {error} {stop} }}]>::None"),
        (_, Place::Type) => format!("[(); {{ {error} {stop} }}]"),
        (_, Place::Item) => format!("{error} {stop}"),
    };
    text.parse().unwrap_or_default()
}
