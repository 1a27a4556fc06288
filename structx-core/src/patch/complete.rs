//! `patch::complete`. `At` is the [`FieldPath`] to the record that is being built.
//!
//! The patch is checked before anything moves, so an error leaves no half-built value to drop.

use super::classify::{AllOptional, Classified, KindOf};
use super::each_field::{EachField, Job, OneField};
use super::missing::{FieldPath, Missing};
use crate::convert::assign::Units;
use crate::convert::errors::{ShortStoreField, StoreField};
use crate::convert::nested::{AtRecord, BoxAccess, InBox, InOption, Inside, Whole};
use crate::convert::nested_steps::{BothWrapped, FieldWrapped, NestedSteps, RuleOfField};
use crate::convert::rule::{Converted, Nested};
use crate::convert::source::{IntoSource, Owned, Source};
use crate::record::field::{Found, Has, ShortHas};
use crate::record::fields::{AnyRecord, Fields, Slots};
use crate::record::hidden::HiddenFields;
use crate::record::key::{Complete, Key, Name, Offered, Optional, OrDefault, OrNone, Required};
use crate::record::path::cell;
use crate::record::scan_check::KeysOf;
use crate::record::slot::{Slot, ruled_out};
use core::marker::PhantomData;
use core::ops::Deref;

/// A patch with the same fields as `W`. rustc infers the `Choices`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{W}` are not both records",
    note = "a record is made by `structx!`, or is a type with `#[derive(Record)]`"
)]
#[doc(hidden)]
pub trait IntoWhole<W, Choices, At = ()> {
    /// Finds the first field that is missing.
    fn check(patch: &Self) -> Result<(), Missing>;

    /// Moves each field of a patch that was checked into the whole.
    fn into_whole(patch: Self) -> W;
}

impl<P: Fields<Keys: Offered>, W: Fields<Keys: Offered + Complete<W>>, Choices, At>
    IntoWhole<W, Choices, At> for P
where
    KeysOf<P>: EachField<FindIn<W>, Units<P>, Units<P>>,
    KeysOf<W>: EachField<Fill<P, At>, W::Values, Choices>,
{
    #[inline(always)]
    fn check(patch: &P) -> Result<(), Missing> {
        <KeysOf<W> as EachField<Fill<P, At>, _, _>>::check(patch)
    }

    #[inline(always)]
    fn into_whole(patch: P) -> W {
        let mut source = patch.into_source();
        let hidden = W::Hidden::from_source(&mut source);
        let mut slots = source.into_store();
        let values = <KeysOf<W> as EachField<Fill<P, At>, _, _>>::make(&mut slots);
        Owned::<P>::drain(slots, || W::from_parts(values, hidden))
    }
}

/// Compiles if `W` has each field, so that none is dropped. It is never run.
pub struct FindIn<W>(PhantomData<W>);

impl<W> Job for FindIn<W> {
    type Checked = ();
    type Fault = ();
    type Input<'a>
        = ()
    where
        W: 'a;
}

impl<W: AnyRecord, N, Rule> OneField<FindIn<W>, (), ()> for Key<N, Rule>
where
    ShortHas<(), W, N>: Sized,
    (): Has<W, N>,
{
    fn make((): &mut ()) {}
}

/// Takes each field of the whole out of the patch `P`.
pub struct Fill<P, At>(PhantomData<(P, At)>);

impl<P: AnyRecord, At> Job for Fill<P, At> {
    type Checked = P;
    type Fault = Missing;
    type Input<'a>
        = Slots<P>
    where
        Self: 'a;
}

type RuleOf<P, N> = <<() as Has<P, N>>::Next as RuleOfField<P, N>>::Rule;

impl<P: AnyRecord, At, N, Rule, F, Choice> OneField<Fill<P, At>, F, Choice> for Key<N, Rule>
where
    ShortHas<(), P, N>: Sized,
    (): Has<P, N, Next: RuleOfField<P, N, Rule: FillFromPatch<At, N, Rule, F, Found<P, N>, Choice>>>,
{
    #[inline(always)]
    fn check(patch: &P) -> Result<(), Missing> {
        RuleOf::<P, N>::check(<() as Has<P, N>>::get(patch))
    }

    #[inline(always)]
    fn make(slots: &mut Slots<P>) -> F {
        RuleOf::<P, N>::fill(cell::<<() as Has<P, N>>::Path, _, Slot<Found<P, N>>>(slots).take())
    }
}

