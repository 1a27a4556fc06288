//! Builds a record by walking the tree of its keys and taking each field from a source.

use crate::source::{Drain, Only, Source};
use crate::storage::Fields;
use crate::tree::{Fork, Tree};
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

/// A field that a target needs. `Name` is a marker type named like it, for error messages.
pub struct Key<Name, const LABEL: u128>(PhantomData<Name>);

impl<Name, const LABEL: u128> Default for Key<Name, LABEL> {
    #[inline(always)]
    fn default() -> Self {
        Self(PhantomData)
    }
}

/// A field that was written, in the place of its [`Key`].
pub struct Given<V>(pub(crate) V);

/// The keys of a type that needs more than these fields to be built.
pub struct Hidden<Keys>(PhantomData<Keys>);

/// Keys that suffice to build `Target`.
#[diagnostic::on_unimplemented(
    message = "`{Target}` cannot be built from fields by name",
    label = "not a possible target",
    note = "a target is an anonymous record, or a derived struct that has no hidden field \
            (private or skipped) and is not `#[non_exhaustive]`"
)]
pub trait Complete<Target> {
    /// The keys again. Further bounds go on this, so that they add no errors to the one above.
    type Plan: Tree + Default;
}

macro_rules! complete {
    ($(($at:tt $Key:ident $B:ident $C:ident))*) => {
        #[diagnostic::do_not_recommend]
        impl<Target, $($Key: Default),*> Complete<Target> for ($($Key,)*) {
            type Plan = Self;
        }
    };
}

for_each_row!(complete);

#[diagnostic::do_not_recommend]
impl<Target, L: Tree + Default, R: Tree + Default> Complete<Target> for Fork<L, R> {
    type Plan = Self;
}

pub(crate) type Plan<T> = <<T as Fields>::Keys as Complete<T>>::Plan;

/// Type equality, with an error that names the field. `Self` only makes it wait.
#[diagnostic::on_unimplemented(
    message = "the field `{Name}` has the type `{Found}`, but the target needs `{Needed}`",
    label = "expected `{Needed}`, found `{Found}`",
    note = "to convert a field, write it in `reshape!`"
)]
pub trait Same<Name, Found, Needed> {
    /// The value itself.
    fn same(value: Found) -> Needed;
}

#[diagnostic::do_not_recommend]
impl<Next, Name, T> Same<Name, T, T> for Next {
    #[inline(always)]
    fn same(value: T) -> T {
        value
    }
}

/// A tree of [`Key`]s and [`Given`]s that `S` turns into `Values`.
pub trait Fill<S, Values, Choices> {
    /// Takes each needed field from the source.
    fn fill(self, source: &mut S) -> Values;
}

impl<S, V, Choice, Name, const LABEL: u128> Fill<S, V, Choice> for Key<Name, LABEL>
where
    S: Source<Name, LABEL, Choice>,
    S::Next: Same<Name, S::Value, V>,
{
    #[inline(always)]
    fn fill(self, source: &mut S) -> V {
        S::Next::same(source.take())
    }
}

impl<S, V> Fill<S, V, Only> for Given<V> {
    #[inline(always)]
    fn fill(self, _: &mut S) -> V {
        self.0
    }
}

macro_rules! fill {
    ($(($at:tt $Plan:ident $Value:ident $Choice:ident))*) => {
        impl<S, $($Plan: Fill<S, $Value, $Choice>, $Value, $Choice),*>
            Fill<S, ($($Value,)*), ($($Choice,)*)> for ($($Plan,)*)
        {
            #[inline(always)]
            fn fill(self, source: &mut S) -> ($($Value,)*) {
                ($(self.$at.fill(source),)*)
            }
        }
    };
}

for_each_row!(fill);

impl<S, L, R, LV, RV, LC, RC> Fill<S, Fork<LV, RV>, Fork<LC, RC>> for Fork<L, R>
where
    L: Fill<S, LV, LC>,
    R: Fill<S, RV, RC>,
{
    #[inline(always)]
    fn fill(self, source: &mut S) -> Fork<LV, RV> {
        Fork(self.0.fill(source), self.1.fill(source))
    }
}

/// Carries a plan out. No code of the user's runs before the source is drained, so nothing leaks.
#[inline(always)]
pub(crate) fn build<T: Fields, S: Drain, Choices>(
    plan: impl Fill<S, T::Values, Choices>,
    source: S,
) -> T {
    let mut source = ManuallyDrop::new(source);
    let values = plan.fill(&mut source);
    source.drain(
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
    /// Takes each field from the source, and drops the rest.
    fn assemble(source: S) -> Self;
}

impl<T: Fields<Keys: Complete<T>>, S: Drain> Assemble<S> for T
where
    Plan<T>: Fill<S, T::Values, <Plan<T> as Tree>::Uniform<Only>>,
{
    #[inline(always)]
    fn assemble(source: S) -> Self {
        build(Plan::<T>::default(), source)
    }
}
