//! What `matchx!` expands to.
//!
//! The macro does not know the union's type. So it has the payload moved into a sum with a case for
//! each tag that its arms name, and matches on that natively.

use super::payload::{Borrowing, Owning};
use super::route::{Arm, CoversTags, NoArm, Route};
use super::sum::Case;
use super::tags::Variants;
use crate::record::key::Name;
use crate::record::locate::Locate;
use crate::record::path::Path;
use crate::record::tree::Tree;
use core::marker::PhantomData;

/// Begins a `matchx!` on a union by value. [`ByRef`] and [`ByMut`] have a method of the same name,
/// so that method lookup tells the three apart.
#[doc(hidden)]
pub trait ByValue: Variants {
    /// Begins a `matchx!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn matchx_on_a_union(self) -> Matcher<Self, Owning> {
        Matcher(self, PhantomData)
    }
}

/// Begins a `matchx!` on `&` a union.
#[doc(hidden)]
pub trait ByRef: Variants {
    /// Begins a `matchx!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn matchx_on_a_union(&self) -> Matcher<Self::Ref<'_>, Borrowing> {
        Matcher(Self::refs(self), PhantomData)
    }
}

/// Begins a `matchx!` on `&mut` a union.
#[doc(hidden)]
pub trait ByMut: Variants {
    /// Begins a `matchx!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn matchx_on_a_union(&mut self) -> Matcher<Self::Mut<'_>, Borrowing> {
        Matcher(Self::muts(self), PhantomData)
    }
}

impl<U: Variants> ByValue for U {}
impl<U: Variants> ByRef for U {}
impl<U: Variants> ByMut for U {}

/// The union that a `matchx!` was given, and the [`Mode`](super::payload::Mode) in which it came.
pub struct Matcher<U, M>(pub(super) U, pub(super) PhantomData<M>);

// The macro lists its arms in a closure. Only the closure's type is used, so rustc generates no code
// for the calls in it.
impl<U: Variants, M> Matcher<U, M> {
    /// Moves the payload to its case of `Arms`, which must have one for every tag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn exhaust<Arms, Routes>(
        self,
        _: impl FnOnce(Table<U, NoArms<U>>) -> Table<U, Routes>,
    ) -> Arms
    where
        Routes: CoversTags<U::Keys> + Route<U::Sum, M, Arms>,
    {
        match Routes::route(U::into_sum(self.0)) {
            Ok(arms) => arms,
            Err(_) => unreachable!(),
        }
    }

    /// Moves the payload to its case of `Arms`, or gives the union back for the last arm.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn otherwise<Arms, Routes: Route<U::Sum, M, Arms>>(
        self,
        _: impl FnOnce(Table<U, NoArms<U>>) -> Table<U, Routes>,
    ) -> Result<Arms, U> {
        match Routes::route(U::into_sum(self.0)) {
            Ok(arms) => Ok(arms),
            Err(sum) => Err(U::from_sum(sum)),
        }
    }
}

/// Never implemented: it carries the error for `ref mut` on a union that `matchx!` has copied.
#[diagnostic::on_unimplemented(
    message = "`ref mut` would change a copy of this union",
    label = "match on `&mut` the union instead, and remove `ref mut`"
)]
pub trait BindsInPlace<U> {}

impl<U: Copy> Matcher<U, Owning> {
    /// Refuses `ref mut`. Method lookup finds this before [`AllowsRefMut::check_ref_mut`].
    pub fn check_ref_mut(&self)
    where
        (): BindsInPlace<U>,
    {
    }
}

/// Accepts `ref mut` where the union is borrowed, or was moved and so cannot be seen again.
pub trait AllowsRefMut {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check_ref_mut(&self) {}
}

impl<U, M> AllowsRefMut for Matcher<U, M> {}

/// A marker whose tag the union `U` has. As `Self` it makes this wait until rustc has read it, where
/// otherwise a wrong tag could get two errors.
#[diagnostic::on_unimplemented(message = "`{U}` has no tag `{Self}`", label = "no such tag")]
pub trait TagOf<U> {
    type Payload;
    /// The path to the tag.
    type Path;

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

/// The tree `T` of something for each tag of `U`, with `New` for the tag `N`.
pub(super) type With<U, N, T, New> = <<N as TagOf<U>>::Path as Path<T>>::With<New>;

type NoArms<U> = <<U as Variants>::Keys as Tree>::Uniform<NoArm>;

/// Works out `Routes`, the tree that leads from each tag of `U` to its case among the arms.
pub struct Table<U, Routes>(PhantomData<fn(U, Routes)>);

impl<U, Routes: Tree> Table<U, Routes> {
    /// Leads the tag `N` to the case with the path `P`.
    pub fn arm<N, P>(self, _: PhantomData<N>) -> Table<U, With<U, N, Routes, Arm<P>>>
    where
        N: TagOf<U, Path: Path<Routes>>,
    {
        Table(PhantomData)
    }
}
