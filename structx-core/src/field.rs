//! One field of a record, found by the hash of its name.

use crate::path::{Cursor, Path};
use crate::storage::{Fields, Locate, Slotted};

/// A record with the field whose name hashes to `LABEL`.
///
/// The label is the same in every crate, so a bound made in one crate meets a bound made in
/// another. The items are in scope wherever a user's bound is, hence their underscores.
#[diagnostic::on_unimplemented(message = "`{Self}` lacks a field that is needed here")]
pub trait Field<const LABEL: u128>: Slotted {
    /// The field's type.
    type __Value;

    /// Borrows the field.
    fn __field(&self) -> &Self::__Value;
    /// Borrows the field.
    fn __field_mut(&mut self) -> &mut Self::__Value;
    /// Moves the field out.
    fn __take(slots: &mut Self::__Slots) -> Self::__Value
    where
        Self: Sized;
    /// Takes the borrow of the field, and leaves the others to be taken.
    fn __take_mut<'a>(slots: &mut Self::__MutSlots<'a>) -> &'a mut Self::__Value
    where
        Self: Sized + 'a;
}

type PathTo<R, const LABEL: u128> = <<R as Fields>::Shape as Locate<LABEL>>::Path;

#[diagnostic::do_not_recommend]
impl<R, const LABEL: u128> Field<LABEL> for R
where
    R: Fields<Shape: Locate<LABEL, Path: Path<R::Values>>>,
{
    type __Value = <PathTo<R, LABEL> as Path<R::Values>>::Leaf;

    #[inline(always)]
    fn __field(&self) -> &Self::__Value {
        R::get::<PathTo<R, LABEL>, _>(self, Cursor::ROOT)
    }

    #[inline(always)]
    fn __field_mut(&mut self) -> &mut Self::__Value {
        R::get_mut::<PathTo<R, LABEL>, _>(self, Cursor::ROOT)
    }

    #[inline(always)]
    fn __take(slots: &mut Self::__Slots) -> Self::__Value {
        PathTo::<R, LABEL>::take(slots)
    }

    #[inline(always)]
    fn __take_mut<'a>(slots: &mut Self::__MutSlots<'a>) -> &'a mut Self::__Value
    where
        Self: 'a,
    {
        PathTo::<R, LABEL>::take_mut(slots)
    }
}

/// Gives `()`, as a bound that rustc solves after those written before it. A comparison that waits
/// for it sees a field's real type, and so fails with its own message and not as a missing field.
pub trait Afterwards {
    /// `()`.
    type Unit;
}

impl Afterwards for () {
    type Unit = ();
}

/// [`Field`] under a marker type named like the field, which is what an error can print.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no field `{Name}`",
    label = "needs a record with the field `{Name}`",
    note = "a named type offers its fields by `#[derive(Record)]`, except skipped ones and those \
            less visible than itself"
)]
pub trait Has<Name, const LABEL: u128>: Slotted + Sized {
    /// The field's type.
    type Found;
    /// `()`, which rustc learns after [`Self::Found`].
    type Next;

    /// Borrows the field.
    fn get(this: &Self) -> &Self::Found;
    /// Borrows the field.
    fn get_mut(this: &mut Self) -> &mut Self::Found;
    /// Moves the field out.
    fn take(slots: &mut Self::__Slots) -> Self::Found;
    /// Takes the borrow of the field, as [`Self::take`] takes its value.
    fn take_mut<'a>(slots: &mut Self::__MutSlots<'a>) -> &'a mut Self::Found
    where
        Self: 'a;
}

// With `type Found = R::__Value`, rustc would blame `Field` for a missing field, and print a hash.
#[diagnostic::do_not_recommend]
impl<R, V, Next, Name, const LABEL: u128> Has<Name, LABEL> for R
where
    R: Field<LABEL, __Value = V>,
    (): Afterwards<Unit = Next>,
{
    type Found = V;
    type Next = Next;

    #[inline(always)]
    fn get(this: &Self) -> &Self::Found {
        this.__field()
    }

    #[inline(always)]
    fn get_mut(this: &mut Self) -> &mut Self::Found {
        this.__field_mut()
    }

    #[inline(always)]
    fn take(slots: &mut Self::__Slots) -> Self::Found {
        R::__take(slots)
    }

    #[inline(always)]
    fn take_mut<'a>(slots: &mut Self::__MutSlots<'a>) -> &'a mut Self::Found
    where
        Self: 'a,
    {
        R::__take_mut(slots)
    }
}
