//! `args!`, and a `reshape!` with no base. The values are made first, as in a struct literal, and then
//! each goes straight to its slot in the target.
//!
//! Nothing is planned or gathered. What rustc need only check is the bound of a struct, and not of a
//! function, which it would compile for each name and each call.

use super::plan::KeysToBuild;
use super::rule::{Converted, Nested};
use super::target::{Blank, ReplaceFields, Target, WrittenValue};
use crate::inference::stall::{HasContext, KnownTarget};
use crate::record::fields::Fields;
use crate::record::key::{Complete, Key, Name, Optional, Required};
use crate::record::lens::Lens;
use crate::record::locate::Locate;
use crate::record::path::Path;
use crate::record::scan_check::IsOption;
use crate::record::slot::Vacant;
use crate::record::slot::{Slot, SlotFork, SlotRow};
use crate::record::tree::{Fork, Tree};
use core::marker::PhantomData;

/// A value for the slot at the end of the path `P`.
pub struct ForSlot<Slots, P: Lens<Slots, End = Slot<V>>, V>(pub TypeOf<Slots>, pub [P; 0], pub V);

/// Held across an `.await`, this does not make a future depend on whether `T` is `Send`.
type TypeOf<T> = PhantomData<fn() -> T>;

/// The slots of a target that is being filled.
pub struct Draft<Slots>(Slots);

impl<Slots: Vacant> Draft<Slots> {
    pub const EMPTY: Self = Self(Slots::VACANT);
}

impl<Slots> Draft<Slots> {
    /// Fills a slot from `name: value`.
    #[inline]
    pub fn put<P: Lens<Slots, End = Slot<V>>, V>(
        &mut self,
        value: ForSlot<Slots, P, V>,
    ) -> Given<P> {
        P::follow(&mut self.0).fill(value.2);
        Given(PhantomData)
    }

    /// Fills a slot from `name?: option`.
    #[inline]
    pub fn put_option<P, V: IsOption, Rule: WrittenValue<V>>(
        &mut self,
        option: ForOption<P, V, Rule>,
    ) -> Given<P>
    where
        P: Lens<Slots, End = Slot<Rule::Plain>>,
    {
        if let Some(value) = Rule::unwrap(option.1) {
            P::follow(&mut self.0).fill(value);
        }
        Given(PhantomData)
    }
}

/// The `option` of `name?: option`.
pub struct ForOption<P, V, Rule>(pub Blank<(P, ()), V, Rule>, pub V);

impl<T> Target<T> {
    /// Builds the target. The first argument gives the slots their type, before the values are checked.
    #[inline]
    pub fn filled<Slots>(self, _: TypeOf<Slots>, mut draft: Draft<Slots>) -> T
    where
        T: Fields<Keys: Complete<T, Keys: EmptyValues<T::Values, Slots = Slots>>>,
    {
        T::from_values(KeysToBuild::<T>::take(&mut draft.0))
    }
}

/// Makes rustc infer `P`, the path to the field `N` of the target.
pub struct Place<N, T: LocateField<N, P>, P>(pub Target<T>, pub [N; 0], pub [P; 0]);

/// A target with the field `N`. Unlike [`TargetField`](super::target::TargetField) it gives only the path, and as a
/// parameter, which rustc need not work out again when it checks borrows.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no field `{N}`",
    label = "not a field of the target"
)]
#[doc(hidden)]
pub trait LocateField<N, P> {}

#[diagnostic::do_not_recommend]
impl<T: Fields<Shape: Locate<N::Label, Path = P>>, N: Name, P> LocateField<N, P> for T {}

/// The path to a written field. It leaves `()` in the place of its key.
pub struct Given<P>(PhantomData<P>);

impl<Keys: Tree, P: Path<Keys>> ReplaceFields<Keys> for Given<P> {
    type Keys = P::With<()>;
}

impl<Keys: Tree, L: ReplaceFields<Keys>, R: ReplaceFields<L::Keys>> ReplaceFields<Keys> for (L, R) {
    type Keys = R::Keys;
}

