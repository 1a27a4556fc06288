//! A place that a field can be moved out of, through a reference.

use core::mem;

/// An `Option` with a tag of its own. The optimiser follows a tag that is a constant, and removes
/// every check of it; it cannot do that for one that hides in the bits of the value.
#[repr(u8)]
pub enum Slot<T> {
    /// The value was taken.
    Empty,
    /// The value is still here.
    Full(T),
}

impl<T> Slot<T> {
    /// Moves the value out. A target names each field once, so it is there.
    #[inline(always)]
    pub fn take(&mut self) -> T {
        match mem::replace(self, Self::Empty) {
            Self::Full(value) => value,
            Self::Empty => taken_twice(),
        }
    }
}

/// `extern "C"` cannot unwind, so no caller needs code that drops the other slots.
#[cold]
extern "C" fn taken_twice() -> ! {
    unreachable!()
}
