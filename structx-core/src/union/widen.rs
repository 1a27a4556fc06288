//! Converts a union into any that has its tags.

use super::tags::{Dispatch, Goal, Route, Tag, TagName, Variants};
use crate::record::key::Key;
use core::marker::PhantomData;

/// A union, or the rest of a `matchx!`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a union",
    label = "not a union",
    note = "a union is written `Enumx! {{ … }}`, or is an enum with `#[derive(Union)]`"
)]
pub trait Widens: Sized {}

#[diagnostic::do_not_recommend]
impl<U: Variants> Widens for U {}

/// A union whose every tag `Target` has.
pub trait Widen<Target> {
    /// Moves the payload over.
    fn widen(this: Self) -> Target;
}

impl<U: Variants + Dispatch<U::Keys, Widening<Target>>, Target> Widen<Target> for U {
    #[inline(always)]
    fn widen(this: U) -> Target {
        U::dispatch(this, U::Keys::default(), Widening(PhantomData))
    }
}

/// The goal of [`Widen`].
pub struct Widening<Target>(pub(super) PhantomData<Target>);

impl<Target> Goal for Widening<Target> {
    type Output = Target;
}

briefly!(Named<Target> = EachTag::Needs<T: TagName<Target>, Target>);
briefly!(Equal<N, Found, Needed> = EachPayload::Needs<T: SamePayload<N, Found, Needed>, N, Found, Needed>);

impl<N, L, Found, Payload, Target> Route<Payload, Widening<Target>> for Key<N>
where
    N: TagName<Target>,
    Named<N, Target>: TagName<Target, Label = L, Found = Found>,
    Found: Wraps<N, L, Payload, Target>,
{
    #[inline(always)]
    fn route(self, payload: Payload, _: Widening<Target>) -> Target {
        Found::wrap(payload)
    }
}

/// [`Tag::wrap`]. `Self` makes it wait until the tag is found, or its error would print a label.
pub trait Wraps<N, L, Payload, Target> {
    /// Makes the variant.
    fn wrap(payload: Payload) -> Target;
}

impl<Found, N, L, Payload, Target: Tag<L>> Wraps<N, L, Payload, Target> for Found
where
    Equal<Target::Path, N, Payload, Target::Payload>: Sized,
    Target::Path: SamePayload<N, Payload, Target::Payload>,
{
    #[inline(always)]
    fn wrap(payload: Payload) -> Target {
        Target::wrap(Target::Path::same(payload))
    }
}

/// Type equality, with an error that names the tag. `Self` only makes it wait.
#[diagnostic::on_unimplemented(
    message = "the tag `{N}` has the payload `{Found}`, but in the target it has `{Needed}`",
    label = "expected `{Needed}`, found `{Found}`"
)]
pub trait SamePayload<N, Found, Needed> {
    /// The payload itself.
    fn same(payload: Found) -> Needed;
}

#[diagnostic::do_not_recommend]
impl<Path, N, T> SamePayload<N, T, T> for Path {
    #[inline(always)]
    fn same(payload: T) -> T {
        payload
    }
}

/// What `From` widens: an anonymous union, or the rest of a `matchx!`.
///
/// Each has an impl of its own, and the trait names the target. Only so is rustc sure that
/// `io::Error` will never have it, and accepts a user's `From<io::Error>` beside ours.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be converted to the union `{Target}`",
    label = "not an anonymous union",
    note = "give it a tag, as in `.map_err(|error| enumx!(Tag(error)))`, or implement `From`",
    note = "an enum with `#[derive(Union)]` converts by `.widen()`"
)]
pub trait Anonymous<Target>: Widen<Target> {
    /// [`Variants::Print`].
    type Print;
}

/// The bound of an anonymous union's `From`. It must not hold for the union itself, which has
/// `From<T> for T` already.
pub trait Narrower<Target>: Widen<Target> {}

impl<S, Target> Narrower<Target> for S
where
    S: Anonymous<Target>,
    Target: Variants + Differs<<S as Anonymous<Target>>::Print, <Target as Variants>::Print>,
{
}

/// A bit of a [`Variants::Print`], and the bits after it. `()` ends them.
pub struct Zero<Next>(PhantomData<Next>);
/// As [`Zero`].
pub struct One<Next>(PhantomData<Next>);

/// Two prints that are not equal. `Self` is a union of the user's crate, without which rustc would
/// have to assume that a later release of this one adds impls.
#[diagnostic::on_unimplemented(
    message = "`From` widens only into a union with more tags",
    note = "between equal sets of tags, as from another crate, call `.widen()`"
)]
pub trait Differs<Left, Right> {}

macro_rules! differs {
    ($([$($Next:ident),*] $Left:ty, $Right:ty $(where $bound:path)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<U $(: $bound)?, $($Next),*> Differs<$Left, $Right> for U {}
    )*};
}

differs! {
    [L, R] Zero<L>, One<R>;
    [L, R] One<L>, Zero<R>;
    [L, R] Zero<L>, Zero<R> where Differs<L, R>;
    [L, R] One<L>, One<R> where Differs<L, R>;
    [L] Zero<L>, ();
    [L] One<L>, ();
    [R] (), Zero<R>;
    [R] (), One<R>;
}
