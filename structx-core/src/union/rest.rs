//! What the last arm of a `matchx!` binds.

use super::catalog::{Cause, HasCause};
use super::from::Anonymous;
use super::matching::{Matcher, TagOf, With};
use super::payload::PayloadParts;
use super::sum::Nowhere;
use super::tags::Variants;
use super::widen::{TagsFit, WidenSource};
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
    pub fn of(self, union: U) -> Rest<U, Keys> {
        Rest(union, PhantomData)
    }

    /// The rest, for a tag whose arms all failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of_unmatched<N>(self, _: PhantomData<N>, shown: Shown<U, N, M>) -> Rest<U, Keys>
    where
        N: TagOf<U, Payload: PayloadParts<M>>,
    {
        self.of(N::wrap(N::Payload::restore(shown)))
    }
}

/// What the last arm of a `matchx!` binds: the union `U`, known not to hold a handled tag.
pub struct Rest<U, Keys>(U, PhantomData<fn(Keys)>);

/// In the place of the key of a tag that a [`Rest`] never holds.
pub struct Handled;

impl<Payload, Target> TagsFit<Payload, Target> for Handled {
    type Path = Nowhere<Payload>;
}

impl<U: Variants, Keys> WidenSource for Rest<U, Keys> {
    type __Fingerprint = ();
    type __Keys = Keys;
    type __Sum = U::Sum;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __into_sum(this: Self) -> U::Sum {
        U::into_sum(this.0)
    }
}

impl<U, Keys, Target> Anonymous<Target> for Rest<U, Keys> {
    type Source = Self;
}

impl<U: Debug, Keys> Debug for Rest<U, Keys> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<U: Display, Keys> Display for Rest<U, Keys> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<U: Debug + Display + HasCause, Keys> core::error::Error for Rest<U, Keys> {
    fn source(&self) -> Cause<'_> {
        U::cause_of(&self.0)
    }
}