/// The rule of a patch's field, which says whether its value `V` may be absent. `Rule` is the whole's.
pub trait FillFromPatch<At, N, Rule, F, V, Choice> {
    /// Finds the first field that is missing, here or inside.
    fn check(value: &V) -> Result<(), Missing>;

    /// The whole's field.
    fn fill(value: V) -> F;
}

impl<At: FieldPath, N: Name, Rule: NestedSteps, Own, F, V, Choice>
    FillFromPatch<At, N, Rule, F, Option<V>, Choice> for Optional<Own>
where
    Rule::Steps: CompleteNested<At, N, Optional, F, V, Choice>,
    Rule: WhenAbsent<F>,
{
    #[inline(always)]
    fn check(value: &Option<V>) -> Result<(), Missing> {
        match value {
            Some(value) => Rule::Steps::check(value),
            None if Rule::HAS_VALUE => Ok(()),
            None => Err(Missing::at::<At, N>()),
        }
    }

    #[inline(always)]
    fn fill(value: Option<V>) -> F {
        match value {
            Some(value) => Rule::Steps::complete(value),
            None => Rule::value(),
        }
    }
}

macro_rules! always_present {
    ($($Own:ident)*) => {$(
        impl<At, N, Rule: NestedSteps, F, V, Choice, Part> FillFromPatch<At, N, Rule, F, V, Choice> for $Own<Part>
        where
            Rule::Steps: CompleteNested<At, N, Required, F, V, Choice>,
        {
            #[inline(always)]
            fn check(value: &V) -> Result<(), Missing> {
                Rule::Steps::check(value)
            }

            #[inline(always)]
            fn fill(value: V) -> F {
                Rule::Steps::complete(value)
            }
        }
    )*};
}

always_present!(Required Converted Nested);

/// The rule of a whole's field, which says what stands for an absent value. No bound on `F` could say that
/// it is not an `Option`, so the derive reads that off the type as it is written.
pub trait WhenAbsent<F> {
    /// If not, the field is missing.
    const HAS_VALUE: bool = false;

    #[inline(always)]
    fn value() -> F {
        ruled_out()
    }
}

/// A struct that has a default for the field whose name hashes to `NAME`.
#[doc(hidden)]
pub trait FieldDefault<const NAME: u128, F> {
    fn value() -> F;
}

macro_rules! when_absent {
    ($(<$($Part:ident),*> $Rule:ty => $Other:ty;)*) => {$(
        impl<F, $($Part),*> WhenAbsent<F> for $Rule
        where
            $Other: WhenAbsent<F>,
        {
            const HAS_VALUE: bool = <$Other>::HAS_VALUE;

            #[inline(always)]
            fn value() -> F {
                <$Other>::value()
            }
        }
    )*};
}

when_absent! {
    <Absent> Required<Absent> => Absent;
    <Absent> Converted<Absent> => Absent;
    <Next, Absent> Nested<InOption<Next, Absent>> => Absent;
    <Steps> Optional<Steps> => OrNone;
}

impl<T> WhenAbsent<Option<T>> for OrNone {
    const HAS_VALUE: bool = true;

    #[inline(always)]
    fn value() -> Option<T> {
        None
    }
}

impl<F, R: FieldDefault<NAME, F>, const NAME: u128> WhenAbsent<F> for OrDefault<R, NAME> {
    const HAS_VALUE: bool = true;

    #[inline(always)]
    fn value() -> F {
        R::value()
    }
}

impl<F> WhenAbsent<F> for () {}
impl<F> WhenAbsent<F> for Nested<AtRecord> {}
impl<F, B, Next> WhenAbsent<F> for Nested<InBox<B, Next>> {}
impl<F, Container> WhenAbsent<F> for Nested<Whole<Container>> {}

