//! Moves a payload by position, from the sum of a union to the sum of the arms of a `matchx!`.

use super::payload::PayloadParts;
use super::sum::*;
use crate::record::key::Key;
use crate::record::tree::Fork;
use core::marker::PhantomData;

/// The route of a tag whose case among the arms has the path `P`.
pub struct Arm<P>(PhantomData<P>);
/// The route of a tag that no arm names.
pub struct NoArm;

/// The route of one tag.
pub trait ToArm<Payload, M, Arms> {
    /// Whether an arm names the tag.
    const HAS_ARM: bool;

    /// Puts the payload in its case of `Arms`, if [`Self::HAS_ARM`].
    fn to_arm(payload: Payload) -> Arms;
}

impl<P, Payload: PayloadParts<M>, M, Arms> ToArm<Payload, M, Arms> for Arm<P>
where
    P: Case<Arms, Payload = Payload::Shown>,
{
    const HAS_ARM: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_arm(payload: Payload) -> Arms {
        P::inject(payload.show())
    }
}

impl<Payload, M, Arms> ToArm<Payload, M, Arms> for NoArm {
    const HAS_ARM: bool = false;

    fn to_arm(_: Payload) -> Arms {
        unreachable!()
    }
}

/// A tree of routes, one for each case of the sum `S`.
pub trait Route<S, M, Arms> {
    /// Moves the payload to its case of `Arms`, or gives the sum back if it has none.
    fn route(sum: S) -> Result<Arms, S>;
}

macro_rules! routes {
    ($Sum:ident $(($at:tt $Case:ident $A:ident $Route:ident))*) => {
        impl<M, Arms, $($A, $Route: ToArm<$A, M, Arms>),*> Route<$Sum<$($A),*>, M, Arms> for ($($Route,)*) {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn route(sum: $Sum<$($A),*>) -> Result<Arms, $Sum<$($A),*>> {
                match sum {
                    $($Sum::$Case(payload) if $Route::HAS_ARM => Ok($Route::to_arm(payload)),)*
                    other => Err(other),
                }
            }
        }
    };
}

for_each_sum!(routes);

impl<M, Arms, A, B, L, R> Route<Sum2<A, B>, M, Arms> for Fork<L, R>
where
    L: Route<A, M, Arms>,
    R: Route<B, M, Arms>,
{
    // With `map_err`, each fork would have two more functions to compile.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn route(sum: Sum2<A, B>) -> Result<Arms, Sum2<A, B>> {
        Err(match sum {
            Sum2::Case0(first) => match L::route(first) {
                Ok(arms) => return Ok(arms),
                Err(first) => Sum2::Case0(first),
            },
            Sum2::Case1(second) => match R::route(second) {
                Ok(arms) => return Ok(arms),
                Err(second) => Sum2::Case1(second),
            },
        })
    }
}

/// A route, or a tree of them, that has an arm for each of the `Keys`.
pub trait CoversTags<Keys> {}

impl<P, N> CoversTags<Key<N>> for Arm<P> {}

/// Never implemented: it carries the error for a tag with no arm.
#[diagnostic::on_unimplemented(
    message = "this `matchx!` has no arm for the tag `{N}`",
    label = "add an arm for it, or a last arm `_`"
)]
pub trait HasArm<N> {}

short_error!(ShortHasArm<N> = EveryTag::Needs<T: HasArm<N>, N>);

impl<N> CoversTags<Key<N>> for NoArm
where
    ShortHasArm<Self, N>: HasArm<N>,
    Self: HasArm<N>,
{
}

macro_rules! covers {
    ($(($at:tt $Route:ident $Key:ident $C:ident $D:ident))*) => {
        impl<$($Route: CoversTags<$Key>, $Key),*> CoversTags<($($Key,)*)> for ($($Route,)*) {}
    };
}

for_each_row!(covers);

impl<L: CoversTags<LK>, R: CoversTags<RK>, LK, RK> CoversTags<Fork<LK, RK>> for Fork<L, R> {}
