//! What the last arm of a `matchx!` binds.

use super::catalog::{Cause, HasCause};
use super::from::Anonymous;
use super::matching::{Matcher, TagOf, With};
use super::payload::{Borrowing, PayloadParts};
use super::route::{CoversTags, NoArm};
use super::sum::Nowhere;
use super::tags::Variants;
use super::widen::TagsFit;
use crate::record::key::Key;
use crate::record::locate::Locate;
use crate::record::path::Path;
use crate::record::tree::Tree;
use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;

/// The payload of the tag `N`, as a pattern meets it.
type Shown<U, N, M> = <<N as TagOf<U>>::Payload as PayloadParts<M>>::Shown;

/// Works out the type of a [`Rest`]: `Keys`, with [`Handled`] for each tag that cannot get there.
pub struct Remainder<U, M, Keys>(PhantomData<fn(U, M, Keys)>);

impl<U: Variants, M> Matcher<U, M> {
    /// Begins the type of a last arm's binding.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn remainder(&self) -> Remainder<U, M, U::Keys> {
        Remainder(PhantomData)
    }
}

impl<U, M, Keys: Tree> Remainder<U, M, Keys> {
    /// Leaves out a tag that its arms cover.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn without<N>(self, _: PhantomData<N>) -> Remainder<U, M, With<U, N, Keys, Handled>>
    where
        N: TagOf<U, Path: Path<Keys>>,
    {
        Remainder(PhantomData)
    }

    /// The rest, for a tag with no arm.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(self, union: U) -> Rest<U, M, Keys> {
        Rest(union, PhantomData)
    }

    /// The rest, for a tag whose arms all failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of_unmatched<N>(self, _: PhantomData<N>, shown: Shown<U, N, M>) -> Rest<U, M, Keys>
    where
        N: TagOf<U, Payload: PayloadParts<M>>,
    {
        self.of(N::wrap(N::Payload::restore(shown)))
    }
}

/// What the last arm of a `matchx!` binds: the union `U`, known not to hold a handled tag. `M` is the
/// mode in which it came.
pub struct Rest<U, M, Keys>(U, PhantomData<fn(M, Keys)>);

/// In the place of the key of a tag that a [`Rest`] never holds.
pub struct Handled;

impl<Payload, Target> TagsFit<Payload, Target> for Handled {
    type Path = Nowhere<Payload>;
}

impl CoversTags<Handled> for NoArm {}

impl<U, M, Keys> Rest<U, M, Keys> {
    /// Begins a `matchx!` that binds as the one before did. Method lookup finds this before
    /// [`ByValue`](super::ByValue).
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn matchx_on_a_union(self) -> Matcher<Self, M> {
        Matcher(self, PhantomData)
    }
}

/// The tags of a `Shape` that are not [`Handled`] among the `Keys`.
pub struct Unhandled<Shape, Keys>(PhantomData<(Shape, Keys)>);

impl<Shape: Locate<L>, L, Keys: Tree, N> Locate<L> for Unhandled<Shape, Keys>
where
    Shape::Path: Path<Keys, Leaf = Key<N>>,
{
    type Path = Shape::Path;
}

impl<U: Variants, M, Keys: Tree> Variants for Rest<U, M, Keys> {
    type Shape = Unhandled<U::Shape, Keys>;
    type Sum = U::Sum;
    type Fingerprint = ();
    type Keys = Keys;
    type Ref<'a>
        = Rest<U::Ref<'a>, Borrowing, Keys>
    where
        Self: 'a;
    type Mut<'a>
        = Rest<U::Mut<'a>, Borrowing, Keys>
    where
        Self: 'a;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn refs(this: &Self) -> Self::Ref<'_> {
        Rest(U::refs(&this.0), PhantomData)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn muts(this: &mut Self) -> Self::Mut<'_> {
        Rest(U::muts(&mut this.0), PhantomData)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_sum(this: Self) -> U::Sum {
        U::into_sum(this.0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_sum(sum: U::Sum) -> Self {
        Self(U::from_sum(sum), PhantomData)
    }
}

impl<U, M, Keys, Target> Anonymous<Target> for Rest<U, M, Keys> {
    type Source = Self;
}

impl<U: Debug, M, Keys> Debug for Rest<U, M, Keys> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<U: Display, M, Keys> Display for Rest<U, M, Keys> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<U: Debug + Display + HasCause, M, Keys> core::error::Error for Rest<U, M, Keys> {
    fn source(&self) -> Cause<'_> {
        U::cause_of(&self.0)
    }
}
