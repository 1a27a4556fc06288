//! What `matchx!` expands to.
//!
//! The macro does not know the union's type. So it defines an enum of the tags that its arms name,
//! has the union's payload moved into that, and matches on it natively.

use super::payload::{Borrowed, Moved, Parts};
use super::tags::{Dispatch, Goal, Route, Tag, TagName, Variants};
use super::widen::{Anonymous, Widen, Widening, Widens};
use crate::record::key::{Key, Name};
use crate::record::path::Path;
use crate::record::tree::Tree;
use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;

/// The three traits share one method name, so that lookup tells a value from `&` and `&mut`.
pub trait ByValue: Variants {
    /// Begins a `matchx!`.
    #[inline(always)]
    fn matchx_on_a_union<Arms>(self) -> Matcher<Self, Moved, Self::Keys, Arms> {
        Matcher::new(self)
    }
}

/// See [`ByValue`].
pub trait ByRef: Variants {
    /// Begins a `matchx!`.
    #[inline(always)]
    fn matchx_on_a_union<Arms>(&self) -> Fresh<Self::Ref<'_>, Arms> {
        Matcher::new(Self::refs(self))
    }
}

/// See [`ByValue`].
pub trait ByMut: Variants {
    /// Begins a `matchx!`.
    #[inline(always)]
    fn matchx_on_a_union<Arms>(&mut self) -> Fresh<Self::Mut<'_>, Arms> {
        Matcher::new(Self::muts(self))
    }
}

impl<U: Variants> ByValue for U {}
impl<U: Variants> ByRef for U {}
impl<U: Variants> ByMut for U {}

type Fresh<U, Arms> = Matcher<U, Borrowed, <U as Variants>::Keys, Arms>;

/// A union with the tag `N`.
#[diagnostic::on_unimplemented(message = "`{Self}` has no tag `{N}`", label = "no such tag")]
pub trait HasTag<N> {
    /// [`Tag::Payload`].
    type Payload;
    /// [`Tag::Path`].
    type Path;

    /// [`Tag::wrap`].
    fn wrap(payload: Self::Payload) -> Self;
}

#[diagnostic::do_not_recommend]
impl<N: Name, Payload, P, U: Tag<N::Label, Payload = Payload, Path = P>> HasTag<N> for U {
    type Payload = Payload;
    type Path = P;

    #[inline(always)]
    fn wrap(payload: Payload) -> U {
        <U as Tag<N::Label>>::wrap(payload)
    }
}

/// A union, and for each of its tags the way into the macro's enum, `Arms`.
pub struct Matcher<U, M, Routes, Arms>(U, Routes, PhantomData<fn(M) -> Arms>);

impl<U: Variants, M, Arms> Matcher<U, M, U::Keys, Arms> {
    #[inline(always)]
    fn new(union: U) -> Self {
        Self(union, U::Keys::default(), PhantomData)
    }

    /// Begins the type of a last arm's binding.
    #[inline(always)]
    pub fn remainder(&self) -> Remainder<U, M, U::Keys> {
        Remainder(PhantomData)
    }
}

type With<U, N, Routes, New> = <<U as HasTag<N>>::Path as Path<Routes>>::With<New>;
type Shown<U, N, M> = <<U as HasTag<N>>::Payload as Parts<M>>::Shown;

impl<U, M, Routes: Tree, Arms> Matcher<U, M, Routes, Arms> {
    /// Sends the tag `N` to a variant of `Arms`.
    #[inline(always)]
    pub fn arm<N, F>(
        self,
        _: PhantomData<N>,
        to: F,
    ) -> Matcher<U, M, With<U, N, Routes, Arm<F>>, Arms>
    where
        U: HasTag<N, Path: Path<Routes>, Payload: Parts<M>>,
        F: FnOnce(Shown<U, N, M>) -> Arms,
    {
        Matcher(self.0, U::Path::put(self.1, Arm(to)), PhantomData)
    }

    /// Ends a `matchx!` that must have an arm for every tag.
    #[inline(always)]
    pub fn exhaust(self) -> Arms
    where
        U: Dispatch<Routes, Matching<M, Arms, NoOthers>>,
    {
        U::dispatch(self.0, self.1, Matching(NoOthers, PhantomData))
    }

