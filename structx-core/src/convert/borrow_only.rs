//! Refuses to move the fields out of a type marked `#[record(borrow_only)]`.

/// A type marked `#[record(borrow_only)]`.
pub trait BorrowOnly {}

/// Never implemented: it carries the error for moving out of the [`BorrowOnly`] type `R`.
#[diagnostic::on_unimplemented(
    message = "`{R}` is `#[record(borrow_only)]`, so its fields cannot be moved out",
    label = "cannot be reshaped",
    note = "borrow the fields with `view()` or `view_mut()`, or clone them with `cloned`"
)]
pub trait CannotMove<R> {}

/// A base of `reshape!`. Method lookup prefers the inherent `movable` where the base is known to
/// be [`BorrowOnly`], so the mistake is reported by `cargo check` already.
pub struct Base<R>(pub R);

impl<R: BorrowOnly> Base<R> {
    pub fn movable(self) -> R
    where
        Self: CannotMove<R>,
    {
        self.0
    }
}

/// The `movable` of every other base.
pub trait MovableBase<R> {
    fn movable(self) -> R;
}

impl<R> MovableBase<R> for Base<R> {
    #[inline(always)]
    fn movable(self) -> R {
        self.0
    }
}
