//! The errors of a conversion, and the two tricks that make rustc report one, and name the field.
//!
//! **One field at a time.** rustc leaves a bound alone while its `Self` is unknown. So each check
//! has as its `Self` a type `Previous` that rustc learns only from the check before. Otherwise a
//! source of the wrong type would get an error for every field of the target.
//!
//! **A stall becomes an error.** If two bases have a field, or nothing gives the target a type,
//! inference stalls, and rustc would say only "type annotations needed". So the macro passes a bare
//! `0` as a *progress marker*, whose type becomes `u8` when inference is done. After a stall it
//! falls back to `i32`, as any integer does, and `i32` fails a bound that has the right message.

use super::gather::{Converting, Moved, Set, Take, Wrapped};
use crate::record::field::Has;
use crate::record::fields::AnyRecord;
use crate::record::key::Optional;
use crate::record::lens::{Here, Left, Right};
use crate::record::tree::Fork;

/// Holds if the source's field has the type that the target needs.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Found}`, but the target needs `{Needed}`",
    label = "expected `{Needed}`, found `{Found}`",
    note = "to convert a field, write it in `reshape!`, or mark the target's `#[record(into)]`",
    note = "to build the whole from optional fields, call `patch::complete`"
)]
pub trait Same<N, Found, Needed> {
    /// Equal to `T`, with the proof that it gives a `Needed`.
    type Take<Cell, T: Take<Cell, Found>>: Take<Cell, Needed>;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, V> Same<N, V, V> for Previous {
    type Take<Cell, T: Take<Cell, V>> = T;
}

/// Holds if the source's field converts to the type that the target needs.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Found}`, which is not `Into<{Needed}>`",
    label = "`#[record(into)]` cannot convert `{Found}` to `{Needed}`"
)]
pub trait Converts<N, Found, Needed> {
    /// Takes the value by `T`, and converts it.
    type Take<Cell, T: Take<Cell, Found>>: Take<Cell, Needed>;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, Found: Into<Needed>, Needed> Converts<N, Found, Needed> for Previous {
    type Take<Cell, T: Take<Cell, Found>> = Converting<T, Found>;
}

/// Holds for an optional field before a bare `..`. `Request` is its rule and a [`HasRest`].
#[diagnostic::on_unimplemented(
    message = "missing field `{N}`",
    label = "write `{N}`: only an optional field can be left out, and only before a bare `..`"
)]
pub trait LeftOut<N, Request> {
    /// The `Previous` of the next check.
    type Next;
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

/// Says whether a bare `..` ends the written fields.
pub struct HasRest<const IT_HAS: bool>;

#[diagnostic::do_not_recommend]
impl<Previous, N, Steps> LeftOut<N, (Optional<Steps>, HasRest<true>)> for Previous {
    type Next = ();
}

/// Holds if `assign` can store the source's value in the target's field.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Value}`, but in the target it is a `{Field}`",
    label = "expected `{Field}`, found `{Value}`"
)]
pub trait Stores<N, Rule, Value, Field> {
    /// How to store the value: as it is, or inside `Some`.
    type Set: Set<Field, Value>;

    /// The field that holds the value.
    fn stored(value: Value) -> Field;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, Rule, T> Stores<N, Rule, T, T> for Previous {
    type Set = Moved;

    #[inline(always)]
    fn stored(value: T) -> T {
        value
    }
}

// The target's field may be optional too, as when two patches are merged.
#[diagnostic::do_not_recommend]
impl<Previous, N, T> Stores<N, Optional, T, Option<T>> for Previous {
    type Set = Wrapped;

    #[inline(always)]
    fn stored(value: T) -> Option<T> {
        Some(value)
    }
}

short_error!(ShortStores<N, Rule, Value, Field> = EachAssignment::Needs<T: Stores<N, Rule, Value, Field>, N, Rule, Value, Field>);
short_error!(ShortHasOptional<R, N> = EachOptionalField::Needs<T: HasOptional<R, N>, R, N>);
short_error!(ShortSame<N, Found, Needed> = EachFieldType::Needs<T: Same<N, Found, Needed>, N, Found, Needed>);
short_error!(ShortConverts<N, Found, Needed> = EachInto::Needs<T: Converts<N, Found, Needed>, N, Found, Needed>);
short_error!(ShortLeftOut<N, Request> = EachMissingField::Needs<T: LeftOut<N, Request>, N, Request>);
short_error!(ShortInOneBase<N, Choice, Previous> = EachTakenField::Needs<T: InOneBase<N, Choice, Previous>, N, Choice, Previous>);

/// Makes one type depend on another, so that rustc resolves them in order.
pub trait After {
    /// Equal to `T`, but unknown until rustc has inferred `Self`.
    type Then<T>;
}

impl<Previous> After for Previous {
    type Then<T> = T;
}

/// A progress marker that did not fall back to `i32`.
pub trait NotStalled {
    /// Equal to `T`, but unknown until rustc has inferred `Self`.
    type Then<T: NotStalled>: NotStalled;
}

impl NotStalled for u8 {
    type Then<T: NotStalled> = T;
}

// Keeps rustc from inferring `u8` merely because it is the only impl.
impl NotStalled for u16 {
    type Then<T: NotStalled> = T;
}

/// Holds for a field whose base rustc has chosen. Its supertrait makes rustc hold back the errors
/// of the other fields, as implied by this one.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` is in more than one base",
    label = "`{N}` could come from either base",
    note = "write the field, or narrow one base with `pick!`"
)]
pub trait InOneBase<N, Choice, Previous>: NotStalled {}

#[diagnostic::do_not_recommend]
impl<Marker: NotStalled, N, Previous> InOneBase<N, Left<Here>, Previous> for Marker {}
#[diagnostic::do_not_recommend]
impl<Marker: NotStalled, N, Choice, Previous> InOneBase<N, Right<Choice>, Previous> for Marker {}

/// A choice of a base, or a tree of choices, that inference has finished.
pub trait Inferred {
    /// Equal to `u8`, but unknown until every choice is inferred. The progress marker has this
    /// type.
    type Marker: NotStalled;
}

macro_rules! inferred {
    (@all) => { u8 };
    (@all $Part:ident $($Rest:ident)*) => {
        <$Part::Marker as NotStalled>::Then<inferred!(@all $($Rest)*)>
    };
    ($(($at:tt $A:ident $B:ident $C:ident))*) => { inferred!(($($A,)*) $(, $A)*); };
    ($Type:ty $(, $Part:ident)*) => {
        impl<$($Part: Inferred),*> Inferred for $Type {
            type Marker = inferred!(@all $($Part)*);
        }
    };
}

inferred!(Here);
inferred!(Left<Here>);
inferred!(Right<Choice>, Choice);
inferred!(Fork<L, R>, L, R);
for_each_row!(inferred);

/// A target that rustc has learnt from the context.
pub trait Known {
    /// The type of the progress marker.
    type Marker;
}

impl<T> Known for T {
    type Marker = u8;
}

/// Holds for the progress marker of a target that is [`Known`].
#[diagnostic::on_unimplemented(
    message = "these fields take their type from the context, and nothing here gives one",
    label = "a bare `..`, or `args!` in a crate with no registry, needs a known type",
    note = "pass it to a function, give the variable a type, or name it: `reshape!(Target {{ … }})`"
)]
pub trait HasContext {}

#[diagnostic::do_not_recommend]
impl<Marker: NotStalled> HasContext for Marker {}
