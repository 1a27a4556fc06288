//! What `matchx!` expands to.
//!
//! The macro does not know the union's type. So it defines an enum of the tags that its arms name,
//! has the union's payload moved into that, and matches on it natively.

use super::catalog::{Cause, HasCause};
use super::from::Anonymous;
use super::payload::{Borrowed, Moved, Parts};
use super::put::Put;
use super::sum::*;
use super::tags::{TagName, Variants};
use super::widen::{Fits, Widens};
use crate::record::key::{Key, Name};
use crate::record::locate::Locate;
use crate::record::tree::{Fork, Vacant};
use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;

/// Begins a `matchx!` on a union by value. [`ByRef`] and [`ByMut`] have a method of the same name,
/// so that method lookup tells the three apart.
#[doc(hidden)]
pub trait ByValue: Variants {
    /// Begins a `matchx!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn matchx_on_a_union<Arms>(self) -> Matcher<Self, Moved, Self::Keys, Arms> {
        Matcher::new(self)
    }
}

/// Begins a `matchx!` on `&` a union.
#[doc(hidden)]
pub trait ByRef: Variants {
    /// Begins a `matchx!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn matchx_on_a_union<Arms>(&self) -> Fresh<Self::Ref<'_>, Arms> {
        Matcher::new(Self::refs(self))
    }
}

/// Begins a `matchx!` on `&mut` a union.
#[doc(hidden)]
pub trait ByMut: Variants {
    /// Begins a `matchx!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn matchx_on_a_union<Arms>(&mut self) -> Fresh<Self::Mut<'_>, Arms> {
        Matcher::new(Self::muts(self))
    }
}

impl<U: Variants> ByValue for U {}
impl<U: Variants> ByRef for U {}
impl<U: Variants> ByMut for U {}

type Fresh<U, Arms> = Matcher<U, Borrowed, <U as Variants>::Keys, Arms>;

/// A marker whose tag the union `U` has. As `Self` it makes this wait until rustc has read it, where
/// otherwise a wrong tag could get two errors.
#[diagnostic::on_unimplemented(message = "`{U}` has no tag `{Self}`", label = "no such tag")]
pub trait TagOf<U> {
    /// The tag's payload.
    type Payload;
    /// The path to the tag.
    type Path;

    /// Makes the variant.
    fn wrap(payload: Self::Payload) -> U;
}

#[diagnostic::do_not_recommend]
impl<N: Name, Payload, P, U> TagOf<U> for N
where
    U: Variants<Shape: Locate<N::Label, Path = P>>,
    P: Case<U::Sum, Payload = Payload>,
{
    type Payload = Payload;
    type Path = P;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn wrap(payload: Payload) -> U {
        U::from_sum(P::inject(payload))
    }
}

/// A union, and for each of its tags the way into the macro's enum, `Arms`.
pub struct Matcher<U, M, Routes, Arms>(U, Routes, PhantomData<fn(M) -> Arms>);

impl<U: Variants, M, Arms> Matcher<U, M, U::Keys, Arms> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(union: U) -> Self {
        Self(union, U::Keys::VACANT, PhantomData)
    }

    /// Begins the type of a last arm's binding.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn remainder(&self) -> Remainder<U, M, U::Keys> {
        Remainder(PhantomData)
    }
}

/// Never implemented: it carries the error for `ref mut` on a union that `matchx!` has copied.
#[diagnostic::on_unimplemented(
    message = "`ref mut` would change a copy of this union",
    label = "match on `&mut` the union instead, and remove `ref mut`"
)]
pub trait BindsInPlace<U> {}

impl<U: Copy, Routes, Arms> Matcher<U, Moved, Routes, Arms> {
    /// Refuses `ref mut`. Method lookup finds this before [`AllowsRefMut::check_ref_mut`].
    pub fn check_ref_mut(&self)
    where
        (): BindsInPlace<U>,
    {
    }
}

/// Accepts `ref mut` where the union is borrowed, or was moved and so cannot be seen again.
pub trait AllowsRefMut {
    /// Does nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check_ref_mut(&self) {}
}

impl<U, M, Routes, Arms> AllowsRefMut for Matcher<U, M, Routes, Arms> {}

type With<U, N, Routes, New> = <<N as TagOf<U>>::Path as Put<Routes>>::With<New>;
type Shown<U, N, M> = <<N as TagOf<U>>::Payload as Parts<M>>::Shown;

