//! Turns a stall into an error that says what to do.
//!
//! If two bases have a field, or nothing gives the target a type, inference stalls, and rustc would
//! say only "type annotations needed". So the macro passes a bare `0` as a *progress marker*, whose
//! type becomes `u8` when inference is done. After a stall it falls back to `i32`, as any integer
//! does, and `i32` fails a bound that has the right message.

use crate::record::lens::{Here, Left, Right};
use crate::record::tree::{Fork, for_each_row};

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
    note = "write the field, or narrow one base with `pick!`",
    note = "to lay a partial record over a whole one, call `assign(&mut whole, partial)`"
)]
pub trait InOneBase<N, Choice>: NotStalled {}

#[diagnostic::do_not_recommend]
impl<Marker: NotStalled, N> InOneBase<N, Left<Here>> for Marker {}
#[diagnostic::do_not_recommend]
impl<Marker: NotStalled, N, Choice> InOneBase<N, Right<Choice>> for Marker {}

short_error!(ShortInOneBase<N, Choice> = EachTakenField::Needs<T: InOneBase<N, Choice>, N, Choice>);

/// [`InOneBase`], asked of the `Previous` of a field. After a stall that stays unknown for the later fields, and so
/// only the first is reported.
pub trait NextInOneBase<Marker, N, Choice> {}

impl<Marker, N, Choice> NextInOneBase<Marker, N, Choice> for ()
where
    ShortInOneBase<Marker, N, Choice>: InOneBase<N, Choice>,
    Marker: InOneBase<N, Choice>,
{
}

/// A choice of a base, or a tree of choices, that inference has finished.
pub trait InferredChoice {
    /// Equal to `u8`, but unknown until every choice is inferred. The progress marker has this
    /// type.
    type Marker: NotStalled;
}

macro_rules! inferred {
    (@all) => { u8 };
    (@all $Part:ident $($Rest:ident)*) => {
        <$Part::Marker as NotStalled>::Then<inferred!(@all $($Rest)*)>
    };
    ($(($at:tt $A:ident $B:ident $C:ident $D:ident))*) => { inferred!(($($A,)*) $(, $A)*); };
    ($Type:ty $(, $Part:ident)*) => {
        impl<$($Part: InferredChoice),*> InferredChoice for $Type {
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
pub trait KnownTarget {
    /// The type of the progress marker.
    type Marker;
}

impl<T> KnownTarget for T {
    type Marker = u8;
}

/// Holds for the progress marker of a target that is [`KnownTarget`].
#[diagnostic::on_unimplemented(
    message = "these fields take their type from the context, and nothing here gives one",
    label = "a bare `..`, or `args!` in a crate with no registry, needs a known type",
    note = "pass it to a function, give the variable a type, or name it: `reshape!(Target {{ … }})`"
)]
pub trait HasContext {}

#[diagnostic::do_not_recommend]
impl<Marker: NotStalled> HasContext for Marker {}
