//! Lets an expansion depend on whether a type is `Copy`, which a macro cannot see.
//!
//! Only generated code stands in the two branches, so a user's value is expanded once. Each branch
//! begins with a call that returns an empty enum if the type is not of its kind, and rustc checks no
//! moves or borrows after that.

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
    /// `A` if the type is `Copy`, and otherwise `B`.
    type Either<A, B>;
    /// The branch to take.
    const TAKEN: Result<Self::IfCopy, Self::Otherwise>;

    /// The value of the branch that was taken.
    fn unwrap<A, B>(taken: Result<A, B>) -> Self::Either<A, B>;
}

impl Branches for Yes {
    type IfCopy = ();
    type Otherwise = Never;
    type Either<A, B> = A;
    const TAKEN: Result<(), Never> = Ok(());

    #[inline(always)]
    fn unwrap<A, B>(taken: Result<A, B>) -> A {
        let Ok(value) = taken else { unreachable!() };
        value
    }
}

impl Branches for No {
    type IfCopy = Never;
    type Otherwise = ();
    type Either<A, B> = B;
    const TAKEN: Result<Never, ()> = Err(());

    #[inline(always)]
    fn unwrap<A, B>(taken: Result<A, B>) -> B {
        let Err(value) = taken else { unreachable!() };
        value
    }
}

impl<T, Answer: Branches> CopyCheck<T, Answer> {
    /// Asks about no type yet.
    pub const NEW: CopyCheck<(), Answer> = CopyCheck(PhantomData);

    /// Asks about the type of a place too.
    #[inline(always)]
    pub const fn and<U>(self, _: &U) -> CopyCheck<(T, U), Answer> {
        CopyCheck(PhantomData)
    }

    /// The value of branches that differ in their type. The first gives `Ok`, and the other `Err`.
    #[inline(always)]
    pub fn either<A, B>(self, taken: Result<A, B>) -> Answer::Either<A, B> {
        Answer::unwrap(taken)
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

    /// Returns `value`. The closure gives the answer, and is never called. It comes last, since a
    /// type that is not inferred by then is taken to be `Copy`.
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
