//! Lets `pick!` borrow from a base that is a call or another value expression.

use core::ops::{Deref, DerefMut};

/// The base's value. A reference is passed on, so that the borrows may outlive the statement. Any
/// other value is lent by `Kept`, and lives to the end of the statement as temporaries do.
pub struct Temporary<T>(Kept<T>);

impl<T> Temporary<T> {
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self(Kept(value))
    }
}

impl<'a, T: ?Sized> Temporary<&'a T> {
    /// Passes the reference on, with its own lifetime.
    #[inline(always)]
    pub fn lend(self) -> &'a T {
        self.0.0
    }
}

impl<'a, T: ?Sized> Temporary<&'a mut T> {
    /// Passes the reference on, with its own lifetime.
    #[inline(always)]
    pub fn lend(self) -> &'a mut T {
        self.0.0
    }
}

impl<T> Deref for Temporary<T> {
    type Target = Kept<T>;

    #[inline(always)]
    fn deref(&self) -> &Kept<T> {
        &self.0
    }
}

impl<T> DerefMut for Temporary<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Kept<T> {
        &mut self.0
    }
}

/// A base that is not a reference.
pub struct Kept<T>(T);

impl<T> Kept<T> {
    #[inline(always)]
    pub fn lend(&mut self) -> &mut T {
        &mut self.0
    }
}
