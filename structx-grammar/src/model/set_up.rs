//! Where a package's registry is, and the options of its build script.

use std::collections::BTreeSet;

/// Stands for any crate's name.
pub const EVERY_CRATE: &str = "*";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Library {
    /// As code spells it.
    pub name: String,
    /// Its root file, from the package's folder.
    pub root: String,
    /// Whether the other targets can use it as a Rust crate.
    pub is_linkable: bool,
    /// Whether it is a proc-macro crate, which cannot export a registry.
    pub is_proc_macro: bool,
    /// Whether it holds the registry for every target.
    pub has_registry: bool,
    /// Whether a binary, test, example or benchmark has the same name.
    pub has_namesake: bool,
}

stored!(Library { name, root, is_linkable, is_proc_macro, has_registry, has_namesake });

/// Which crates of the package call `registry!()`.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct SetUp {
    pub package: String,
    pub library: Option<Library>,
    /// The crates that have a registry under any `cfg`, or [`EVERY_CRATE`].
    pub crates_with_registry: BTreeSet<String>,
    /// The crates that are known to call no `registry!()`, or [`EVERY_CRATE`].
    pub crates_without_registry: BTreeSet<String>,
    /// Whether some `registry!()` stands in a module or a block, where it serves no crate.
    pub has_misplaced_registry: bool,
    /// Whether a crate with a registry is `no_implicit_prelude`.
    pub has_no_prelude: bool,
}

stored!(SetUp {
    package,
    library,
    crates_with_registry,
    crates_without_registry,
    has_misplaced_registry,
    has_no_prelude
});

impl SetUp {
    /// The library, if it holds the registry for every target.
    pub fn shared_library(&self) -> Option<&Library> {
        self.library.as_ref().filter(|library| library.has_registry)
    }
}

/// Whether a set of crates holds this one.
pub fn lists(crates: &BTreeSet<String>, name: &str) -> bool {
    crates.contains(EVERY_CRATE) || crates.contains(name)
}

/// What `Scan` was told.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The paths of further derives for records.
    pub record_derives: Vec<String>,
    /// Those for unions.
    pub union_derives: Vec<String>,
    /// One of [`STYLES`](super::key_style::STYLES).
    pub key_style: Option<String>,
}

stored!(Options { record_derives, union_derives, key_style });
