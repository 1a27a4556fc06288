//! Builds a record by walking the tree of its keys and taking each field from a source.

use super::source::{Drain, Only, Supplies, Whole};
use crate::record::fields::{ALL_ROWS, Fields};
use crate::record::key::{Complete, Key, Optional, Required};
use crate::record::tree::{Fork, Tree, Vacant};
use core::marker::PhantomData;
use core::mem::{ManuallyDrop, needs_drop};

/// A field that was written, in the place of its [`Key`].
pub struct Given<V>(pub(super) V);

/// The rule of `#[record(from = name)]`: the field is built as `Key<N, Rule>` would be.
pub struct Renamed<N, Rule>(PhantomData<(N, Rule)>);
/// The rule of `#[record(into)]`.
pub struct Converted;

pub(super) type Plan<T> = <<T as Fields>::Keys as Complete<T>>::Plan;

/// Makes a field by a `Rule` from what the source gave. It lacks the field's name, so that what is
/// compiled for one field serves all of its type.
pub trait Makes<Rule, Found, Needed> {
    /// The field.
    fn field(value: Found) -> Needed;
}

impl<Next, T> Makes<Required, T, T> for Next {
    #[inline(always)]
    fn field(value: T) -> T {
        value
    }
}

impl<Next, Found: Into<Needed>, Needed> Makes<Converted, Found, Needed> for Next {
    #[inline(always)]
    fn field(value: Found) -> Needed {
        value.into()
    }
}

/// Type equality, with an error that names the field. `Self` only makes it wait.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Found}`, but the target needs `{Needed}`",
    label = "expected `{Needed}`, found `{Found}`",
    note = "to convert a field, write it in `reshape!`, or mark the target's `#[record(into)]`"
)]
pub trait Same<N, Found, Needed>: Makes<Required, Found, Needed> {}

#[diagnostic::do_not_recommend]
impl<Next, N, T> Same<N, T, T> for Next {}

/// `Into`, with an error that names the field. `Self` only makes it wait.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Found}`, which is not `Into<{Needed}>`",
    label = "`#[record(into)]` cannot convert `{Found}` to `{Needed}`"
)]
pub trait Converts<N, Found, Needed>: Makes<Converted, Found, Needed> {}

#[diagnostic::do_not_recommend]
impl<Next, N, Found: Into<Needed>, Needed> Converts<N, Found, Needed> for Next {}

briefly!(Equal<N, Found, Needed> = EachFieldType::Needs<T: Same<N, Found, Needed>, N, Found, Needed>);
briefly!(Convertible<N, Found, Needed> = EachInto::Needs<T: Converts<N, Found, Needed>, N, Found, Needed>);

/// [`Makes`], with a short error. `Self` makes it wait for both types.
pub trait Becomes<Rule, N, Found, Needed>: Makes<Rule, Found, Needed> {}

impl<Next, N, Found, Needed> Becomes<Required, N, Found, Needed> for Next
where
    Equal<Next, N, Found, Needed>: Sized,
    Next: Same<N, Found, Needed>,
{
}

impl<Next, N, Found, Needed> Becomes<Converted, N, Found, Needed> for Next
where
    Convertible<Next, N, Found, Needed>: Sized,
    Next: Converts<N, Found, Needed>,
{
}

/// A tree of [`Key`]s and [`Given`]s that `S` turns into `Values`. [`Supplies`] explains `Turn`.
pub trait Finds<S, Values, Choices, Turn> {
    /// [`Supplies::ROWS`] of all these fields.
    const ROWS: u64 = ALL_ROWS;
    /// Some type, which rustc learns only if the source has these fields and all before them.
    type Done;

    /// Takes each needed field from the source.
    fn fill(self, source: &mut S) -> Values;
}

macro_rules! finds_key {
    ($($Rule:ident asks $How:ty, then $Made:ident;)*) => {$(
        impl<S, V, Choice, Turn, N> Finds<S, V, Choice, Turn> for Key<N, $Rule>
        where
            S: Supplies<N, Choice, $How, Turn>,
            S::Next: Becomes<$Made, N, S::Value, V>,
        {
            const ROWS: u64 = S::ROWS;
            type Done = S::Next;

            #[inline(always)]
            fn fill(self, source: &mut S) -> V {
                S::Next::field(source.take())
            }
        }
    )*};
}

