//! Lets rustc compare a base's attributes with those that the build script read.
//!
//! A difference must be a lint, which spares dependencies, so method lookup finds it. The module `meaning::digests` of
//! `structx-grammar` makes the numbers.

use core::marker::PhantomData;

/// The hash of some attributes. With none it is 0.
pub struct Digest<const HASH: u64>;

/// A type whose derive saw attributes of one topic, on itself or on one field.
#[doc(hidden)]
pub trait HasAttributes<const KEY: u128> {
    /// Their [`Digest`].
    type Digest;
}

/// What the build script expects of `Base` under a key.
pub struct Expect<Base, const KEY: u128, Expected>(pub PhantomData<(Base, Expected)>);

/// The digest that was found, and the one that was expected.
pub struct Compared<Found, Expected>(PhantomData<(Found, Expected)>);

impl<Base: HasAttributes<KEY>, const KEY: u128, Expected> Expect<Base, KEY, Expected> {
    /// Method lookup finds this before [`NoAttributes::compared`].
    pub fn compared(self) -> Compared<Base::Digest, Expected> {
        Compared(PhantomData)
    }
}

/// The `compared` of a base that has no such attributes.
pub trait NoAttributes<Expected>: Sized {
    /// Compares the lack of them.
    fn compared(self) -> Compared<Digest<0>, Expected> {
        Compared(PhantomData)
    }
}

impl<Base, const KEY: u128, Expected> NoAttributes<Expected> for Expect<Base, KEY, Expected> {}

impl<Same> Compared<Same, Same> {
    /// Does nothing. For unequal digests, lookup finds a deprecated method that the macro defines.
    pub fn attributes_differ(self) {}
}
