//! `assign_nested`: follows the steps of each `#[record(nested)]` field of the target, and assigns to
//! the record at their end.

use super::assign::{Chooses, Sets, Shallow, StepsOf, assign_by_steps};
use super::gather::Set;
use super::nested::{AtRecord, Boxes, InBox, InOption, Inside, Whole};
use super::rule::{Converted, Nested};
use super::target::Writes;
use crate::patch::merge::{Overlaying, Overlays};
use crate::record::fields::Fields;
use crate::record::key::{Offered, Optional, Required};
use crate::record::scan_check::KeysOf;
use core::marker::PhantomData;
use core::ops::DerefMut;

/// A record whose every field `Target` has. rustc infers the `Choices`, which say for each nested
/// field whether the value is wrapped as the field is.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record whose fields are all known",
    note = "the source of `assign_nested` is an anonymous record, or a type with `#[derive(Record)]`"
)]
pub trait AssignNestedTo<Target, Choices> {
    /// Sets each field that it holds.
    fn assign_nested_to(self, target: &mut Target);
}

impl<S: Fields<Keys: Offered>, Target: Fields, Choices> AssignNestedTo<Target, Choices> for S
where
    KeysOf<S>: Sets<Target, S::Values, ByRule, Choices>,
{
    #[inline(always)]
    fn assign_nested_to(self, target: &mut Target) {
        assign_by_steps::<S, Target, StepsOf<S, Target, ByRule, Choices>>(self, target);
    }
}

/// The strategy of `assign_nested`, which follows each field's `#[record(…)]` option in the target.
pub struct ByRule;

impl<Target, N, Rule, Value, Field, Choice, Previous>
    Chooses<Target, N, Rule, Value, Field, Choice, Previous> for ByRule
where
    Previous: RuleIn<Target, N, Rule: Chooses<Target, N, Rule, Value, Field, Choice, ()>>,
{
    type Set = <Previous::Rule as Chooses<Target, N, Rule, Value, Field, Choice, ()>>::Set;
}

/// Gives the rule of a field, once `Self` shows that the field is there.
pub trait RuleIn<Target, N> {
    /// The rule of the field's key in `Target`.
    type Rule;
}

#[diagnostic::do_not_recommend]
impl<Previous, Target: Writes<N>, N> RuleIn<Target, N> for Previous {
    type Rule = Target::Rule;
}

/// The rule of a whole's field.
pub trait Follows {
    /// The steps to the record in it, if it is nested.
    type Steps;
}

impl<Steps> Follows for Nested<Steps> {
    type Steps = Steps;
}

impl<Next> Follows for Optional<InOption<Next>> {
    type Steps = InOption<Next>;
}

impl Follows for Optional {
    type Steps = Whole;
}

impl Follows for Optional<Whole> {
    type Steps = Whole;
}

impl<Absent> Follows for Required<Absent> {
    type Steps = Whole;
}

impl<Absent> Follows for Converted<Absent> {
    type Steps = Whole;
}

macro_rules! replaced_whole {
    ($(<$($Part:ident),*> $InTarget:ty, $InSource:ty;)*) => {$(
        impl<Target, N, Value, Field, Choice, $($Part),*> Chooses<Target, N, $InSource, Value, Field, Choice, ()> for $InTarget
        where
            Shallow: Chooses<Target, N, $InSource, Value, Field, Choice, ()>,
        {
            type Set = <Shallow as Chooses<Target, N, $InSource, Value, Field, Choice, ()>>::Set;
        }
    )*};
}

replaced_whole! {
    <Rule, Absent> Required<Absent>, Rule;
    <Rule, Absent> Converted<Absent>, Rule;
    <Rule> Optional, Rule;
    <Rule> Optional<Whole>, Rule;
    <Next> Optional<InOption<Next>>, Required;
}