/// Steps through the field `N`, of the type `F`, to something that a `V` can be completed to.
#[diagnostic::on_unimplemented(
    message = "the nested field `{N}` holds a `{F}`, to which `{V}` cannot be completed",
    label = "expected the same type, or a patch for it"
)]
pub trait CompleteNested<At, N, Rule, F, V, Choice> {
    /// Finds the first field that is missing inside.
    #[inline(always)]
    fn check(_: &V) -> Result<(), Missing> {
        Ok(())
    }

    /// The whole's field.
    fn complete(value: V) -> F;
}

impl<Container, At, N, Rule, F, V> CompleteNested<At, N, Rule, F, V, ()> for Whole<Container>
where
    ShortStoreField<(), N, Rule, V, F>: Sized,
    (): StoreField<N, Rule, V, F>,
{
    #[inline(always)]
    fn complete(value: V) -> F {
        <()>::stored(value)
    }
}

impl<At, N, Rule, F, V: Fields<Keys: Classified>, Choice> CompleteNested<At, N, Rule, F, V, Choice>
    for AtRecord
where
    KindOf<V>: CompleteNested<At, N, Rule, F, V, Choice>,
{
    #[inline(always)]
    fn check(value: &V) -> Result<(), Missing> {
        KindOf::<V>::check(value)
    }

    #[inline(always)]
    fn complete(value: V) -> F {
        KindOf::<V>::complete(value)
    }
}

impl<At, N, Rule, F, V: IntoWhole<F, Choices, (At, N)>, Choices>
    CompleteNested<At, N, Rule, F, V, Choices> for AllOptional
{
    #[inline(always)]
    fn check(value: &V) -> Result<(), Missing> {
        V::check(value)
    }

    #[inline(always)]
    fn complete(value: V) -> F {
        V::into_whole(value)
    }
}

impl<Absent, At, N, Rule, Next: CompleteNested<At, N, Rule, F, V, Choice>, F, V, Choice>
    CompleteNested<At, N, Rule, Option<F>, V, FieldWrapped<Choice>> for InOption<Next, Absent>
{
    #[inline(always)]
    fn check(value: &V) -> Result<(), Missing> {
        Next::check(value)
    }

    #[inline(always)]
    fn complete(value: V) -> Option<F> {
        Some(Next::complete(value))
    }
}

impl<Absent, At, N, Rule, Next: CompleteNested<At, N, Required, F, V, Choice>, F, V, Choice>
    CompleteNested<At, N, Rule, Option<F>, Option<V>, BothWrapped<Choice>>
    for InOption<Next, Absent>
{
    #[inline(always)]
    fn check(value: &Option<V>) -> Result<(), Missing> {
        value.as_ref().map_or(Ok(()), Next::check)
    }

    #[inline(always)]
    fn complete(value: Option<V>) -> Option<F> {
        value.map(Next::complete)
    }
}

impl<At, N, Rule, B: BoxAccess<F>, Next, F, V, Choice>
    CompleteNested<At, N, Rule, F, V, FieldWrapped<Choice>> for InBox<B, Next>
where
    Next: CompleteNested<At, N, Rule, Inside<B, F>, V, Choice>,
{
    #[inline(always)]
    fn check(value: &V) -> Result<(), Missing> {
        Next::check(value)
    }

    #[inline(always)]
    fn complete(value: V) -> F {
        B::wrap(Next::complete(value))
    }
}

impl<At, N, Rule, B: BoxAccess<F> + BoxAccess<V>, Next, F, V: Deref<Target = Inside<B, V>>, Choice>
    CompleteNested<At, N, Rule, F, V, BothWrapped<Choice>> for InBox<B, Next>
where
    Next: CompleteNested<At, N, Rule, Inside<B, F>, Inside<B, V>, Choice>,
{
    #[inline(always)]
    fn check(value: &V) -> Result<(), Missing> {
        Next::check(value)
    }

    #[inline(always)]
    fn complete(value: V) -> F {
        B::wrap(Next::complete(B::unwrap(value)))
    }
}
