//! Places that fields can be moved out of, through a reference.
//!
//! A row and a fork of slots declare their parts backwards. What a conversion leaves in them is then
//! dropped from the last field to the first.

use Slot::Empty;
use core::{hint, mem};

/// A tree of empty slots. As a constant, it costs a debug build one copy and no calls.
pub trait Vacant {
    /// The tree in which every leaf is empty.
    const VACANT: Self;
}

impl<T> Vacant for Option<T> {
    const VACANT: Self = None;
}

/// An `Option` with a tag of its own. The optimiser follows a tag that is a constant, and removes
/// every check of it; it cannot do that for one that hides in the bits of the value.
#[repr(u8)]
pub enum Slot<T> {
    Empty,
    Full(T),
}

impl<T> Slot<T> {
    /// Puts a value into a slot that is empty.
    #[inline]
    pub fn fill(&mut self, value: T) {
        mem::forget(mem::replace(self, Self::Full(value)));
    }

    /// Moves the value out. A target names each field once, so it is there.
    #[inline(always)]
    pub fn take(&mut self) -> T {
        match mem::replace(self, Self::Empty) {
            Self::Full(value) => value,
            Self::Empty => ruled_out(),
        }
    }
}

/// The slots of a row. A short row leaves the last ones empty.
pub struct SlotRow<A0 = (), A1 = (), A2 = (), A3 = (), A4 = (), A5 = (), A6 = (), A7 = ()> {
    pub(crate) at7: Slot<A7>,
    pub(crate) at6: Slot<A6>,
    pub(crate) at5: Slot<A5>,
    pub(crate) at4: Slot<A4>,
    pub(crate) at3: Slot<A3>,
    pub(crate) at2: Slot<A2>,
    pub(crate) at1: Slot<A1>,
    pub(crate) at0: Slot<A0>,
}

impl<A0, A1, A2, A3, A4, A5, A6, A7> SlotRow<A0, A1, A2, A3, A4, A5, A6, A7> {
    /// Moves what is left in each slot to a variable, which is dropped after `finish` has run.
    #[inline(always)]
    pub(crate) fn drain<T>(&mut self, finish: impl FnOnce() -> T) -> T {
        macro_rules! move_out {
            ($($at:ident)*) => { $(let _left = mem::replace(&mut self.$at, Slot::Empty);)* };
        }
        move_out!(at0 at1 at2 at3 at4 at5 at6 at7);
        finish()
    }
}

/// A slot of a [`SlotRow`], by its position.
#[rustfmt::skip]
macro_rules! slot {
    ($row:ident, 0) => { $row.at0 };
    ($row:ident, 1) => { $row.at1 };
    ($row:ident, 2) => { $row.at2 };
    ($row:ident, 3) => { $row.at3 };
    ($row:ident, 4) => { $row.at4 };
    ($row:ident, 5) => { $row.at5 };
    ($row:ident, 6) => { $row.at6 };
    ($row:ident, 7) => { $row.at7 };
}

/// A fork that drops its second half first.
pub struct SlotFork<L, R> {
    pub second: R,
    pub first: L,
}

/// Ends a branch that cannot be taken.
///
/// An optimised build does not panic here. The code that would drop the other slots keeps them in memory, which
/// costs `patch::complete` a quarter more instructions.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn ruled_out() -> ! {
    if cfg!(debug_assertions) {
        unreachable!();
    }
    loop {
        hint::spin_loop();
    }
}

impl<A0, A1, A2, A3, A4, A5, A6, A7> Vacant for SlotRow<A0, A1, A2, A3, A4, A5, A6, A7> {
    const VACANT: Self = Self {
        at0: Empty,
        at1: Empty,
        at2: Empty,
        at3: Empty,
        at4: Empty,
        at5: Empty,
        at6: Empty,
        at7: Empty,
    };
}

impl<L: Vacant, R: Vacant> Vacant for SlotFork<L, R> {
    const VACANT: Self = Self { first: L::VACANT, second: R::VACANT };
}
