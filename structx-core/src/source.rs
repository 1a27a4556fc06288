//! Where the fields of a view or a reshaped record come from.

use crate::field::Has;
use crate::storage::Slotted;

/// Gives up the field `Name`. `Choice` says from which base, when there are several.
#[diagnostic::on_unimplemented(
    message = "this `reshape!` has no field `{Name}`, and its target needs one",
    label = "`{Name}` is neither written nor in a base",
    note = "write the field, or add a base that has it"
)]
pub trait Source<Name, const LABEL: u128, Choice> {
    /// What is given.
    type Value;
    /// `()`, which rustc learns after [`Self::Value`].
    type Next;

    /// Takes the field, at most once.
    fn take(&mut self) -> Self::Value;
}

/// A source that can be emptied, and then needs no drop.
///
/// Dropping it whole would be simpler. But with more than a few `String`s its drop glue is too long
/// to be inlined, and that keeps every slot in memory. What is left goes after `finish` has written
/// the target, so that no value has to wait in a register.
pub trait Drain {
    /// Runs `finish`, and then drops what is left.
    #[inline(always)]
    fn drain<T>(&mut self, finish: impl FnOnce() -> T) -> T {
        finish()
    }
}

impl<R> Drain for Shared<'_, R> {}
impl<R: Slotted> Drain for Unique<'_, R> {}

impl<R: Slotted> Drain for Owned<R> {
    #[inline(always)]
    fn drain<T>(&mut self, finish: impl FnOnce() -> T) -> T {
        R::__drain(&mut self.0, finish)
    }
}

/// The choice among one base.
pub struct Only;

/// A record that lends its fields.
pub struct Shared<'a, R>(pub &'a R);

impl<'a, R: Has<Name, LABEL, Found: 'a>, Name, const LABEL: u128> Source<Name, LABEL, Only>
    for Shared<'a, R>
{
    type Value = &'a R::Found;
    type Next = R::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        R::get(self.0)
    }
}

/// A record that lends its fields mutably.
pub struct Unique<'a, R: Slotted + 'a>(R::__MutSlots<'a>);

impl<'a, R: Slotted> Unique<'a, R> {
    /// Borrows all fields at once.
    #[inline(always)]
    pub fn new(record: &'a mut R) -> Self {
        Self(R::__mut_slots(record))
    }
}

impl<'a, R: Has<Name, LABEL, Found: 'a>, Name, const LABEL: u128> Source<Name, LABEL, Only>
    for Unique<'a, R>
{
    type Value = &'a mut R::Found;
    type Next = R::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        R::take_mut(&mut self.0)
    }
}

/// A record taken apart.
pub struct Owned<R: Slotted>(R::__Slots);

impl<R: Slotted> Owned<R> {
    /// Takes the record apart.
    #[inline(always)]
    pub fn new(record: R) -> Self {
        Self(R::__into_slots(record))
    }
}

impl<R: Has<Name, LABEL>, Name, const LABEL: u128> Source<Name, LABEL, Only> for Owned<R> {
    type Value = R::Found;
    type Next = R::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        R::take(&mut self.0)
    }
}

/// A type marked `#[record(borrow_only)]`.
pub trait BorrowOnly {}

/// Never implemented: it carries the error for moving out of the [`BorrowOnly`] type `R`.
#[diagnostic::on_unimplemented(
    message = "`{R}` is `#[record(borrow_only)]`, so its fields cannot be moved out",
    label = "cannot be reshaped",
    note = "borrow the fields with `view()` or `view_mut()`"
)]
pub trait CannotMove<R> {}

/// A base of `reshape!`. Method lookup prefers the inherent `movable` where the base is known to
/// be [`BorrowOnly`], so the mistake is reported by `cargo check` already.
pub struct Base<R>(pub R);

impl<R: BorrowOnly> Base<R> {
    /// Refuses the base.
    pub fn movable(self) -> R
    where
        Self: CannotMove<R>,
    {
        self.0
    }
}

/// The `movable` of every other base.
pub trait MovableBase<R> {
    /// Accepts the base.
    fn movable(self) -> R;
}

impl<R> MovableBase<R> for Base<R> {
    #[inline(always)]
    fn movable(self) -> R {
        self.0
    }
}
