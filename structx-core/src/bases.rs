//! Chooses among the bases of a `reshape!`.
//!
//! rustc infers each field's `Choice`, because only one base offers the field. If two do,
//! inference stalls, and rustc would say no more than "type annotations needed". So the macro
//! passes an integer literal as a `Watchdog`. Its type becomes `u8` once every choice is made.
//! After a stall it falls back to `i32`, which fails [`Unrivalled`] for the undecided field.

use crate::source::{Drain, Only, Source};
use crate::tree::Fork;
use core::marker::PhantomData;

/// No base, or the end of a list of them.
pub struct NoBase;

/// A list of bases, `(first, (second, NoBase))`, and the watchdog.
pub struct Several<List, Watchdog>(pub List, pub Watchdog);

impl Drain for NoBase {}

impl<Head: Drain, Tail: Drain> Drain for (Head, Tail) {
    #[inline(always)]
    fn drain<T>(&mut self, finish: impl FnOnce() -> T) -> T {
        self.0.drain(
            #[inline(always)]
            || self.1.drain(finish),
        )
    }
}

impl<List: Drain, Watchdog> Drain for Several<List, Watchdog> {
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
impl<Head, Tail, Name, const LABEL: u128> Source<Name, LABEL, First> for (Head, Tail)
where
    Head: Source<Name, LABEL, Only>,
{
    type Value = Head::Value;
    type Next = Head::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        self.0.take()
    }
}

#[diagnostic::do_not_recommend]
impl<Head, Tail, Name, Choice, const LABEL: u128> Source<Name, LABEL, Later<Choice>>
    for (Head, Tail)
where
    Tail: Source<Name, LABEL, Choice>,
{
    type Value = Tail::Value;
    type Next = Tail::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        self.1.take()
    }
}

impl<List, Watchdog, Name, Choice, const LABEL: u128> Source<Name, LABEL, Choice>
    for Several<List, Watchdog>
where
    List: Source<Name, LABEL, Choice>,
    Watchdog: Unrivalled<Name, Choice>,
{
    type Value = List::Value;
    type Next = List::Next;

    #[inline(always)]
    fn take(&mut self) -> Self::Value {
        self.0.take()
    }
}

/// A watchdog that has not fallen back.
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
    message = "the field `{Name}` is in more than one base",
    label = "`{Name}` could come from either base",
    note = "write the field, or narrow one base with `pick!`"
)]
pub trait Unrivalled<Name, Choice>: Quiet {}

#[diagnostic::do_not_recommend]
impl<Watchdog: Quiet, Name> Unrivalled<Name, First> for Watchdog {}
#[diagnostic::do_not_recommend]
impl<Watchdog: Quiet, Name, Choice> Unrivalled<Name, Later<Choice>> for Watchdog {}

/// A choice, or a tree of choices, that inference has finished.
pub trait Settled {
    /// `u8`, which rustc learns no sooner.
    type Watchdog: Quiet;
}

macro_rules! settled {
    (@all) => { u8 };
    (@all $Part:ident $($Rest:ident)*) => {
        <$Part::Watchdog as Quiet>::Then<settled!(@all $($Rest)*)>
    };
    ($(($at:tt $A:ident $B:ident $C:ident))*) => { settled!(($($A,)*) $(, $A)*); };
    ($Type:ty $(, $Part:ident)*) => {
        impl<$($Part: Settled),*> Settled for $Type {
            type Watchdog = settled!(@all $($Part)*);
        }
    };
}

settled!(Only);
settled!(First);
settled!(Later<Choice>, Choice);
settled!(Fork<L, R>, L, R);
for_each_row!(settled);
