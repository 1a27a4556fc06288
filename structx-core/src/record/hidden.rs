//! Keeps a struct's `#[record(skip, default)]` fields when it is built from a struct of its own kind.
//!
//! Generic code may convert from any record, so no bound can ask whether the source is the same struct.
//! The values ask instead, by a downcast that the optimiser removes. Only a `'static` type has a
//! downcast. So a hidden field whose type has a generic parameter cannot be kept, and a conversion that
//! would lose it does not compile.

use super::slot::Vacant;
use super::tree::Fork;
use core::any::Any;
use core::marker::PhantomData;

/// A derived struct whose hidden fields all have a default.
#[doc(hidden)]
pub trait HidesFields {
    /// A struct of the hidden fields that have no generic parameter.
    type Kept: 'static;
    /// Differs between structs, and not between their generic arguments.
    const ID: &'static str;
    /// Whether a hidden field that is not in [`Self::Kept`] holds data. A `PhantomData` does not.
    const HAS_GENERIC_DATA: bool;
    const IS_CLONE: bool;

    /// `None` unless [`Self::IS_CLONE`].
    fn clone_kept(this: &Self) -> Option<Self::Kept>;
}

/// The hidden fields of a record and of those that it flattens: `()`, a [`HiddenOf`], or a fork of them.
pub trait HiddenFields: Vacant {
    /// Gives up the fields of `T`, if they are here.
    fn take<T: HidesFields>(&mut self) -> Option<T::Kept>;

    /// Takes from a source all that it has of these.
    fn from_source(source: &mut impl GivesHidden) -> Self;
}

/// The source of a conversion.
pub trait GivesHidden {
    /// The hidden fields of `T`, if the source is that struct or flattens it.
    #[inline(always)]
    fn take_hidden<T: HidesFields>(&mut self) -> Option<T::Kept> {
        None
    }
}

impl HiddenFields for () {
    #[inline(always)]
    fn take<T: HidesFields>(&mut self) -> Option<T::Kept> {
        None
    }

    #[inline(always)]
    fn from_source(_: &mut impl GivesHidden) {}
}

impl<L: HiddenFields, R: HiddenFields> HiddenFields for Fork<L, R> {
    #[inline]
    fn take<T: HidesFields>(&mut self) -> Option<T::Kept> {
        self.0.take::<T>().or_else(|| self.1.take::<T>())
    }

    #[inline]
    fn from_source(source: &mut impl GivesHidden) -> Self {
        Fork(L::from_source(source), R::from_source(source))
    }
}

/// The hidden fields of one struct. A target takes their defaults if there are none.
pub struct HiddenOf<R: HidesFields>(pub Option<R::Kept>);

impl<R: HidesFields> Vacant for HiddenOf<R> {
    const VACANT: Self = Self(None);
}

impl<R: HidesFields> HiddenFields for HiddenOf<R> {
    #[inline]
    fn take<T: HidesFields>(&mut self) -> Option<T::Kept> {
        const {
            assert!(
                !(R::HAS_GENERIC_DATA && is_same_struct::<R, T>()),
                "converting this struct to itself would lose a hidden field, which cannot be kept \
                 because its type has a generic parameter: write an update, `structx! {{ …, ..base }}`, \
                 or `pick!` the fields to keep and convert those"
            );
        }
        <dyn Any>::downcast_mut::<Option<T::Kept>>(&mut self.0)?.take()
    }

    #[inline]
    fn from_source(source: &mut impl GivesHidden) -> Self {
        Self(source.take_hidden::<R>())
    }
}

/// Clones the hidden fields of `record`, if `T` is the same struct.
#[inline]
pub fn clone_hidden<R: HidesFields, T: HidesFields>(record: &R) -> Option<T::Kept> {
    const {
        assert!(
            R::IS_CLONE || !is_same_struct::<R, T>(),
            "converting `cloned(…)` to the same struct would lose a hidden field, which is not `Clone`: \
             move the base, or `pick!` the fields to keep and convert those"
        );
    }
    if const { !is_same_struct::<R, T>() } {
        return None;
    }
    HiddenOf::<R>(R::clone_kept(record)).take::<T>()
}

const fn is_same_struct<A: HidesFields, B: HidesFields>() -> bool {
    // A constant cannot compare strings with `==`.
    let mut rest = (A::ID.as_bytes(), B::ID.as_bytes());
    while let ([a, after_a @ ..], [b, after_b @ ..]) = rest {
        if *a != *b {
            return false;
        }
        rest = (after_a, after_b);
    }
    A::ID.len() == B::ID.len()
}

/// `Cloner::<V>::CLONE` is `V::clone`, if there is one. rustc finds the inherent constant first where
/// its bound holds, and otherwise that of [`NoCloner`].
pub struct Cloner<V>(PhantomData<V>);

impl<V: Clone> Cloner<V> {
    pub const CLONE: Option<fn(&V) -> V> = Some(V::clone);
}

pub trait NoCloner<V> {
    const CLONE: Option<fn(&V) -> V> = None;
}

impl<V> NoCloner<V> for Cloner<V> {}
