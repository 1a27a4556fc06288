//! `patch::complete`. `At` is the [`FieldPath`] to the record that is being built.

use super::classify::{AllOptional, Classified, KindOf};
use super::each_field::{EachField, Job, OneField};
use super::missing::{FieldPath, Missing};
use crate::convert::assign::Units;
use crate::convert::assign_nested::{BothWrapped, FieldWrapped, Follows, RuleIn};
use crate::convert::errors::{ShortStores, Stores};
use crate::convert::nested::{AtRecord, Boxes, InBox, InOption, Inside, Whole};
use crate::convert::rule::{Converted, Nested};
use crate::record::field::{Found, Has, ShortHas};
use crate::record::fields::{AnyRecord, Fields, Slots};
use crate::record::key::{Complete, Key, Offered, Optional, OrNone, Required};
use crate::record::path::cell;
use crate::record::scan_check::KeysOf;
use crate::record::slot::Slot;
use core::marker::PhantomData;

/// A patch with the same fields as `W`. rustc infers the `Choices`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{W}` are not both records",
    note = "a record is made by `structx!`, or is a type with `#[derive(Record)]`"
)]
#[doc(hidden)]
pub trait IntoWhole<W, Choices, At = ()> {
    /// Moves each field into the whole.
    fn into_whole(patch: Self) -> Result<W, Missing>;
}

impl<P: Fields<Keys: Offered>, W: Fields<Keys: Offered + Complete<W>>, Choices, At>
    IntoWhole<W, Choices, At> for P
where
    KeysOf<P>: EachField<FindIn<W>, Units<P>, Units<P>>,
    KeysOf<W>: EachField<Fill<P, At>, W::Values, Choices>,
{
    #[inline(always)]
    fn into_whole(patch: P) -> Result<W, Missing> {
        KeysOf::<W>::run(&mut P::__into_slots(patch)).map(W::from_values)
    }
}

/// Compiles if `W` has each field, so that none is dropped. It is never run.
pub struct FindIn<W>(PhantomData<W>);

impl<W> Job for FindIn<W> {
    type State<'a>
        = ()
    where
        W: 'a;
    type Stop = ();
}

impl<W: AnyRecord, N, Rule> OneField<FindIn<W>, (), ()> for Key<N, Rule>
where
    ShortHas<(), W, N>: Sized,
    (): Has<W, N>,
{
    fn run((): &mut ()) -> Result<(), ()> {
        Ok(())
    }
}

/// Takes each field of the whole out of the patch `P`.
pub struct Fill<P, At>(PhantomData<(P, At)>);

impl<P: AnyRecord, At> Job for Fill<P, At> {
    type State<'a>
        = Slots<P>
    where
        Self: 'a;
    type Stop = Missing;
}

type RuleOf<P, N> = <<() as Has<P, N>>::Next as RuleIn<P, N>>::Rule;

impl<P: AnyRecord, At, N, Rule, F, Choice> OneField<Fill<P, At>, F, Choice> for Key<N, Rule>
where
    ShortHas<(), P, N>: Sized,
    (): Has<P, N, Next: RuleIn<P, N, Rule: Fills<At, N, Rule, F, Found<P, N>, Choice>>>,
{
    #[inline(always)]
    fn run(slots: &mut Slots<P>) -> Result<F, Missing> {
        RuleOf::<P, N>::fill(cell::<<() as Has<P, N>>::Path, _, Slot<Found<P, N>>>(slots).take())
    }
}

/// The rule of a patch's field, which says whether its value `V` may be absent. `Rule` is the whole's.
pub trait Fills<At, N, Rule, F, V, Choice> {
    /// The whole's field.
    fn fill(value: V) -> Result<F, Missing>;
}

impl<At: FieldPath, N, Rule: Follows, Own, F, V, Choice> Fills<At, N, Rule, F, Option<V>, Choice>
    for Optional<Own>
where
    Rule::Steps: Completes<At, N, Optional, F, V, Choice>,
    Rule: WhenAbsent<F>,
{
    #[inline(always)]
    fn fill(value: Option<V>) -> Result<F, Missing> {
        match value {
            Some(value) => Rule::Steps::complete(value),
            None => Rule::absent().ok_or_else(Missing::at::<At, N>),
        }
    }
}

macro_rules! always_present {
    ($($Own:ident)*) => {$(
        impl<At, N, Rule: Follows, F, V, Choice, Part> Fills<At, N, Rule, F, V, Choice> for $Own<Part>
        where
            Rule::Steps: Completes<At, N, Required, F, V, Choice>,
        {
            #[inline(always)]
            fn fill(value: V) -> Result<F, Missing> {
                Rule::Steps::complete(value)
            }
        }
    )*};
}

