//! A union as a tree of tags, in name order.

use crate::record::tree::Tree;

/// An enum whose variants are tags.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a union",
    label = "not a union",
    note = "a union is written `Enumx! {{ … }}`, or is an enum with `#[derive(Union)]`"
)]
#[doc(hidden)]
pub trait Variants: Sized {
    /// The type that implements [`Locate`](crate::Locate) for each tag.
    type Shape;
    /// The sum of the payloads: each is `()`, a tuple, or a list of [`Member`](super::Member)s.
    type Sum;
    /// A few digits that differ between two unions of which one can widen into the other.
    type Fingerprint;
    /// The tree of a [`Key`](crate::Key) for each tag's [`TagName`].
    type Keys: Tree;
    /// A union of the same tags, whose payloads are borrowed.
    type Ref<'a>: Variants
    where
        Self: 'a;
    /// A union of the same tags, whose payloads are borrowed mutably.
    type Mut<'a>: Variants
    where
        Self: 'a;

    fn refs(this: &Self) -> Self::Ref<'_>;
    fn muts(this: &mut Self) -> Self::Mut<'_>;
    /// Replaces the tag by its position.
    fn into_sum(this: Self) -> Self::Sum;
    /// Replaces the position by its tag.
    fn from_sum(sum: Self::Sum) -> Self;
}

/// A marker type that is named like a tag, where the union `U` has that tag.
///
/// Its impl asks for a trait of the tag's own, whose message spells the tag. Without that an error
/// would print the marker's path, since a tag is often named like some type.
pub trait TagName<U> {
    /// The path to the tag, which rustc learns only if the union has it.
    type Found;
}
