//! Converts a union into any that has its tags.

use super::sum::*;
use super::tags::{TagName, Variants};
use crate::record::key::Key;
use crate::record::tree::Fork;

/// A union, or the rest of a `matchx!`.
///
/// Its items are in scope wherever a user's bound is, hence their underscores.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a union",
    label = "not a union",
    note = "a union is written `Enumx! {{ … }}`, or is an enum with `#[derive(Union)]`"
)]
#[doc(hidden)]
pub trait WidenSource: Sized {
    /// The union's [`Variants::Fingerprint`], or `()` for a rest.
    type __Fingerprint;
    /// The keys of the tags that it may hold.
    type __Keys;
    /// The sum of its payloads.
    type __Sum;

    /// Replaces the tag by its position.
    fn __into_sum(this: Self) -> Self::__Sum;
}

#[diagnostic::do_not_recommend]
impl<U: Variants> WidenSource for U {
    type __Fingerprint = U::Fingerprint;
    type __Keys = U::Keys;
    type __Sum = U::Sum;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __into_sum(this: U) -> U::Sum {
        U::into_sum(this)
    }
}

/// A union whose every tag `Target` has.
pub trait Widen<Target> {
    fn widen(this: Self) -> Target;
}

impl<S: WidenSource, Target: Variants, Paths> Widen<Target> for S
where
    S::__Keys: TagsFit<S::__Sum, Target, Path = Paths>,
    Paths: Case<Target::Sum, Payload = S::__Sum>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn widen(this: S) -> Target {
        Target::from_sum(Paths::inject(S::__into_sum(this)))
    }
}

/// The key of a tag that `Target` has with this payload, or a tree of such keys and their sum.
///
/// It has no function. So what is compiled for a widening depends only on positions and payloads,
/// and is shared by all that go into one target.
pub trait TagsFit<Payload, Target> {
    /// The path to the tag in `Target`, or the tree of those.
    type Path;
}

macro_rules! fits {
    ($Sum:ident $(($at:tt $Case:ident $A:ident $Key:ident))*) => {
        impl<Target, $($A, $Key: TagsFit<$A, Target>),*> TagsFit<$Sum<$($A),*>, Target> for ($($Key,)*) {
            type Path = ($($Key::Path,)*);
        }
    };
}

for_each_sum!(fits);

impl<Target, A, B, L: TagsFit<A, Target>, R: TagsFit<B, Target>> TagsFit<Sum2<A, B>, Target>
    for Fork<L, R>
{
    type Path = (L::Path, R::Path);
}

short_error!(ShortTagName<Target> = EachTag::Needs<T: TagName<Target>, Target>);

impl<N, Payload, Target: Variants, Found, P> TagsFit<Payload, Target> for Key<N>
where
    ShortTagName<N, Target>: TagName<Target, Found = Found>,
    N: TagName<Target>,
    Found: Case<Target::Sum> + SamePayload<N, Payload, Found::Payload, Path = P>,
{
    type Path = P;
}

/// Type equality, with an error that names the tag. `Self` is its path in the target, and makes this
/// wait until the tag is found.
#[diagnostic::on_unimplemented(
    message = "the tag `{N}` has the payload `{Found}`, but in the target it has `{Needed}`",
    label = "expected `{Needed}`, found `{Found}`"
)]
pub trait SamePayload<N, Found, Needed> {
    /// Equal to `Self`, but unknown unless the payloads are equal.
    type Path;
}

#[diagnostic::do_not_recommend]
impl<Path, N, T> SamePayload<N, T, T> for Path {
    type Path = Path;
}
