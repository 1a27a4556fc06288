//! `args!`, and a `reshape!` with no base. Each value goes straight to its place in the target.
//!
//! Nothing is planned or gathered, and the code is compiled once for each target, not for each call.

use super::errors::{LeftOut, ShortLeftOut};
use super::plan::KeysToBuild;
use super::rule::{Converted, Nested};
use super::target::{Blank, Replace, Target, Wraps};
use crate::record::fields::Fields;
use crate::record::key::{Complete, Key, Optional, Required};
use crate::record::lens::Lens;
use crate::record::path::{Path, Split};
use crate::record::scan_check::IsOption;
use crate::record::slot::{Slot, SlotFork, SlotRow};
use crate::record::tree::{Fork, Tree, Vacant};
use core::marker::PhantomData;
use core::mem;

impl<T> Target<T> {
    /// The target's slots, with no field written.
    #[inline]
    pub fn vacant(self) -> <T::Values as Tree>::Slots
    where
        T: Fields,
    {
        Vacant::VACANT
    }

    /// Compiles if these paths lead to all the fields that cannot be left out.
    #[inline]
    pub fn check_given<Paths, Rest>(self, _: Paths, _: Rest)
    where
        T: Fields<Keys: Complete<T>>,
        Paths: Replace<KeysToBuild<T>, Keys: Suffice<Rest, ()>>,
    {
    }

    /// Builds the target. The first argument is the statements that fill the slots.
    #[inline]
    pub fn filled(self, _: (), mut slots: <T::Values as Tree>::Slots) -> T
    where
        T: Fields<Keys: Complete<T, Keys: Empties<T::Values>>>,
    {
        T::from_values(KeysToBuild::<T>::take(&mut slots))
    }
}

/// The path to a written field. It leaves `()` in the place of its key.
pub struct Given<P>(PhantomData<P>);

impl<P, V, Rule> Blank<(P, ()), V, Rule> {
    /// Fills the slot from `name: value`.
    #[inline]
    pub fn put<Slots>(self, slots: &mut Slots, value: Rule::Plain) -> Given<P>
    where
        Rule: Wraps<V>,
        P: Split<Slots, Slot<V>>,
    {
        P::ColumnLens::follow(P::RowLens::follow(slots)).fill(Rule::wrap(value));
        Given(PhantomData)
    }

    /// Fills the slot from `name?: option`.
    #[inline]
    pub fn put_option<Slots>(self, slots: &mut Slots, option: V) -> Given<P>
    where
        V: IsOption,
        P: Split<Slots, Slot<V>>,
    {
        P::ColumnLens::follow(P::RowLens::follow(slots)).fill(option);
        Given(PhantomData)
    }
}

impl<Keys: Tree, P: Path<Keys>> Replace<Keys> for Given<P> {
    type Keys = P::With<()>;
}

/// A key that can be left out, or a tree of them. `Rest` is a [`HasRest`](super::errors::HasRest).
pub trait Suffice<Rest, Previous> {
    /// The `Previous` of the next check.
    type Next;
}

impl<N, Rule, Rest, Previous> Suffice<Rest, Previous> for Key<N, Rule>
where
    ShortLeftOut<Previous, N, (Rule, Rest)>: Sized,
    Previous: LeftOut<N, (Rule, Rest)>,
{
    type Next = Previous::Next;
}

macro_rules! suffice {
    (@pair [$($paired:tt)*] $Previous:ident ($at:tt $Key:ident $Next:ident $C:ident) $($rest:tt)*) => {
        suffice!(@pair [$($paired)* ($Previous $Key $Next)] $Next $($rest)*);
    };
    (@pair [$(($Previous:ident $Key:ident $Next:ident))*] $Last:ident) => {
        impl<Rest, Previous, $($Key: Suffice<Rest, $Previous, Next = $Next>, $Next),*> Suffice<Rest, Previous> for ($($Key,)*) {
            type Next = $Last;
        }
    };
    ($($field:tt)*) => { suffice!(@pair [] Previous $($field)*); };
}

for_each_row!(suffice);

impl<Rest, Previous, L: Suffice<Rest, Previous>, R: Suffice<Rest, L::Next>> Suffice<Rest, Previous>
    for Fork<L, R>
{
    type Next = R::Next;
}

/// A tree of keys, whose rules are [`TakesOrOmits`].
pub trait Empties<V: Tree> {
    /// Takes each value. An optional field that was not written is absent.
    fn take(slots: &mut V::Slots) -> V;
}

/// A rule that says what becomes of an empty slot.
pub trait TakesOrOmits<V> {
    /// Takes the value.
    #[inline]
    fn take(slot: &mut Slot<V>) -> V {
        slot.take()
    }
}

impl<V, Absent> TakesOrOmits<V> for Required<Absent> {}
impl<V, Absent> TakesOrOmits<V> for Converted<Absent> {}
impl<V, Steps> TakesOrOmits<V> for Nested<Steps> {}

impl<V, Steps> TakesOrOmits<Option<V>> for Optional<Steps> {
    #[inline]
    fn take(slot: &mut Slot<Option<V>>) -> Option<V> {
        match mem::replace(slot, Slot::Empty) {
            Slot::Full(value) => value,
            Slot::Empty => None,
        }
    }
}

macro_rules! empties {
    ($(($at:tt $Rule:ident $V:ident $N:ident))*) => {
        impl<$($N, $Rule: TakesOrOmits<$V>, $V),*> Empties<($($V,)*)> for ($(Key<$N, $Rule>,)*) {
            #[inline]
            fn take(slots: &mut <($($V,)*) as Tree>::Slots) -> ($($V,)*) {
                let SlotRow { at0, at1, at2, at3, at4, at5, at6, at7 } = slots;
                let slots = (at0, at1, at2, at3, at4, at5, at6, at7);
                ($($Rule::take(slots.$at),)*)
            }
        }
    };
}

for_each_row!(empties);

impl<L: Empties<LV>, R: Empties<RV>, LV: Tree, RV: Tree> Empties<Fork<LV, RV>> for Fork<L, R> {
    #[inline]
    fn take(slots: &mut SlotFork<LV::Slots, RV::Slots>) -> Fork<LV, RV> {
        Fork(L::take(&mut slots.first), R::take(&mut slots.second))
    }
}
