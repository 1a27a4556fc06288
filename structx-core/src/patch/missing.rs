//! The error of `patch::complete`. Its path is a constant, so it needs no allocator.

use crate::record::key::Name;
use core::{error, fmt};

/// The first field that a patch lacks, and that the whole needs.
///
/// It prints as ``missing field `screen.height` ``.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Missing(&'static Segment);

impl Missing {
    pub(super) fn at<Parent: FieldPath, N: Name>() -> Self {
        Self(const { &Segment { parent: Parent::LAST, name: N::TEXT } })
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "missing field `{}`", self.0)
    }
}

impl fmt::Debug for Missing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Missing({})", self.0)
    }
}

impl error::Error for Missing {}

/// The way to a nested record: `()`, or the pair of a way and the marker of a field.
pub trait FieldPath {
    const LAST: Option<&'static Segment>;
}

impl FieldPath for () {
    const LAST: Option<&'static Segment> = None;
}

impl<Parent: FieldPath, N: Name> FieldPath for (Parent, N) {
    const LAST: Option<&'static Segment> = Some(&Segment { parent: Parent::LAST, name: N::TEXT });
}

/// One field of a path.
#[derive(PartialEq, Eq)]
pub struct Segment {
    parent: Option<&'static Segment>,
    name: &'static str,
}

impl fmt::Display for Segment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(parent) = self.parent {
            write!(formatter, "{parent}.")?;
        }
        formatter.write_str(self.name)
    }
}
