//! `assign_nested`: follows the steps of each `#[record(nested)]` field of the target, and assigns to
//! the record at their end.

use super::assign::{AssignFields, AssignStrategy, Shallow, StepsOf, assign_by_steps};
use super::gather::{Absent, Set};
use super::nested::{AtRecord, BoxAccess, InBox, InOption, Inside, Whole};
use super::nested_steps::{BothWrapped, FieldWrapped, RuleOfField};
use super::rule::{Converted, Nested};
use crate::patch::classify::{Classified, Kind};
use crate::patch::unmarked::IsNotAPatch;
use crate::record::fields::Fields;
use crate::record::key::{HoldsPatch, Offered, Optional, Required};
use crate::record::scan_check::KeysOf;
use core::any::TypeId;
use core::marker::PhantomData;
use core::ops::DerefMut;

/// A record whose every field `Target` has. rustc infers the `Choices`, which say for each nested
/// field whether the value is wrapped as the field is.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record whose fields are all known",
    note = "the source of `assign_nested` is an anonymous record, or a type with `#[derive(Record)]`"
)]
pub trait AssignNestedTo<Target, Choices> {
    /// Whether this is a whole `R`, and no patch or part of one.
    #[doc(hidden)]
    fn is_whole<R: Fields>() -> bool;

    /// Sets each field that it holds.
    #[doc(hidden)]
    fn assign_nested_to(self, target: &mut Target, absent: Absent);
}

impl<S: Fields<Keys: Offered>, Target: Fields, Choices> AssignNestedTo<Target, Choices> for S
where
    KeysOf<S>: AssignFields<Target, S::Values, ByRule, Choices> + Classified,
{
    #[inline(always)]
    fn is_whole<R: Fields>() -> bool {
        !<KeysOf<S> as Classified>::Kind::IS_PATCH
            && TypeId::of::<S::Shape>() == TypeId::of::<R::Shape>()
    }

    #[inline(always)]
    fn assign_nested_to(self, target: &mut Target, absent: Absent) {
        assign_by_steps::<S, Target, StepsOf<S, Target, ByRule, Choices>>(self, target, absent);
    }
}

/// The strategy of `assign_nested`, which follows each field's `#[record(…)]` option in the target.
pub struct ByRule;

impl<Target, N, Rule, Value, Field, Choice, Previous>
    AssignStrategy<Target, N, Rule, Value, Field, Choice, Previous> for ByRule
where
    Previous:
        RuleOfField<Target, N, Rule: AssignStrategy<Target, N, Rule, Value, Field, Choice, ()>>,
{
    type Set = <Previous::Rule as AssignStrategy<Target, N, Rule, Value, Field, Choice, ()>>::Set;
}

macro_rules! replaced_whole {
    ($(<$($Part:ident),*> $InTarget:ty, $InSource:ty;)*) => {$(
        impl<Target, N, Value, Field, Choice, $($Part),*> AssignStrategy<Target, N, $InSource, Value, Field, Choice, ()> for $InTarget
        where
            Shallow: AssignStrategy<Target, N, $InSource, Value, Field, Choice, ()>,
        {
            type Set = <Shallow as AssignStrategy<Target, N, $InSource, Value, Field, Choice, ()>>::Set;
        }
    )*};
}

replaced_whole! {
    <Rule, WhenAbsent> Required<WhenAbsent>, Rule;
    <Rule, WhenAbsent> Converted<WhenAbsent>, Rule;
    <> Optional, Required;
    <> Optional<HoldsPatch>, Required;
    <Next> Optional<InOption<Next>>, Required;
}

impl<Target, N, Value, Field, Choice> AssignStrategy<Target, N, Optional, Value, Field, Choice, ()>
    for Optional
where
    Shallow: AssignStrategy<Target, N, Optional, Value, Field, (), ()>,
    Value: IsNotAPatch<N, Choice>,
{
    type Set = <Shallow as AssignStrategy<Target, N, Optional, Value, Field, (), ()>>::Set;
}

