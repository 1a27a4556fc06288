//! Puts bounds in an order, so that only the first to fail gives an error.
//!
//! rustc leaves a bound alone while its `Self` is unknown. So a check has as its `Self` a type
//! `Previous` that rustc learns only from the check before.

/// Any type, once rustc has learnt it.
pub trait Inferred {
    /// Equal to `T`, but unknown as long as `Self` is.
    type Then<T>;
}

impl<Known> Inferred for Known {
    type Then<T> = T;
}

/// A bound that always holds, and that rustc solves after those written before it.
///
/// The comparison of a field's type waits for it. So it sees the real type, and a mismatch is
/// reported as such, and not as a missing field.
pub trait Deferred {
    /// Always `()`, but unknown until rustc has solved this bound.
    type Unit;
}

impl Deferred for () {
    type Unit = ();
}
