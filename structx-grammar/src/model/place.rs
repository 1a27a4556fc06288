//! Where in the scanned source something is written.

/// A scope of one source. Both are positions in the build script's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub source: usize,
    pub scope: usize,
}

stored!(Place { source, scope });