impl<Target, N, Rule, Value, Field, Choice, Steps>
    AssignStrategy<Target, N, Rule, Value, Field, Choice, ()> for Nested<Steps>
where
    Steps: MergeIntoWhole<N, Field, Value, Choice>,
{
    type Set = MergingIntoWhole<Steps, N, Choice>;
}

/// Assigns along `Steps`.
pub struct MergingIntoWhole<Steps, N, Choice>(PhantomData<(Steps, N, Choice)>);

impl<Steps: MergeIntoWhole<N, Field, Value, Choice>, N, Choice, Field, Value> Set<Field, Value>
    for MergingIntoWhole<Steps, N, Choice>
{
    #[inline(always)]
    fn set(field: &mut Field, value: Value, absent: Absent) {
        Steps::merge(field, value, absent);
    }
}

/// Steps that lead through the field `N` to something that the value can be assigned to.
#[diagnostic::on_unimplemented(
    message = "the nested field `{N}` holds a `{Field}`, to which `{Value}` cannot be assigned",
    label = "expected a record with some of its fields or, for a collection, the same type",
    note = "a record inside an `Option` must be `Default`, since a `None` starts from that"
)]
pub trait MergeIntoWhole<N, Field, Value, Choice> {
    /// Follows the steps into the field, and assigns the value at their end.
    fn merge(field: &mut Field, value: Value, absent: Absent);
}

impl<N, Field: Fields, Value, Choices> MergeIntoWhole<N, Field, Value, Choices> for AtRecord
where
    Value: AssignNestedTo<Field, Choices>,
{
    #[inline(always)]
    fn merge(field: &mut Field, value: Value, absent: Absent) {
        let is_replaced = Value::is_whole::<Field>();
        value.assign_nested_to(field, if is_replaced { Absent::Clears } else { absent });
    }
}

#[diagnostic::do_not_recommend]
impl<WhenAbsent, N, Next, Field: Default, Value, Choice>
    MergeIntoWhole<N, Option<Field>, Value, FieldWrapped<Choice>> for InOption<Next, WhenAbsent>
where
    Next: MergeIntoWhole<N, Field, Value, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Option<Field>, value: Value, absent: Absent) {
        Next::merge(field.get_or_insert_with(Field::default), value, absent);
    }
}

#[diagnostic::do_not_recommend]
impl<WhenAbsent, N, Next, Field: Default, Value, Choice>
    MergeIntoWhole<N, Option<Field>, Option<Value>, BothWrapped<Choice>>
    for InOption<Next, WhenAbsent>
where
    Next: MergeIntoWhole<N, Field, Value, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Option<Field>, value: Option<Value>, absent: Absent) {
        match value {
            Some(value) => Next::merge(field.get_or_insert_with(Field::default), value, absent),
            None => *field = None,
        }
    }
}

impl<N, B: BoxAccess<Field>, Next, Field: DerefMut<Target = Inside<B, Field>>, Value, Choice>
    MergeIntoWhole<N, Field, Value, FieldWrapped<Choice>> for InBox<B, Next>
where
    Next: MergeIntoWhole<N, Inside<B, Field>, Value, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Field, value: Value, absent: Absent) {
        Next::merge(field, value, absent);
    }
}

impl<
    N,
    B: BoxAccess<Field> + BoxAccess<Value>,
    Next,
    Field: DerefMut<Target = Inside<B, Field>>,
    Value,
    Choice,
> MergeIntoWhole<N, Field, Value, BothWrapped<Choice>> for InBox<B, Next>
where
    Next: MergeIntoWhole<N, Inside<B, Field>, Inside<B, Value>, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Field, value: Value, absent: Absent) {
        Next::merge(field, B::unwrap(value), absent);
    }
}

#[diagnostic::do_not_recommend]
impl<Container, N, Field> MergeIntoWhole<N, Field, Field, ()> for Whole<Container> {
    #[inline(always)]
    fn merge(field: &mut Field, value: Field, _: Absent) {
        *field = value;
    }
}
