//! Lets an expansion depend on whether a type is `Copy`, which a macro cannot see.
//!
//! A base that values may move out of is bound anew. If it is `Copy`, a value that mutates it would
//! then change the copy. So such a call is expanded both ways. Each branch begins with a call that
//! returns an empty enum if the type is not of its kind, and rustc checks no moves after that.

use core::marker::PhantomData;

/// Asks whether `T` is `Copy`. `Answer` becomes `Yes` or `No`.
pub struct CopyCheck<T, Answer>(PhantomData<fn(T, Answer)>);

impl<T, Answer> Clone for CopyCheck<T, Answer> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, Answer> Copy for CopyCheck<T, Answer> {}

/// The answer for a `Copy` type.
pub struct Yes;
/// The answer for a type that is not known to be `Copy`.
pub struct No;

/// What the call at the start of the wrong branch returns.
#[derive(Clone, Copy)]
pub enum Never {}

/// An answer, as what each branch begins with.
pub trait Branches {
    /// `()` if the type is `Copy`, and otherwise [`Never`].
    type IfCopy: Copy;
    /// [`Never`] if the type is `Copy`, and otherwise `()`.
    type Otherwise: Copy;
    /// The branch to take.
    const TAKEN: Result<Self::IfCopy, Self::Otherwise>;
}

impl Branches for Yes {
    type IfCopy = ();
    type Otherwise = Never;
    const TAKEN: Result<(), Never> = Ok(());
}

impl Branches for No {
    type IfCopy = Never;
    type Otherwise = ();
    const TAKEN: Result<Never, ()> = Err(());
}

impl<T, Answer: Branches> CopyCheck<T, Answer> {
    /// Asks about the type of a place.
    #[inline(always)]
    pub const fn of(_: &T) -> Self {
        Self(PhantomData)
    }

    /// The condition between the branches.
    #[inline(always)]
    pub const fn is_copy(self) -> bool {
        Answer::TAKEN.is_ok()
    }

    /// Begins the branch for a `Copy` type.
    #[inline(always)]
    pub const fn if_copy(self) -> Answer::IfCopy {
        let Ok(start) = Answer::TAKEN else { unreachable!() };
        start
    }

    /// Begins the other branch.
    #[inline(always)]
    pub const fn otherwise(self) -> Answer::Otherwise {
        let Err(start) = Answer::TAKEN else { unreachable!() };
        start
    }

    /// Returns the value of the branches. The closure gives the answer, and is never called. It
    /// comes last, when rustc has inferred the most about `T`.
    #[inline(always)]
    pub const fn answered<V>(self, value: V, _: &impl Fn() -> Answer) -> V {
        value
    }
}

impl<T: Copy, Answer> CopyCheck<T, Answer> {
    /// Method lookup finds this before [`NotCopy::answer`].
    pub fn answer(self) -> Yes {
        Yes
    }
}

/// The answer for a type that is not known to be `Copy`.
pub trait NotCopy: Sized {
    /// Method lookup falls back to this where `T: Copy` does not hold.
    fn answer(self) -> No {
        No
    }
}

impl<T, Answer> NotCopy for CopyCheck<T, Answer> {}
