//! What `reshape!` expands to: written fields replace their keys, and the bases fill the rest.

use crate::bases::Settled;
use crate::fill::{Complete, Fill, Given, Plan, build};
use crate::path::Path;
use crate::source::Drain;
use crate::storage::{Fields, Locate};
use crate::tree::{Fork, Tree};
use core::marker::PhantomData;

/// The type being built. As the first argument of a call it takes on the type that the context
/// expects, so the written values are checked, and coerced, against known field types.
pub struct Target<T>(PhantomData<fn() -> T>);

impl<T> Clone for Target<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Target<T> {}

impl<T> Target<T> {
    /// A target left to inference, or given as `Target::<T>`.
    pub const NEW: Self = Self(PhantomData);

    /// The target that a pattern matches: unlike a type, a pattern may leave generics out.
    #[inline(always)]
    pub fn matching(_: fn(&T)) -> Self {
        Self::NEW
    }

    /// The place of a written field.
    #[inline(always)]
    pub fn blank<Name, const LABEL: u128>(self) -> Blank<T::Path, T::Value>
    where
        T: Writes<Name, LABEL>,
    {
        Blank(PhantomData)
    }

    /// Builds the target. `watchdog` is explained in the `bases` module.
    #[inline(always)]
    pub fn build<W, S, Choices>(self, written: W, bases: S, _watchdog: Choices::Watchdog) -> T
    where
        T: Fields<Keys: Complete<T>>,
        W: Apply<Plan<T>, Applied: Fill<S, T::Values, Choices>>,
        S: Drain,
        Choices: Settled,
    {
        build(written.apply(Plan::<T>::default()), bases)
    }
}

/// A target with the field `Name`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no field `{Name}`",
    label = "not a field of the target"
)]
pub trait Writes<Name, const LABEL: u128> {
    /// The path to the field.
    type Path;
    /// The field's type.
    type Value;
}

#[diagnostic::do_not_recommend]
impl<T, P, V, Name, const LABEL: u128> Writes<Name, LABEL> for T
where
    T: Fields<Shape: Locate<LABEL, Path = P>>,
    P: Path<T::Values, Leaf = V>,
{
    type Path = P;
    type Value = V;
}

/// The place of a written field, before its value.
pub struct Blank<P, V>(PhantomData<fn() -> (P, V)>);

impl<P, V> Blank<P, V> {
    /// Adds the value.
    #[inline(always)]
    pub fn write(self, value: V) -> Written<P, V> {
        Written(value, PhantomData)
    }
}

/// A written field, and the path of the key that it replaces.
pub struct Written<P, V>(V, PhantomData<fn() -> P>);

/// Written fields: none, one, or a fork.
pub trait Apply<Plan: Tree> {
    /// The plan with these fields given.
    type Applied: Tree;

    /// Puts each value in the place of its key.
    fn apply(self, plan: Plan) -> Self::Applied;
}

impl<Plan: Tree> Apply<Plan> for () {
    type Applied = Plan;

    #[inline(always)]
    fn apply(self, plan: Plan) -> Plan {
        plan
    }
}

impl<Plan: Tree, P: Path<Plan>, V> Apply<Plan> for Written<P, V> {
    type Applied = P::With<Given<V>>;

    #[inline]
    fn apply(self, plan: Plan) -> Self::Applied {
        P::put(plan, Given(self.0))
    }
}

impl<Plan: Tree, L: Apply<Plan>, R: Apply<L::Applied>> Apply<Plan> for Fork<L, R> {
    type Applied = R::Applied;

    #[inline]
    fn apply(self, plan: Plan) -> Self::Applied {
        self.1.apply(self.0.apply(plan))
    }
}
