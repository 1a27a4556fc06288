//! `assign_nested` into a patch. Unlike a whole's `None`, which starts from `Default`, a patch that
//! is absent starts from the value that is assigned.

use super::classify::{AllOptional, Classified, KindOf, SomeRequired};
use super::restart::MergeAfterClear;
use crate::convert::assign::AssignStrategy;
use crate::convert::assign_nested::AssignNestedTo;
use crate::convert::gather::{Absent, Set};
use crate::convert::nested::{AtRecord, BoxAccess, InBox, InOption, Inside, Whole};
use crate::convert::nested_steps::{BothWrapped, FieldWrapped};
use crate::record::fields::Fields;
use crate::record::key::{Complete, HoldsPatch, Optional};
use crate::record::slot::Vacant;
use core::marker::PhantomData;
use core::ops::DerefMut;

impl<Target, N, Value, Field, Choice>
    AssignStrategy<Target, N, Optional, Value, Option<Field>, Choice, ()> for Optional<HoldsPatch>
where
    AtRecord: MergeIntoPatch<N, Field, Value, Choice>,
{
    type Set = MergingIntoPatch<AtRecord, N, Choice>;
}

impl<Target, N, Value, Field, Choice, Next: MergeIntoPatch<N, Field, Value, Choice>>
    AssignStrategy<Target, N, Optional, Value, Option<Field>, Choice, ()>
    for Optional<InOption<Next>>
{
    type Set = MergingIntoPatch<Next, N, Choice>;
}

/// Merges into an optional field, along the `Steps` inside it.
pub struct MergingIntoPatch<Steps, N, Choice>(PhantomData<(Steps, N, Choice)>);

impl<Steps: MergeIntoPatch<N, F, V, Choice>, N, Choice, F, V> Set<Option<F>, V>
    for MergingIntoPatch<Steps, N, Choice>
{
    #[inline(always)]
    fn set(field: &mut Option<F>, value: V, absent: Absent) {
        match field {
            Some(field) => Steps::overlay(field, value, absent),
            None => *field = Some(Steps::alone(value)),
        }
    }

    #[inline(always)]
    fn clear(field: &mut Option<F>) {
        *field = None;
    }
}

/// Steps through the field `N` of a patch, to a patch that a `V` can be merged into.
#[diagnostic::on_unimplemented(
    message = "the nested field `{N}` holds a `{F}`, into which `{V}` cannot be merged",
    label = "expected a record with some of its fields or, for a collection, the same type"
)]
pub trait MergeIntoPatch<N, F, V, Choice> {
    /// Merges the value into an earlier one.
    fn overlay(field: &mut F, value: V, absent: Absent);
    /// The field, where there was no earlier value.
    fn alone(value: V) -> F;
}

#[diagnostic::do_not_recommend]
impl<Container, N, F> MergeIntoPatch<N, F, F, ()> for Whole<Container> {
    #[inline(always)]
    fn overlay(field: &mut F, value: F, _: Absent) {
        *field = value;
    }

    #[inline(always)]
    fn alone(value: F) -> F {
        value
    }
}

impl<N, F: Fields<Keys: Classified>, V: AssignNestedTo<F, Choices>, Choices>
    MergeIntoPatch<N, F, V, Choices> for AtRecord
where
    KindOf<F>: StartPatch<F, V, Choices>,
{
    #[inline(always)]
    fn overlay(field: &mut F, value: V, absent: Absent) {
        value.assign_nested_to(field, absent);
    }

    #[inline(always)]
    fn alone(value: V) -> F {
        KindOf::<F>::start(value)
    }
}

/// The kind of the record `F`, which says what an absent one starts from.
#[diagnostic::on_unimplemented(
    message = "`{V}` cannot stand for an absent `{F}`, which has fields that are not optional"
)]
pub trait StartPatch<F, V, Choices> {
    /// The patch with just these fields.
    fn start(value: V) -> F;
}

impl<F, Choices> StartPatch<F, F, Choices> for SomeRequired {
    #[inline(always)]
    fn start(value: F) -> F {
        value
    }
}

#[diagnostic::do_not_recommend]
impl<F, V: AssignNestedTo<F, Choices>, Choices> StartPatch<F, V, Choices> for AllOptional
where
    F: Fields<Keys: Complete<F>, Values: Vacant>,
{
    #[inline(always)]
    fn start(value: V) -> F {
        let mut patch = F::from_values(Vacant::VACANT);
        value.assign_nested_to(&mut patch, Absent::Keeps);
        patch
    }
}

/// Merges a value into a field that an earlier patch may have cleared.
#[inline(always)]
fn overlay_cleared<Next, N, F, V, Choice, Restart>(field: &mut Option<F>, value: V, absent: Absent)
where
    Next: MergeIntoPatch<N, F, V, Choice> + MergeAfterClear<N, F, Restart>,
{
    if field.is_none() {
        *field = Next::after_clear();
    }
    MergingIntoPatch::<Next, N, Choice>::set(field, value, absent);
}

#[diagnostic::do_not_recommend]
impl<N, Next, F, V, Choice, Restart>
    MergeIntoPatch<N, Option<F>, V, FieldWrapped<(Choice, Restart)>> for InOption<Next>
where
    Next: MergeIntoPatch<N, F, V, Choice> + MergeAfterClear<N, F, Restart>,
{
    #[inline(always)]
    fn overlay(field: &mut Option<F>, value: V, absent: Absent) {
        overlay_cleared::<Next, N, F, V, Choice, Restart>(field, value, absent);
    }

    #[inline(always)]
    fn alone(value: V) -> Option<F> {
        Some(Next::alone(value))
    }
}

impl<N, Next, F, V, Choice, Restart>
    MergeIntoPatch<N, Option<F>, Option<V>, BothWrapped<(Choice, Restart)>> for InOption<Next>
where
    Next: MergeIntoPatch<N, F, V, Choice> + MergeAfterClear<N, F, Restart>,
{
    #[inline(always)]
    fn overlay(field: &mut Option<F>, value: Option<V>, absent: Absent) {
        match value {
            Some(value) => overlay_cleared::<Next, N, F, V, Choice, Restart>(field, value, absent),
            None => *field = None,
        }
    }

    #[inline(always)]
    fn alone(value: Option<V>) -> Option<F> {
        value.map(Next::alone)
    }
}

#[diagnostic::do_not_recommend]
impl<N, B: BoxAccess<F>, Next, F: DerefMut<Target = Inside<B, F>>, V, Choice>
    MergeIntoPatch<N, F, V, FieldWrapped<Choice>> for InBox<B, Next>
where
    Next: MergeIntoPatch<N, Inside<B, F>, V, Choice>,
{
    #[inline(always)]
    fn overlay(field: &mut F, value: V, absent: Absent) {
        Next::overlay(field, value, absent);
    }

    #[inline(always)]
    fn alone(value: V) -> F {
        B::wrap(Next::alone(value))
    }
}

#[diagnostic::do_not_recommend]
impl<N, B: BoxAccess<F> + BoxAccess<V>, Next, F: DerefMut<Target = Inside<B, F>>, V, Choice>
    MergeIntoPatch<N, F, V, BothWrapped<Choice>> for InBox<B, Next>
where
    Next: MergeIntoPatch<N, Inside<B, F>, Inside<B, V>, Choice>,
{
    #[inline(always)]
    fn overlay(field: &mut F, value: V, absent: Absent) {
        Next::overlay(field, B::unwrap(value), absent);
    }

    #[inline(always)]
    fn alone(value: V) -> F {
        B::wrap(Next::alone(B::unwrap(value)))
    }
}
