//! What runs a macro, and each way in which an editor differs from rustc.
//!
//! An expansion asks for the difference that it cares about, and never whether it is in an editor.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Host {
    /// rustc or clippy.
    Compiler,
    /// It prints types as they are expanded, and needs no checks.
    Rustdoc,
    /// An editor's macro server.
    Editor,
}

impl Host {
    /// Whether the index may be older than the source. An editor's is as old as the last save, so what it
    /// lacks is no error, and nothing is checked against it. rustc reports such errors after a save.
    pub(crate) fn has_stale_index(self) -> bool {
        self == Self::Editor
    }

    /// Whether names are completed and renamed, which takes extra code that mentions them.
    pub(crate) fn edits_names(self) -> bool {
        self == Self::Editor
    }

    /// Whether moves, borrows and unused variables are checked. Where they are not, the code that arranges
    /// them would only hide the user's expressions from the editor.
    pub(crate) fn checks_variables(self) -> bool {
        self != Self::Editor
    }

    /// Whether a package's library is told from a binary of the same name.
    pub(crate) fn tells_library_from_binary(self) -> bool {
        self != Self::Editor
    }
}
