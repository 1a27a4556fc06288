//! Sets a target's fields from those of a source, by walking the source's keys.

use super::fill::{Converted, Renamed};
use super::nested::Nested;
use crate::record::field::{Found, Has, Next, Reaches};
use crate::record::fields::{Fields, Slotted};
use crate::record::key::{Key, Offered, Optional, Required};
use crate::record::scan_check::KeysOf;
use crate::record::tree::Fork;

/// A record whose every field `Target` has.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record whose fields are all known",
    note = "the source of `assign` is an anonymous record, or a type with `#[derive(Record)]`"
)]
pub trait AssignTo<Target> {
    /// Sets each field that it holds.
    fn assign_to(self, target: &mut Target);
}

impl<S: Fields<Keys: Offered>, Target> AssignTo<Target> for S
where
    KeysOf<S>: Sets<Target, S::Values>,
{
    #[inline(always)]
    fn assign_to(self, target: &mut Target) {
        const { assert!(S::MOVES, "a `#[record(borrow_only)]` type cannot be `assign`'s source") }
        KeysOf::<S>::set(target, S::into_values(self));
    }
}

/// A tree of keys, each of which `Target` has.
pub trait Sets<Target, Values> {
    /// Sets those fields.
    fn set(target: &mut Target, values: Values);
}

/// A value that can be stored in a field of the type `Field`. `Self` only makes it wait.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` has the type `{Value}`, but in the target it is a `{Field}`",
    label = "expected `{Field}`, found `{Value}`"
)]
pub trait Stores<N, Rule, Value, Field> {
    /// The value as the field holds it.
    fn stored(value: Value) -> Field;
}

briefly!(Briefly<N, Rule, Value, Field> = EachAssignment::Needs<T: Stores<N, Rule, Value, Field>, N, Rule, Value, Field>);

#[diagnostic::do_not_recommend]
impl<Turn, N, Rule, T> Stores<N, Rule, T, T> for Turn {
    #[inline(always)]
    fn stored(value: T) -> T {
        value
    }
}

// The target's field may be optional too, as when two patches are merged.
#[diagnostic::do_not_recommend]
impl<Turn, N, T> Stores<N, Optional, T, Option<T>> for Turn {
    #[inline(always)]
    fn stored(value: T) -> Option<T> {
        Some(value)
    }
}

impl<Target: Slotted, N, T> Sets<Target, Option<T>> for Key<N, Optional>
where
    (): Reaches<Target, N>,
    Briefly<Next<Target, N>, N, Optional, T, Found<Target, N>>:
        Stores<N, Optional, T, Found<Target, N>>,
    Next<Target, N>: Stores<N, Optional, T, Found<Target, N>>,
{
    #[inline(always)]
    fn set(target: &mut Target, option: Option<T>) {
        if let Some(value) = option {
            *<() as Has<Target, N>>::get_mut(target) = <Next<Target, N>>::stored(value);
        }
    }
}

macro_rules! always_set {
    ($($Rule:ident $(<$($Part:ident),*>)?),*) => {$(
        impl<Target: Slotted, N, V, $($($Part),*)?> Sets<Target, V> for Key<N, $Rule $(<$($Part),*>)?>
        where (): Reaches<Target, N>,
            Briefly<Next<Target, N>, N, Required, V, Found<Target, N>>: Stores<N, Required, V, Found<Target, N>>,
            Next<Target, N>: Stores<N, Required, V, Found<Target, N>>,
        {
            #[inline(always)]
            fn set(target: &mut Target, value: V) {
                *<() as Has<Target, N>>::get_mut(target) = <Next<Target, N>>::stored(value);
            }
        }
    )*};
}

always_set!(Required, Converted, Nested<Steps>, Renamed<Source, Rule>);

macro_rules! sets {
    ($(($at:tt $Key:ident $V:ident $C:ident))*) => {
        impl<Target, $($Key: Sets<Target, $V>, $V),*> Sets<Target, ($($V,)*)> for ($($Key,)*) {
            #[inline(always)]
            fn set(target: &mut Target, values: ($($V,)*)) {
                $($Key::set(target, values.$at);)*
            }
        }
    };
}

for_each_row!(sets);

impl<Target, L: Sets<Target, LV>, R: Sets<Target, RV>, LV, RV> Sets<Target, Fork<LV, RV>>
    for Fork<L, R>
{
    #[inline(always)]
    fn set(target: &mut Target, values: Fork<LV, RV>) {
        L::set(target, values.0);
        R::set(target, values.1);
    }
}
