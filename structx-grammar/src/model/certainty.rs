//! How far a finding of the build script can be trusted.

/// Of two findings that a third rests on, the greater value counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    /// The text says it all.
    #[default]
    Sure,
    /// A `cfg`, a macro or a guessed path may change it, so rustc is asked to confirm it.
    Likely,
    /// It rests on something that a build script is not told, such as `cfg(test)`. Where rustc cannot be
    /// asked, it is an error.
    Unknown,
}

stored_variants!(Certainty { Sure, Likely, Unknown });

impl Certainty {
    pub fn is_sure(self) -> bool {
        self == Self::Sure
    }

    /// At best `doubt`, if `applies`.
    #[must_use]
    pub fn lowered_if(self, applies: bool, doubt: Self) -> Self {
        if applies { self.max(doubt) } else { self }
    }
}
