//! What a visitor or a maker sees of a field: its value, or for an optional field the value inside.

use crate::convert::rule::{Converted, Nested};
use crate::record::key::{Optional, Required};

/// The rule of a key.
pub trait HasPresence {
    /// [`Always`] or [`Maybe`].
    type Presence;
}

pub enum Always {}
pub enum Maybe {}

impl<Steps> HasPresence for Optional<Steps> {
    type Presence = Maybe;
}

impl<Absent> HasPresence for Required<Absent> {
    type Presence = Always;
}

impl<Absent> HasPresence for Converted<Absent> {
    type Presence = Always;
}

impl<Steps> HasPresence for Nested<Steps> {
    type Presence = Always;
}

/// Whether a field of the type `F` may be absent. Being `'static`, it lets rustc see that the value lives as
/// long as the field.
pub trait Presence<F>: 'static {
    type Value;

    fn get(field: &F) -> Option<&Self::Value>;
    fn get_mut(field: &mut F) -> Option<&mut Self::Value>;
    fn present(value: Self::Value) -> F;
    /// The field without a value, if it can be absent.
    fn absent() -> Option<F>;
}

impl<T> Presence<Option<T>> for Maybe {
    type Value = T;

    #[inline(always)]
    fn get(field: &Option<T>) -> Option<&T> {
        field.as_ref()
    }

    #[inline(always)]
    fn get_mut(field: &mut Option<T>) -> Option<&mut T> {
        field.as_mut()
    }

    #[inline(always)]
    fn present(value: T) -> Option<T> {
        Some(value)
    }

    #[inline(always)]
    fn absent() -> Option<Option<T>> {
        Some(None)
    }
}

impl<F> Presence<F> for Always {
    type Value = F;

    #[inline(always)]
    fn get(field: &F) -> Option<&F> {
        Some(field)
    }

    #[inline(always)]
    fn get_mut(field: &mut F) -> Option<&mut F> {
        Some(field)
    }

    #[inline(always)]
    fn present(value: F) -> F {
        value
    }

    #[inline(always)]
    fn absent() -> Option<F> {
        None
    }
}
