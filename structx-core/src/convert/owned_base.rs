//! Refuses an update whose base only points to the fields, since it would write through the pointer.
//!
//! The macro emits a closure that is never called:
//!
//! ```text
//! |base| { UpdateBase(base).refuse_reference(); let _ = base.name; }
//! ```
//!
//! After the move, the borrow checker accepts `base.name` for a field of the base itself or of a
//! `Box`, and refuses it for one behind a `Deref` impl, such as a lock's guard has. It would accept a
//! reference too, so `refuse_reference` refuses those.

use super::target::Target;
use core::ops::Deref;

impl<T> Target<T> {
    /// Gives the closure the type of the base.
    #[inline(always)]
    pub const fn check(self, _: impl FnOnce(T) + Copy) {}
}

/// Method lookup tries its own `refuse_reference`, then that of [`BoxedReference`], and then that of
/// `NoReference`.
pub struct UpdateBase<T>(pub T);

impl<T: Reference> UpdateBase<T> {
    pub fn refuse_reference(self)
    where
        (): OwnsFields<T>,
    {
    }
}

pub trait Reference {}

impl<T: ?Sized> Reference for &T {}
impl<T: ?Sized> Reference for &mut T {}

pub trait BoxedReference<T>: Sized {
    fn refuse_reference(self)
    where
        (): OwnsFields<T>,
    {
    }
}

impl<'a, Boxed: Deref<Target = &'a mut T>, T: ?Sized + 'a> BoxedReference<Boxed>
    for UpdateBase<Boxed>
{
}

impl<T> Deref for UpdateBase<T> {
    type Target = NoReference;

    fn deref(&self) -> &NoReference {
        &NoReference
    }
}

pub struct NoReference;

impl NoReference {
    pub fn refuse_reference(&self) {}
}

/// Never implemented: it carries the error for a base that is a reference.
#[diagnostic::on_unimplemented(
    message = "the base of an update must be a value, but this is a `{Base}`",
    label = "clone what it refers to, as in `..(*base).clone()`",
    note = "to change fields in place, write `assign(base, structx! {{ … }})`"
)]
pub trait OwnsFields<Base> {}
