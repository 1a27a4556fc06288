//! Tells one macro call from another, where the build script found different things for them.

/// A macro call, as the build script saw it.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Site {
    /// Where it is. `None` in a doctest, which rustdoc moves.
    pub position: Option<Position>,
    /// Some of its words. They stand in where a macro is told no position: in an editor, and before
    /// Rust 1.88.
    pub words: String,
}

stored!(Site { position, words });

/// Where a token ends.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// In the index, the file's path within its package, or else its bare name.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
}

stored!(Position { file, line, column });

/// A macro call, as the macro knows it.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    /// See [`Site::words`].
    pub words: &'a str,
    /// The crate that is being compiled.
    pub crate_name: &'a str,
    /// It is only asked for if the package has two resolutions for what the call needs.
    pub position: &'a dyn Fn() -> Option<Position>,
}

impl Site {
    /// The test, example, benchmark or further binary that it is in, by cargo's layout.
    pub(super) fn target(&self) -> Option<String> {
        let file = &self.position.as_ref()?.file;
        let folders = ["tests/", "examples/", "benches/", "src/bin/"];
        let inside = folders.iter().find_map(|folder| file.strip_prefix(folder))?;
        let (name, rest) = inside.split_once('/').unwrap_or((inside, ""));
        // Any target may have a module such as `tests/common/mod.rs`.
        (rest != "mod.rs").then(|| name.trim_end_matches(".rs").replace('-', "_"))
    }

    /// Whether a call is this one, as far as it can tell.
    pub(super) fn may_be(&self, call: Call<'_>) -> bool {
        match (call.position)().filter(|_| self.position.is_some()) {
            // As a statement, the call ends with its semicolon.
            Some(position) => self.distance(Some(&position)).is_some_and(|gap| gap <= 1),
            None => self.words == call.words,
        }
    }

    /// How many columns lie between this site of the index and a call, if they share a line.
    pub(super) fn distance(&self, call: Option<&Position>) -> Option<usize> {
        let own = self.position.as_ref()?;
        let call = call?;
        let folder = call.file.strip_suffix(&own.file)?;
        let is_same_file = folder.is_empty() || folder.ends_with('/');
        (is_same_file && own.line == call.line).then(|| own.column.abs_diff(call.column))
    }
}
