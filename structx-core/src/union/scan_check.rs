//! Lets rustc check what the build script found out about a union that is spread.

use super::tags::Variants;
use crate::record::scan_check::Labelled;

/// A union whose tags have exactly the tree of labels `Scanned`.
#[doc(hidden)]
pub trait HasTags<Scanned> {
    /// Equal to `Self`, but unknown unless this bound holds.
    type Checked;
}

impl<U: Variants<Keys: Labelled>, Scanned, Checked> HasTags<Scanned> for U
where
    <U::Keys as Labelled>::Labels: TagsAsScanned<Scanned, U, Base = Checked>,
{
    type Checked = Checked;
}

/// Equality of the labels that rustc sees in a spread's base, and those that the build script found.
#[diagnostic::on_unimplemented(
    message = "the tags of `{Base}` are not those that the build script found for this base",
    label = "the build script read other tags",
    note = "it cannot see what macros generate, `cfg(test)`, custom options, or another crate's features",
    note = "list the tags instead: `..Base {{ Empty, Bad(_) }}`"
)]
pub trait TagsAsScanned<Scanned, Base> {
    /// Equal to `Base`, but unknown unless this bound holds. Further bounds on it then add no errors.
    type Base;
}

impl<Labels, Base> TagsAsScanned<Labels, Base> for Labels {
    type Base = Base;
}