/// Compiles if the context gives the target a type, and the given fields suffice for it. `Marker` is a
/// progress marker.
pub struct Checked<const HAS_REST: bool, T, Paths, Marker>(pub Target<T>, pub Paths, pub Marker)
where
    T: KnownTarget<Marker = Marker>,
    Paths: CoversRequired<T, HasRest<HAS_REST>>,
    Marker: HasContext;

/// Paths that lead to every field of `T` that cannot be left out. `Rest` is a [`HasRest`].
pub trait CoversRequired<T, Rest> {}

impl<T: Fields<Keys: Complete<T>>, Paths, Rest> CoversRequired<T, Rest> for Paths
where
    Paths: ReplaceFields<KeysToBuild<T>, Keys: Needed<Rest>>,
    ShortLeftOut<(), FirstNeeded<Paths::Keys, Rest>>: Sized,
    (): LeftOut<FirstNeeded<Paths::Keys, Rest>>,
{
}

type FirstNeeded<Keys, Rest> = <Keys as Needed<Rest>>::FirstOr<()>;

/// Says whether a bare `..` ends the written fields.
pub struct HasRest<const IT_HAS: bool>;

/// A key, or a tree of them.
pub trait Needed<Rest> {
    /// The name of the first field that cannot be left out, or else `Later`.
    type FirstOr<Later>;
}

macro_rules! needed {
    (@first) => { Later };
    (@first $Key:ident $($Other:ident)*) => { $Key::FirstOr<needed!(@first $($Other)*)> };
    ($(($at:tt $Key:ident $B:ident $C:ident $D:ident))*) => {
        needed!(<Rest $(, $Key: Needed)*> ($($Key,)*), Rest => needed!(@first $($Key)*););
    };
    ($(<$($Part:ident $(: $Bound:ident)?),*> $Keys:ty, $Rest:ty => $First:ty;)*) => {$(
        impl<$($Part $(: $Bound<$Rest>)?),*> Needed<$Rest> for $Keys {
            type FirstOr<Later> = $First;
        }
    )*};
}
for_each_row!(needed);
needed! {
    <N, Steps> Key<N, Optional<Steps>>, HasRest<true> => Later;
    <N, Steps> Key<N, Optional<Steps>>, HasRest<false> => N;
    <N, Absent, Rest> Key<N, Required<Absent>>, Rest => N;
    <N, Absent, Rest> Key<N, Converted<Absent>>, Rest => N;
    <N, Steps, Rest> Key<N, Nested<Steps>>, Rest => N;
    <L: Needed, R: Needed, Rest> Fork<L, R>, Rest => needed!(@first L R);
}

/// Holds for no name. It carries the error for a field that is not written.
#[diagnostic::on_unimplemented(
    message = "missing field `{N}`",
    label = "write `{N}`: only an optional field can be left out, and only before a bare `..`"
)]
pub trait LeftOut<N> {}

#[diagnostic::do_not_recommend]
impl<T> LeftOut<()> for T {}

short_error!(ShortLeftOut<N> = EachMissingField::Needs<T: LeftOut<N>, N>);

/// A tree of keys for the values `V`.
pub trait EmptyValues<V> {
    /// The tree of a slot for what is written for each.
    type Slots;

    /// Takes each value. An optional field that was not written is absent.
    fn take(slots: &mut Self::Slots) -> V;
}

macro_rules! empties {
    ($(($at:tt $Rule:ident $V:ident $N:ident $D:ident))*) => {
        impl<$($N, $Rule: WrittenValue<$V>, $V),*> EmptyValues<($($V,)*)> for ($(Key<$N, $Rule>,)*) {
            type Slots = SlotRow<$($Rule::Plain),*>;

            #[inline]
            fn take(slots: &mut Self::Slots) -> ($($V,)*) {
                ($($Rule::take(&mut slot!(slots, $at)),)*)
            }
        }
    };
}
for_each_row!(empties);

impl<L: EmptyValues<LV>, R: EmptyValues<RV>, LV, RV> EmptyValues<Fork<LV, RV>> for Fork<L, R> {
    type Slots = SlotFork<L::Slots, R::Slots>;

    #[inline]
    fn take(slots: &mut Self::Slots) -> Fork<LV, RV> {
        Fork(L::take(&mut slots.first), R::take(&mut slots.second))
    }
}
