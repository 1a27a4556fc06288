//! How an update reaches a field of its base.
//!
//! There are three strategies, each behind the `Deref` of the one before, so that method lookup
//! takes the first whose bounds can hold. No single one serves both generic bases and plain structs.

use super::target::Target;
use crate::record::field::{Found, Has};
use crate::record::fields::{AnyRecord, Fields};
use crate::record::key::Exhaustive;
use core::marker::PhantomData;
use core::ops::Deref;

impl<T> Target<T> {
    /// The base, where [`PlainBase`] will not do. rustc's error for a wrong type has no words of ours but this name.
    #[inline(always)]
    pub const fn base_or_reshape_to_add_a_field(self, base: T) -> T {
        base
    }

    /// Stands for the field `N` of the base.
    ///
    /// The macro always writes the plain access `base.name`, in two closures: one that checks that the
    /// base owns the field, and one that borrows it. A strategy that uses neither has them checked
    /// against `StandIn`, a struct with that field.
    #[inline(always)]
    pub fn place<N, StandIn>(self) -> ByName<T, N, StandIn> {
        ByName(Lacking(Direct, PhantomData))
    }
}

/// A base that has no part to coerce, and so can do without the type that the context expects.
pub struct PlainBase<Base, T>(pub Base, pub Target<T>);

impl<Base, T> PlainBase<Base, T> {
    /// The base, or an error with advice. As a method, it makes rustc learn both types first.
    #[inline(always)]
    pub fn kept(self) -> T
    where
        (): KeepsType<Base, T>,
    {
        <()>::kept(self.0)
    }
}

/// Holds if the base of an update has the type that the context expects.
#[diagnostic::on_unimplemented(
    message = "an update keeps the type of its base, but here another is expected",
    label = "expected `{Expected}`, found `{Base}`",
    note = "to add, drop or retype a field, build another type: `reshape!(_ {{ …, ..base }})`",
    note = "if the base is a reference, clone what it refers to"
)]
pub trait KeepsType<Base, Expected> {
    fn kept(base: Base) -> Expected;
}

#[diagnostic::do_not_recommend]
impl<T> KeepsType<T, T> for () {
    #[inline(always)]
    fn kept(base: T) -> T {
        base
    }
}

/// For a record with the field, also a generic one or one not yet inferred.
pub struct ByName<T, N, StandIn>(Lacking<T, N, StandIn>);

impl<T: AnyRecord, N, StandIn> ByName<T, N, StandIn>
where
    (): Has<T, N>,
{
    #[inline(always)]
    pub fn of(
        self,
        base: &mut T,
        _check: impl FnOnce(StandIn),
        _access: impl FnOnce(&mut StandIn) -> &mut (),
    ) -> &mut Found<T, N> {
        <() as Has<T, N>>::get_mut(base)
    }
}

/// For a record that hides nothing, and so is known to lack the field.
pub struct Lacking<T, N, StandIn>(Direct, PhantomData<fn(T, N, StandIn)>);

impl<T: Fields<Keys: Exhaustive>, N, StandIn> Lacking<T, N, StandIn> {
    pub fn of<V>(
        &self,
        _base: &mut T,
        _check: impl FnOnce(StandIn),
        _access: impl FnOnce(&mut StandIn) -> &mut (),
    ) -> &mut V
    where
        (): GainsField<T, N>,
    {
        unreachable!()
    }
}

/// Never implemented: it carries the error for a field that an update's base lacks.
#[diagnostic::on_unimplemented(
    message = "`{T}` has no field `{N}`, and an update keeps the type of its base",
    label = "not a field of the base",
    note = "to add a field, build another type: `reshape!(Target {{ …, ..base }})`"
)]
pub trait GainsField<T, N> {}

/// For any other struct. rustc reports a wrong name.
pub struct Direct;

impl Direct {
    #[inline(always)]
    pub fn of<'a, T, V>(
        &self,
        base: &'a mut T,
        _check: impl FnOnce(T),
        access: impl FnOnce(&'a mut T) -> &'a mut V,
    ) -> &'a mut V {
        access(base)
    }
}

macro_rules! falls_back {
    ($($Strategy:ident => $Next:ty;)*) => {$(
        impl<T, N, StandIn> Deref for $Strategy<T, N, StandIn> {
            type Target = $Next;

            #[inline(always)]
            fn deref(&self) -> &$Next {
                &self.0
            }
        }
    )*};
}

falls_back! {
    ByName => Lacking<T, N, StandIn>;
    Lacking => Direct;
}

/// Checks that the value in `name?: option` is an `Option`.
#[inline(always)]
pub const fn optional<T>(option: Option<T>) -> Option<T> {
    option
}