finds_key! {
    Required asks Whole, then Required;
    Optional asks Whole<V>, then Required;
    Converted asks Whole, then Converted;
}

impl<S, V, Choice, Turn, Own, N, Rule> Finds<S, V, Choice, Turn> for Key<Own, Renamed<N, Rule>>
where
    Key<N, Rule>: Finds<S, V, Choice, Turn>,
{
    type Done = <Key<N, Rule> as Finds<S, V, Choice, Turn>>::Done;

    #[inline(always)]
    fn fill(self, source: &mut S) -> V {
        Key::<N, Rule>::VACANT.fill(source)
    }
}

impl<S, V, Turn> Finds<S, V, Only, Turn> for Given<V> {
    type Done = Turn;

    #[inline(always)]
    fn fill(self, _: &mut S) -> V {
        self.0
    }
}

macro_rules! finds {
    // Pairs each key with its turn, which is the `Done` of the key before.
    (@pair [$($paired:tt)*] [$Turn:ty] ($at:tt $Key:ident $V:ident $Choice:ident) $($rest:tt)*) => {
        finds!(
            @pair [$($paired)* ($Turn, $at $Key $V $Choice)]
            [<$Key as Finds<S, $V, $Choice, $Turn>>::Done] $($rest)*
        );
    };
    (@pair [$(($Turn:ty, $at:tt $Key:ident $V:ident $Choice:ident))*] [$Done:ty]) => {
        impl<S, Turn, $($Key, $V, $Choice),*> Finds<S, ($($V,)*), ($($Choice,)*), Turn>
            for ($($Key,)*)
        where
            $($Key: Finds<S, $V, $Choice, $Turn>,)*
        {
            const ROWS: u64 = 0 $(| $Key::ROWS)*;
            type Done = $Done;

            #[inline(always)]
            fn fill(self, source: &mut S) -> ($($V,)*) {
                ($(self.$at.fill(source),)*)
            }
        }
    };
    ($($field:tt)*) => { finds!(@pair [] [Turn] $($field)*); };
}

for_each_row!(finds);

impl<S, Turn, L, R, LV, RV, LC, RC> Finds<S, Fork<LV, RV>, Fork<LC, RC>, Turn> for Fork<L, R>
where
    L: Finds<S, LV, LC, Turn>,
    R: Finds<S, RV, RC, L::Done>,
{
    const ROWS: u64 = L::ROWS | R::ROWS;
    type Done = R::Done;

    #[inline(always)]
    fn fill(self, source: &mut S) -> Fork<LV, RV> {
        Fork(self.0.fill(source), self.1.fill(source))
    }
}

/// Carries a plan out. If a conversion panics, the source still drops what it holds.
#[inline(always)]
pub(super) fn build<T: Fields, S: Drain, Choices>(
    plan: impl Finds<S, T::Values, Choices, ()>,
    mut source: S,
) -> T {
    let values = plan.fill(&mut source);
    // Spares a debug build the code that follows, and its copies of the source.
    if const { !needs_drop::<S>() } {
        return T::from_values(values);
    }
    ManuallyDrop::new(source).drain(
        #[inline(always)]
        || T::from_values(values),
    )
}

/// A record that can be built from the single source `S`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record",
    label = "not a possible target",
    note = "a target is an anonymous record, or a struct with `#[derive(Record)]`"
)]
pub trait Assemble<S>: Sized {
    /// `Finds::ROWS`.
    const ROWS: u64;

    /// Takes each field from the source, and drops the rest.
    fn assemble(source: S) -> Self;
}

impl<T: Fields<Keys: Complete<T>>, S: Drain> Assemble<S> for T
where
    Plan<T>: Finds<S, T::Values, <Plan<T> as Tree>::Uniform<Only>, ()>,
{
    const ROWS: u64 = Plan::<T>::ROWS;

    #[inline(always)]
    fn assemble(source: S) -> Self {
        build(Plan::<T>::VACANT, source)
    }
}
