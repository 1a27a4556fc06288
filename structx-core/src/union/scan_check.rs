//! Lets rustc check what the build script found out about a union that is spread.

use super::matching::TagOf;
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

/// Compiles if `Base` has exactly these trees of labels and of payloads.
pub const fn as_scanned<Base: Variants<Keys: Labelled>, Labels, Sum>()
where
    (<Base::Keys as Labelled>::Labels, Base::Sum): TagsAsScanned<(Labels, Sum), Base>,
{
}

/// Compiles if the tag `N` of `Base` has this payload.
pub const fn has_payload<Base, N: TagOf<Base, Payload = Found>, Found, Payload>()
where
    Found: OnePayload<N, Base, Payload>,
{
}

/// Type equality, with an error for the spreads that share a tag.
#[diagnostic::on_unimplemented(
    message = "the tag `{N}` has the payload `{Self}` in `{Base}`, and `{Other}` in this union",
    label = "two payloads for one tag",
    note = "omit the tag from one base, or write it out"
)]
#[doc(hidden)]
pub trait OnePayload<N, Base, Other> {}

#[diagnostic::do_not_recommend]
impl<N, Base, T> OnePayload<N, Base, T> for T {}
