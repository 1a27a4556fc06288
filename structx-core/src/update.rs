//! What update syntax expands to: an assignment to each written field of the base.

use crate::field::Has;
use crate::target::Target;
use core::marker::PhantomData;
use core::ops::Deref;

impl<T> Target<T> {
    /// Gives the base the target's type.
    #[inline(always)]
    pub const fn base(self, base: T) -> T {
        base
    }

    /// The base, once the assignments have run.
    #[inline(always)]
    pub const fn updated(self, _assignments: (), base: T) -> T {
        base
    }

    /// The field `Name` of the base.
    #[inline(always)]
    pub fn place<Name, const LABEL: u128>(self) -> Place<T, Name, LABEL> {
        Place(Direct, PhantomData)
    }
}

/// Reaches a field through [`Has`], which serves generic bases and ones not yet inferred. Where
/// that cannot hold, method lookup moves on to [`Direct`].
pub struct Place<T, Name, const LABEL: u128>(Direct, PhantomData<fn() -> (T, Name)>);

impl<T: Has<Name, LABEL>, Name, const LABEL: u128> Place<T, Name, LABEL> {
    /// Borrows the field. `Name` is a struct with such a field, so that the unused access checks.
    #[inline(always)]
    pub fn of(self, base: &mut T, _: impl FnOnce(&mut Name) -> &mut ()) -> &mut T::Found {
        T::get_mut(base)
    }
}

impl<T, Name, const LABEL: u128> Deref for Place<T, Name, LABEL> {
    type Target = Direct;

    #[inline(always)]
    fn deref(&self) -> &Direct {
        &self.0
    }
}

/// Reaches a field by plain access: any struct can be a base, and rustc reports a wrong name.
pub struct Direct;

impl Direct {
    /// Borrows the field.
    #[inline(always)]
    pub fn of<'a, T, V>(
        &self,
        base: &'a mut T,
        access: impl FnOnce(&'a mut T) -> &'a mut V,
    ) -> &'a mut V {
        access(base)
    }
}
