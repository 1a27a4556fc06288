//! Which steps lead into a nested field, for `assign_nested`, `patch::diff` and `patch::complete`.

use super::nested::{InOption, Whole};
use super::rule::{Converted, Nested};
use super::target::TargetField;
use crate::record::key::{HoldsPatch, Optional, Required};
use core::marker::PhantomData;

/// Gives the rule of a field, once `Self` shows that the field is there.
pub trait RuleOfField<Target, N> {
    /// The rule of the field's key in `Target`.
    type Rule;
}

#[diagnostic::do_not_recommend]
impl<Previous, Target: TargetField<N>, N> RuleOfField<Target, N> for Previous {
    type Rule = Target::Rule;
}

/// The rule of a whole's field.
pub trait NestedSteps {
    /// The steps to the record in it, if it is nested.
    type Steps;
}

impl<Steps> NestedSteps for Nested<Steps> {
    type Steps = Steps;
}

impl<Next> NestedSteps for Optional<InOption<Next>> {
    type Steps = InOption<Next>;
}

impl NestedSteps for Optional {
    type Steps = Whole;
}

impl NestedSteps for Optional<HoldsPatch> {
    type Steps = Whole;
}

impl<WhenAbsent> NestedSteps for Required<WhenAbsent> {
    type Steps = Whole;
}

impl<WhenAbsent> NestedSteps for Converted<WhenAbsent> {
    type Steps = Whole;
}

/// Chosen where the value is in an `Option` or a `Box`, as the field is.
pub struct BothWrapped<Choice>(PhantomData<Choice>);
/// Chosen where only the field is in an `Option` or a `Box`.
pub struct FieldWrapped<Choice>(PhantomData<Choice>);