impl<Target, N, Value, Field, Choice, Next: Overlays<N, Field, Value, Choice>>
    Chooses<Target, N, Optional, Value, Option<Field>, Choice, ()> for Optional<InOption<Next>>
{
    type Set = Overlaying<Next, N, Choice>;
}

impl<Target, N, Rule, Value, Field, Choice, Steps>
    Chooses<Target, N, Rule, Value, Field, Choice, ()> for Nested<Steps>
where
    Steps: Merges<N, Field, Value, Choice>,
{
    type Set = Merging<Steps, N, Choice>;
}

/// Assigns along `Steps`.
pub struct Merging<Steps, N, Choice>(PhantomData<(Steps, N, Choice)>);

impl<Steps: Merges<N, Field, Value, Choice>, N, Choice, Field, Value> Set<Field, Value>
    for Merging<Steps, N, Choice>
{
    #[inline(always)]
    fn set(field: &mut Field, value: Value) {
        Steps::merge(field, value);
    }
}

/// Steps that lead through the field `N` to something that the value can be assigned to.
#[diagnostic::on_unimplemented(
    message = "the nested field `{N}` holds a `{Field}`, to which `{Value}` cannot be assigned",
    label = "expected a record with some of its fields or, for a collection, the same type",
    note = "a record inside an `Option` must be `Default`, since a `None` starts from that"
)]
pub trait Merges<N, Field, Value, Choice> {
    /// Follows the steps into the field, and assigns the value at their end.
    fn merge(field: &mut Field, value: Value);
}

/// Chosen where the value is in an `Option` or a `Box`, as the field is.
pub struct BothWrapped<Choice>(PhantomData<Choice>);
/// Chosen where only the field is in an `Option` or a `Box`.
pub struct FieldWrapped<Choice>(PhantomData<Choice>);

impl<N, Field, Value: AssignNestedTo<Field, Choices>, Choices> Merges<N, Field, Value, Choices>
    for AtRecord
{
    #[inline(always)]
    fn merge(field: &mut Field, value: Value) {
        value.assign_nested_to(field);
    }
}

#[diagnostic::do_not_recommend]
impl<N, Next, Field: Default, Value, Choice> Merges<N, Option<Field>, Value, FieldWrapped<Choice>>
    for InOption<Next>
where
    Next: Merges<N, Field, Value, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Option<Field>, value: Value) {
        Next::merge(field.get_or_insert_with(Field::default), value);
    }
}

#[diagnostic::do_not_recommend]
impl<N, Next, Field: Default, Value, Choice>
    Merges<N, Option<Field>, Option<Value>, BothWrapped<Choice>> for InOption<Next>
where
    Next: Merges<N, Field, Value, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Option<Field>, value: Option<Value>) {
        match value {
            Some(value) => Next::merge(field.get_or_insert_with(Field::default), value),
            None => *field = None,
        }
    }
}

impl<N, B: Boxes<Field>, Next, Field: DerefMut<Target = Inside<B, Field>>, Value, Choice>
    Merges<N, Field, Value, FieldWrapped<Choice>> for InBox<B, Next>
where
    Next: Merges<N, Inside<B, Field>, Value, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Field, value: Value) {
        Next::merge(field, value);
    }
}

impl<
    N,
    B: Boxes<Field> + Boxes<Value>,
    Next,
    Field: DerefMut<Target = Inside<B, Field>>,
    Value,
    Choice,
> Merges<N, Field, Value, BothWrapped<Choice>> for InBox<B, Next>
where
    Next: Merges<N, Inside<B, Field>, Inside<B, Value>, Choice>,
{
    #[inline(always)]
    fn merge(field: &mut Field, value: Value) {
        Next::merge(field, B::unwrap(value));
    }
}

#[diagnostic::do_not_recommend]
impl<Container, N, Field> Merges<N, Field, Field, ()> for Whole<Container> {
    #[inline(always)]
    fn merge(field: &mut Field, value: Field) {
        *field = value;
    }
}
