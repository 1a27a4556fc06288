//! A union as a tree of tags, in name order, and the one `match` on it that all its uses share.

use crate::record::fields::Locate;
use crate::record::path::Path;
use crate::record::tree::Tree;

/// The tree of functions that make each variant of `U` from its payload.
pub type Makers<U> = <<U as Variants>::Payloads as Tree>::Makers<U>;

/// An enum whose variants are tags.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a union",
    label = "not a union",
    note = "a union is written `Enumx! {{ … }}`, or is an enum with `#[derive(Union)]`"
)]
pub trait Variants: Sized {
    /// An impl for each tag would repeat every type parameter, and so grow as their square.
    const MAKERS: Makers<Self>;
    /// A marker that implements [`Locate`] for each tag.
    type Shape;
    /// The tree of each tag's [`Tag::Payload`].
    type Payloads: Tree;
    /// A few bits that differ between two unions of which one can widen into the other.
    type Print;
    /// The tree of a [`Key`](crate::Key) for each tag's [`TagName`].
    type Keys: Tree + Default;
    /// A union of the same tags, whose payloads are borrowed.
    type Ref<'a>: Variants
    where
        Self: 'a;
    /// A union of the same tags, whose payloads are borrowed mutably.
    type Mut<'a>: Variants
    where
        Self: 'a;

    /// Borrows the payload.
    fn refs(this: &Self) -> Self::Ref<'_>;
    /// Borrows the payload.
    fn muts(this: &mut Self) -> Self::Mut<'_>;
}

/// A union with the tag whose [`Label`](crate::Label) is `L`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a union with all the tags that are needed here"
)]
pub trait Tag<L> {
    /// `()`, a tuple, or a list of [`Member`](super::Member)s.
    type Payload;
    /// The path to the tag in [`Variants::Keys`].
    type Path;

    /// Makes the variant.
    fn wrap(payload: Self::Payload) -> Self;
}

#[diagnostic::do_not_recommend]
impl<U, L, P, Payload> Tag<L> for U
where
    U: Variants<Shape: Locate<L, Path = P>>,
    P: Path<U::Payloads, Leaf = Payload>,
{
    type Payload = Payload;
    type Path = P;

    // Inlined in a debug build, each arm of a wide `match` would hold a copy of the makers.
    #[inline]
    fn wrap(payload: Payload) -> U {
        P::make(&U::MAKERS, payload)
    }
}

/// A marker type that is named like a tag, where the union `U` has that tag.
///
/// Its impl asks for a trait of the tag's own, whose message spells the tag. Without that an error
/// would print the marker's path, since a tag is often named like some type.
pub trait TagName<U> {
    /// The tag's [`Label`](crate::Label).
    type Label;
    /// Some type, which rustc learns only if the union has the tag.
    type Found;
}

/// What a [`Dispatch`] works toward.
pub trait Goal {
    /// The result.
    type Output;
}

/// What becomes of one tag's payload.
pub trait Route<Payload, G: Goal> {
    /// Makes the result.
    fn route(self, payload: Payload, goal: G) -> G::Output;
}

/// A `match` that hands the payload to the [`Route`] at its tag's place in `Routes`.
pub trait Dispatch<Routes, G: Goal> {
    /// Takes the union apart.
    fn dispatch(this: Self, routes: Routes, goal: G) -> G::Output;
}