    /// Ends one whose other tags go to a variant of `Arms` that holds the whole union.
    #[inline(always)]
    pub fn otherwise<F: FnOnce(U) -> Arms>(self, to: F) -> Arms
    where
        U: Dispatch<Routes, Matching<M, Arms, Others<U, F>>>,
    {
        U::dispatch(self.0, self.1, Matching(Others(to, PhantomData), PhantomData))
    }
}

/// The goal of a [`Matcher`].
pub struct Matching<M, Arms, Fallback>(Fallback, PhantomData<fn(M) -> Arms>);

impl<M, Arms, Fallback> Goal for Matching<M, Arms, Fallback> {
    type Output = Arms;
}

/// The route of a tag that an arm names.
pub struct Arm<F>(F);

impl<F, Payload, M, Arms, Fallback> Route<Payload, Matching<M, Arms, Fallback>> for Arm<F>
where
    Payload: Parts<M>,
    F: FnOnce(Payload::Shown) -> Arms,
{
    #[inline(always)]
    fn route(self, payload: Payload, _: Matching<M, Arms, Fallback>) -> Arms {
        (self.0)(payload.show())
    }
}

/// The fallback of a last arm.
pub struct Others<U, F>(F, PhantomData<fn(U)>);

impl<N, U, F, Payload, M, Arms> Route<Payload, Matching<M, Arms, Others<U, F>>> for Key<N>
where
    N: TagName<U>,
    U: Tag<N::Label, Payload = Payload>,
    F: FnOnce(U) -> Arms,
{
    #[inline(always)]
    fn route(self, payload: Payload, goal: Matching<M, Arms, Others<U, F>>) -> Arms {
        (goal.0.0)(U::wrap(payload))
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

briefly!(Briefly<N> = EveryTag::Needs<T: HasArm<N>, N>);

impl<N, Payload, M, Arms> Route<Payload, Matching<M, Arms, NoOthers>> for Key<N>
where
    Briefly<NoOthers, N>: HasArm<N>,
    NoOthers: HasArm<N>,
{
    fn route(self, _: Payload, _: Matching<M, Arms, NoOthers>) -> Arms {
        unreachable!()
    }
}

/// Works out the type of a [`Rest`]: `Keys`, with [`Handled`] for each tag that cannot get there.
pub struct Remainder<U, M, Keys>(PhantomData<fn(U, M, Keys)>);

impl<U, M, Keys: Tree> Remainder<U, M, Keys> {
    /// Leaves out a tag that its arms cover.
    #[inline(always)]
    pub fn without<N>(self, _: PhantomData<N>) -> Remainder<U, M, With<U, N, Keys, Handled>>
    where
        U: HasTag<N, Path: Path<Keys>>,
    {
        Remainder(PhantomData)
    }

    /// The rest, for a tag with no arm.
    #[inline(always)]
    pub fn of(self, union: U) -> Rest<U, Keys> {
        Rest(union, PhantomData)
    }

    /// The rest, for a tag whose arms all failed.
    #[inline(always)]
    pub fn of_unmatched<N>(self, _: PhantomData<N>, shown: Shown<U, N, M>) -> Rest<U, Keys>
    where
        U: HasTag<N, Payload: Parts<M>>,
    {
        self.of(U::wrap(U::Payload::restore(shown)))
    }
}

/// What the last arm of a `matchx!` binds: the union `U`, known not to hold a handled tag.
pub struct Rest<U, Keys>(U, PhantomData<fn(Keys)>);

/// The route of a tag that a [`Rest`] never holds.
#[derive(Default)]
pub struct Handled;

impl<Payload, Target> Route<Payload, Widening<Target>> for Handled {
    #[inline(always)]
    fn route(self, _: Payload, _: Widening<Target>) -> Target {
        unreachable!()
    }
}

impl<U, Keys> Widens for Rest<U, Keys> {}

impl<U, Keys, Target> Anonymous<Target> for Rest<U, Keys>
where
    Self: Widen<Target>,
{
    type Print = ();
}

impl<U: Dispatch<Keys, Widening<Target>>, Keys: Default, Target> Widen<Target> for Rest<U, Keys> {
    #[inline(always)]
    fn widen(this: Self) -> Target {
        U::dispatch(this.0, Keys::default(), Widening(PhantomData))
    }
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

impl<U: Debug + Display, Keys> core::error::Error for Rest<U, Keys> {}
