//! Chooses among the bases of a `reshape!`.
//!
//! rustc infers each field's `Choice`, because only one base offers the field. If two do,
//! inference stalls, and all that rustc would say is "type annotations needed".
//!
//! The *ambiguity alarm* turns that into an error that names the field. The macro passes a bare
//! `0`, whose type becomes `u8` once every choice is made. After a stall it falls back to `i32`, as
//! any integer does, and `i32` fails [`InOneBase`] for the undecided field.

use super::source::{Drain, Only, Supplies};
use crate::record::tree::Fork;
use core::marker::PhantomData;

/// The end of a list of bases.
pub struct EndOfBases;

/// A list of bases, `(first, (second, EndOfBases))`, and the ambiguity alarm.
pub struct Several<List, Alarm>(pub List, pub Alarm);

impl Drain for EndOfBases {}

impl<Head: Drain, Tail: Drain> Drain for (Head, Tail) {
    #[inline(always)]
    fn drain<T>(&mut self, finish: impl FnOnce() -> T) -> T {
        self.0.drain(
            #[inline(always)]
            || self.1.drain(finish),
        )
    }
}

impl<List: Drain, Alarm> Drain for Several<List, Alarm> {
    #[inline(always)]
    fn drain<T>(&mut self, finish: impl FnOnce() -> T) -> T {
        self.0.drain(finish)
    }
}

/// The first base of a list.
pub struct First;
/// A choice in the rest of a list.
pub struct Later<Choice>(PhantomData<Choice>);

#[diagnostic::do_not_recommend]
impl<Turn, Head: Supplies<N, Only, How, Turn>, Tail, N, How> Supplies<N, First, How, Turn>
    for (Head, Tail)
{
    type Value = Head::Value;
    type Next = Head::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        self.0.take()
    }
}

#[diagnostic::do_not_recommend]
impl<Turn, Head, Tail: Supplies<N, Choice, How, Turn>, N, Choice, How>
    Supplies<N, Later<Choice>, How, Turn> for (Head, Tail)
{
    type Value = Tail::Value;
    type Next = Tail::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        self.1.take()
    }
}

impl<Turn, List, Alarm, N, Choice, How, V, After> Supplies<N, Choice, How, Turn>
    for Several<List, Alarm>
where
    Turn: InSomeBase<List, N, Choice, How, Value = V, Next = After>,
    Unrivalled<Alarm, N, Choice, Turn>: InOneBase<N, Choice, Turn>,
    Alarm: InOneBase<N, Choice, Turn>,
{
    type Value = V;
    type Next = After;

    #[inline(always)]
    fn take(&mut self) -> V {
        <Turn as InSomeBase<List, N, Choice, How>>::take(&mut self.0)
    }
}

briefly!(Unrivalled<N, Choice, Turn> = EachTakenField::Needs<T: InOneBase<N, Choice, Turn>, N, Choice, Turn>);

/// [`Supplies`] of a list, with its error.
#[diagnostic::on_unimplemented(
    message = "missing field `{N}`",
    label = "`{N}` is needed, and is neither written nor in a base"
)]
pub trait InSomeBase<List, N, Choice, How> {
    /// [`Supplies::Value`].
    type Value;
    /// [`Supplies::Next`].
    type Next;

    /// [`Supplies::take`].
    fn take(list: &mut List) -> Self::Value;
}

#[diagnostic::do_not_recommend]
impl<Turn, List, N, Choice, How, V, After> InSomeBase<List, N, Choice, How> for Turn
where
    List: Supplies<N, Choice, How, Value = V, Next = After>,
{
    type Value = V;
    type Next = After;

    #[inline(always)]
    fn take(list: &mut List) -> V {
        list.take()
    }
}

/// An alarm that has not gone off.
pub trait Quiet {
    /// `T`, which rustc learns no sooner than `Self`.
    type Then<T: Quiet>: Quiet;
}

impl Quiet for u8 {
    type Then<T: Quiet> = T;
}

// Keeps rustc from inferring `u8` merely because it is the only impl.
impl Quiet for u16 {
    type Then<T: Quiet> = T;
}

/// Holds for a field that was decided in time. Its supertrait makes rustc hold back the errors of
/// the other fields, as implied by this one.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` is in more than one base",
    label = "`{N}` could come from either base",
    note = "write the field, or narrow one base with `pick!`"
)]
pub trait InOneBase<N, Choice, Turn>: Quiet {}

#[diagnostic::do_not_recommend]
impl<Alarm: Quiet, N, Turn> InOneBase<N, First, Turn> for Alarm {}
#[diagnostic::do_not_recommend]
impl<Alarm: Quiet, N, Choice, Turn> InOneBase<N, Later<Choice>, Turn> for Alarm {}

/// A choice, or a tree of choices, that inference has finished.
pub trait Settled {
    /// `u8`, which rustc learns no sooner.
    type Alarm: Quiet;
}

macro_rules! settled {
    (@all) => { u8 };
    (@all $Part:ident $($Rest:ident)*) => {
        <$Part::Alarm as Quiet>::Then<settled!(@all $($Rest)*)>
    };
    ($(($at:tt $A:ident $B:ident $C:ident))*) => { settled!(($($A,)*) $(, $A)*); };
    ($Type:ty $(, $Part:ident)*) => {
        impl<$($Part: Settled),*> Settled for $Type {
            type Alarm = settled!(@all $($Part)*);
        }
    };
}

settled!(Only);
settled!(First);
settled!(Later<Choice>, Choice);
settled!(Fork<L, R>, L, R);
for_each_row!(settled);

/// Gives the alarm back. With an unknown target no choice is made, so it goes off then too.
#[inline(always)]
pub fn needs_context<Alarm: HasContext>(alarm: Alarm) -> Alarm {
    alarm
}

/// An alarm that has not gone off.
#[diagnostic::on_unimplemented(
    message = "these fields take their type from the context, and nothing here gives one",
    label = "a bare `..`, or `args!` in a crate with no registry, needs a known type",
    note = "pass it to a function, give the variable a type, or name it: `reshape!(Target {{ … }})`"
)]
pub trait HasContext {}

#[diagnostic::do_not_recommend]
impl<Alarm: Quiet> HasContext for Alarm {}