always_present!(Required Converted Nested);

/// The rule of a whole's field, which says whether it is an `Option`. No bound on `F` could say that
/// it is not, so the derive reads that off the type as it is written.
pub trait WhenAbsent<F> {
    /// What stands for an absent value, if anything does.
    #[inline(always)]
    fn absent() -> Option<F> {
        None
    }
}

macro_rules! is_option {
    ($(<$($Part:ident)?> $Rule:ty),*) => {$(
        impl<T $(, $Part)?> WhenAbsent<Option<T>> for $Rule {
            #[inline(always)]
            fn absent() -> Option<Option<T>> {
                Some(None)
            }
        }
    )*};
}

is_option!(<> Required<OrNone>, <> Converted<OrNone>, <Steps> Optional<Steps>, <Next> Nested<InOption<Next>>);

impl<F> WhenAbsent<F> for Required {}
impl<F> WhenAbsent<F> for Converted {}
impl<F> WhenAbsent<F> for Nested<AtRecord> {}
impl<F, B, Next> WhenAbsent<F> for Nested<InBox<B, Next>> {}
impl<F, Container> WhenAbsent<F> for Nested<Whole<Container>> {}

/// Steps through the field `N`, of the type `F`, to something that a `V` can be completed to.
#[diagnostic::on_unimplemented(
    message = "the nested field `{N}` holds a `{F}`, to which `{V}` cannot be completed",
    label = "expected the same type, or a patch for it"
)]
pub trait Completes<At, N, Rule, F, V, Choice> {
    /// The whole's field.
    fn complete(value: V) -> Result<F, Missing>;
}

impl<Container, At, N, Rule, F, V> Completes<At, N, Rule, F, V, ()> for Whole<Container>
where
    ShortStores<(), N, Rule, V, F>: Sized,
    (): Stores<N, Rule, V, F>,
{
    #[inline(always)]
    fn complete(value: V) -> Result<F, Missing> {
        Ok(<()>::stored(value))
    }
}

impl<At, N, Rule, F, V: Fields<Keys: Classified>, Choice> Completes<At, N, Rule, F, V, Choice>
    for AtRecord
where
    KindOf<V>: Completes<At, N, Rule, F, V, Choice>,
{
    #[inline(always)]
    fn complete(value: V) -> Result<F, Missing> {
        KindOf::<V>::complete(value)
    }
}

impl<At, N, Rule, F, V: IntoWhole<F, Choices, (At, N)>, Choices>
    Completes<At, N, Rule, F, V, Choices> for AllOptional
{
    #[inline(always)]
    fn complete(value: V) -> Result<F, Missing> {
        V::into_whole(value)
    }
}

impl<At, N, Rule, Next: Completes<At, N, Rule, F, V, Choice>, F, V, Choice>
    Completes<At, N, Rule, Option<F>, V, FieldWrapped<Choice>> for InOption<Next>
{
    #[inline(always)]
    fn complete(value: V) -> Result<Option<F>, Missing> {
        Next::complete(value).map(Some)
    }
}

impl<At, N, Rule, Next: Completes<At, N, Required, F, V, Choice>, F, V, Choice>
    Completes<At, N, Rule, Option<F>, Option<V>, BothWrapped<Choice>> for InOption<Next>
{
    #[inline(always)]
    fn complete(value: Option<V>) -> Result<Option<F>, Missing> {
        value.map(Next::complete).transpose()
    }
}

impl<At, N, Rule, B: Boxes<F>, Next, F, V, Choice>
    Completes<At, N, Rule, F, V, FieldWrapped<Choice>> for InBox<B, Next>
where
    Next: Completes<At, N, Rule, Inside<B, F>, V, Choice>,
{
    #[inline(always)]
    fn complete(value: V) -> Result<F, Missing> {
        Next::complete(value).map(B::wrap)
    }
}

impl<At, N, Rule, B: Boxes<F> + Boxes<V>, Next, F, V, Choice>
    Completes<At, N, Rule, F, V, BothWrapped<Choice>> for InBox<B, Next>
where
    Next: Completes<At, N, Rule, Inside<B, F>, Inside<B, V>, Choice>,
{
    #[inline(always)]
    fn complete(value: V) -> Result<F, Missing> {
        Next::complete(B::unwrap(value)).map(B::wrap)
    }
}
