//! Keeps a written value from mutating a copy of its base.
//!
//! Where a value may move a field out of the base, the expansion first moves the base into a
//! variable of its own. If the base is `Copy`, the user's variable stays usable, and would miss what
//! a value changes. A macro cannot see whether a type is `Copy`, so it asks rustc, and holds a shared
//! borrow if the answer is yes. The borrow checker then refuses the mutation.

use core::marker::PhantomData;
use core::ops::Deref;

/// Asks whether `T` is `Copy`. If it is not, method lookup moves on to `NotCopy`.
///
/// `reshape!` needs the answer at once, so a type that is not inferred yet counts as `Copy`.
pub struct CopyCheck<T>(PhantomData<fn(T)>);

impl<T> CopyCheck<T> {
    #[inline(always)]
    pub fn of(_: &T) -> Self {
        Self(PhantomData)
    }
}

impl<T: Copy> CopyCheck<T> {
    #[inline(always)]
    pub fn choose<A, B>(&self, if_copy: A, _otherwise: B) -> A {
        if_copy
    }
}

impl<T> Deref for CopyCheck<T> {
    type Target = NotCopy;

    #[inline(always)]
    fn deref(&self) -> &NotCopy {
        &NotCopy
    }
}

pub struct NotCopy;

impl NotCopy {
    #[inline(always)]
    pub fn choose<A, B>(&self, _if_copy: A, otherwise: B) -> B {
        otherwise
    }
}

/// Borrows a base for as long as the result is in use, but only if the base is `Copy`.
///
/// An update can wait for the answer until all of its function is inferred. So it passes a bare `0`,
/// which must be a `u8` if the base is not `Copy`, and otherwise falls back to `i32`.
#[inline(always)]
pub const fn borrow_if_copy<T, Zero: BorrowIfCopy<T>>(
    _base: &T,
    _zero: Zero,
) -> PhantomData<Zero::Borrow<'_>> {
    PhantomData
}

/// A type that the `0` of [`borrow_if_copy`] can have.
pub trait BorrowIfCopy<T>: Copy {
    type Borrow<'a>;
}

impl<T: Copy> BorrowIfCopy<T> for i32 {
    type Borrow<'a> = &'a ();
}

impl<T> BorrowIfCopy<T> for u8 {
    type Borrow<'a> = ();
}
