//! The errors of a conversion. Each check waits for the one before, which is its `Self`, as
//! [`order`](crate::inference::order) explains.

use super::gather::{Converting, Moved, Set, Take, Wrapped};
use crate::record::field::Has;
use crate::record::fields::AnyRecord;
use crate::record::key::Optional;

/// Holds if the source's field has the type that the target needs.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Found}`, but the target needs `{Needed}`",
    label = "expected `{Needed}`, found `{Found}`",
    note = "to convert a field, write it in `reshape!`, or mark the target's `#[record(into)]`",
    note = "to build the whole from optional fields, call `patch::complete`"
)]
pub trait SameFieldType<N, Found, Needed> {
    /// Equal to `T`, with the proof that it gives a `Needed`.
    type Take<Cell, T: Take<Cell, Found>>: Take<Cell, Needed>;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, V> SameFieldType<N, V, V> for Previous {
    type Take<Cell, T: Take<Cell, V>> = T;
}

/// Holds if the source's field converts to the type that the target needs.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Found}`, which is not `Into<{Needed}>`",
    label = "`#[record(into)]` cannot convert `{Found}` to `{Needed}`"
)]
pub trait ConvertField<N, Found, Needed> {
    /// Takes the value by `T`, and converts it.
    type Take<Cell, T: Take<Cell, Found>>: Take<Cell, Needed>;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, Found: Into<Needed>, Needed> ConvertField<N, Found, Needed> for Previous {
    type Take<Cell, T: Take<Cell, Found>> = Converting<T, Found>;
}

/// Holds if one of a list of bases has the field.
#[diagnostic::on_unimplemented(
    message = "missing field `{N}`",
    label = "`{N}` is needed, and is neither written nor in a base"
)]
pub trait InSomeBase<List, N, Choice> {
    /// The `Previous` of the next check.
    type Next;
}

/// [`Has`], for a field that is optional in the target.
#[diagnostic::on_unimplemented(
    message = "`{R}` has no field `{N}`",
    label = "`{N}` is missing, or is skipped or less visible than its struct",
    note = "to put a patch into one with more fields, `assign` it to `reshape!(Target {{ .. }})`"
)]
pub trait HasOptional<R, N> {
    /// The `Previous` of the next check.
    type Next;
}

#[diagnostic::do_not_recommend]
impl<Previous: Has<R, N>, R: AnyRecord, N> HasOptional<R, N> for Previous {
    type Next = Previous::Next;
}

/// Holds if `assign` can store the source's value in the target's field.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Value}`, but in the target it is a `{Field}`",
    label = "expected `{Field}`, found `{Value}`"
)]
pub trait StoreField<N, Rule, Value, Field> {
    /// How to store the value: as it is, or inside `Some`.
    type Set: Set<Field, Value>;

    /// The field that holds the value.
    fn stored(value: Value) -> Field;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, Rule, T> StoreField<N, Rule, T, T> for Previous {
    type Set = Moved;

    #[inline(always)]
    fn stored(value: T) -> T {
        value
    }
}

// The target's field may be optional too, as when two patches are merged.
#[diagnostic::do_not_recommend]
impl<Previous, N, T> StoreField<N, Optional, T, Option<T>> for Previous {
    type Set = Wrapped;

    #[inline(always)]
    fn stored(value: T) -> Option<T> {
        Some(value)
    }
}

short_error!(ShortStoreField<N, Rule, Value, Field> = EachAssignment::Needs<T: StoreField<N, Rule, Value, Field>, N, Rule, Value, Field>);
short_error!(ShortHasOptional<R, N> = EachOptionalField::Needs<T: HasOptional<R, N>, R, N>);
short_error!(ShortSameFieldType<N, Found, Needed> = EachFieldType::Needs<T: SameFieldType<N, Found, Needed>, N, Found, Needed>);
short_error!(ShortConvertField<N, Found, Needed> = EachInto::Needs<T: ConvertField<N, Found, Needed>, N, Found, Needed>);