impl<U: Variants, M, Routes, Arms> Matcher<U, M, Routes, Arms> {
    /// Sends the tag `N` to a variant of `Arms`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn arm<N, F>(
        self,
        _: PhantomData<N>,
        to: F,
    ) -> Matcher<U, M, With<U, N, Routes, Arm<F>>, Arms>
    where
        N: TagOf<U, Path: Put<Routes>, Payload: Parts<M>>,
        F: FnOnce(Shown<U, N, M>) -> Arms,
    {
        Matcher(self.0, N::Path::put(self.1, Arm(to)), PhantomData)
    }

    /// Ends a `matchx!` that must have an arm for every tag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn exhaust(self) -> Arms
    where
        Routes: Route<U::Sum, M, NoOthers, Arms>,
    {
        self.1.route(U::into_sum(self.0), NoOthers)
    }

    /// Ends one whose other tags go to a variant of `Arms` that holds the whole union.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn otherwise<F: FnOnce(U) -> Arms>(self, to: F) -> Arms
    where
        Routes: Route<U::Sum, M, Others<U, F>, Arms>,
    {
        self.1.route(U::into_sum(self.0), Others(to, PhantomData))
    }
}

/// What becomes of one tag's payload, or a tree of such routes, which takes a whole sum.
pub trait Route<Payload, M, Fallback, Arms> {
    /// Makes the variant of `Arms`.
    fn route(self, payload: Payload, fallback: Fallback) -> Arms;
}

macro_rules! routes {
    ($Sum:ident $(($at:tt $Case:ident $A:ident $Route:ident))*) => {
        impl<M, Fallback, Arms, $($A, $Route),*> Route<$Sum<$($A),*>, M, Fallback, Arms>
            for ($($Route,)*)
        where
            $($Route: Route<$A, M, Fallback, Arms>,)*
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn route(self, sum: $Sum<$($A),*>, fallback: Fallback) -> Arms {
                match sum {
                    $($Sum::$Case(payload) => self.$at.route(payload, fallback),)*
                }
            }
        }
    };
}

for_each_sum!(routes);

impl<M, Fallback, Arms, A, B, L, R> Route<Sum2<A, B>, M, Fallback, Arms> for Fork<L, R>
where
    L: Route<A, M, Fallback, Arms>,
    R: Route<B, M, Fallback, Arms>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn route(self, sum: Sum2<A, B>, fallback: Fallback) -> Arms {
        match sum {
            Sum2::Case0(first) => self.0.route(first, fallback),
            Sum2::Case1(second) => self.1.route(second, fallback),
        }
    }
}

/// The route of a tag that an arm names.
pub struct Arm<F>(F);

impl<F, Payload, M, Arms, Fallback> Route<Payload, M, Fallback, Arms> for Arm<F>
where
    Payload: Parts<M>,
    F: FnOnce(Payload::Shown) -> Arms,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn route(self, payload: Payload, _: Fallback) -> Arms {
        (self.0)(payload.show())
    }
}

/// The fallback of a last arm.
pub struct Others<U, F>(F, PhantomData<fn(U)>);

impl<N, U, F, Payload, M, Arms> Route<Payload, M, Others<U, F>, Arms> for Key<N>
where
    N: TagName<U, Found: Case<U::Sum, Payload = Payload>>,
    U: Variants,
    F: FnOnce(U) -> Arms,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn route(self, payload: Payload, others: Others<U, F>) -> Arms {
        (others.0)(U::from_sum(N::Found::inject(payload)))
    }
}

/// The fallback where there is no last arm.
pub struct NoOthers;

/// Never implemented: it carries the error for a tag with no arm.
#[diagnostic::on_unimplemented(
    message = "this `matchx!` has no arm for the tag `{N}`",
    label = "add an arm for it, or a last arm `_`"
)]
pub trait HasArm<N> {}

short_error!(ShortHasArm<N> = EveryTag::Needs<T: HasArm<N>, N>);

impl<N, Payload, M, Arms> Route<Payload, M, NoOthers, Arms> for Key<N>
where
    ShortHasArm<NoOthers, N>: HasArm<N>,
    NoOthers: HasArm<N>,
{
    fn route(self, _: Payload, _: NoOthers) -> Arms {
        unreachable!()
    }
}

/// Works out the type of a [`Rest`]: `Keys`, with [`Handled`] for each tag that cannot get there.
pub struct Remainder<U, M, Keys>(PhantomData<fn(U, M, Keys)>);

impl<U, M, Keys> Remainder<U, M, Keys> {
    /// Leaves out a tag that its arms cover.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn without<N>(self, _: PhantomData<N>) -> Remainder<U, M, With<U, N, Keys, Handled>>
    where
        N: TagOf<U, Path: Put<Keys>>,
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
        N: TagOf<U, Payload: Parts<M>>,
    {
        self.of(N::wrap(N::Payload::restore(shown)))
    }
}

/// What the last arm of a `matchx!` binds: the union `U`, known not to hold a handled tag.
pub struct Rest<U, Keys>(U, PhantomData<fn(Keys)>);

/// In the place of the key of a tag that a [`Rest`] never holds.
pub struct Handled;

impl<Payload, Target> Fits<Payload, Target> for Handled {
    type Path = Nowhere<Payload>;
}

impl<U: Variants, Keys> Widens for Rest<U, Keys> {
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
