//! Lets an expansion depend on whether a type is `Copy`, which a macro cannot see.
//!
//! The answer is the type of a bare `0`. It must be `u8` if the type is not `Copy`. Otherwise it may also
//! be `i32`, and so falls back to that as any integer does, once all else in the function is inferred.
//!
//! Only generated code stands in the two branches, so a user's value is expanded once. Each branch
//! begins with a call that returns an empty enum if the type is not of its kind, and rustc checks no
//! moves or borrows after that.

use core::marker::PhantomData;

/// Asks whether `T` is `Copy`.
pub struct CopyCheck<T, Answer>(PhantomData<fn(T, Answer)>);

impl<T, Answer> Clone for CopyCheck<T, Answer> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, Answer> Copy for CopyCheck<T, Answer> {}

/// What the call at the start of the wrong branch returns.
#[derive(Clone, Copy)]
pub enum Never {}

/// An answer that can be given for `T`, as what each branch begins with.
pub trait Branches<T> {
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

impl<T: Copy> Branches<T> for i32 {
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

impl<T> Branches<T> for u8 {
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

impl<T> CopyCheck<T, ()> {
    /// Asks about no type yet.
    pub const NEW: CopyCheck<(), ()> = CopyCheck(PhantomData);

    /// Asks about the type of a place too.
    #[inline(always)]
    pub const fn and<U>(self, _: &U) -> CopyCheck<(T, U), ()> {
        CopyCheck(PhantomData)
    }

    /// Takes the bare `0`.
    #[inline(always)]
    pub const fn asked<Answer: Branches<T> + Copy>(self, _: Answer) -> CopyCheck<T, Answer> {
        CopyCheck(PhantomData)
    }
}

impl<T, Answer: Branches<T>> CopyCheck<T, Answer> {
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
}

impl<T> CopyCheck<T, i32> {
    /// Answers at once, for [`Self::either`]. A type that is not inferred yet is taken to be `Copy`.
    #[inline(always)]
    pub fn answer_now(self) {}
}

impl<T> CopyCheck<T, u8> {
    /// Does nothing, since the type is known not to be `Copy`.
    #[inline(always)]
    pub fn answer_now(&self) {}
}
