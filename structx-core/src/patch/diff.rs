//! `patch::diff`. Where there is no old value, as inside an `Option` that was `None`, all differs.

use super::classify::{AllOptional, Classified, KindOf};
use super::each_field::{EachField, Job, OneField};
use super::is_empty::Patch;
use crate::convert::nested::{AtRecord, BoxAccess, InBox, InOption, Inside, Whole};
use crate::convert::nested_steps::{BothWrapped, FieldWrapped, NestedSteps, RuleOfField};
use crate::record::field::{Found, Has, ShortHas};
use crate::record::fields::{AnyRecord, Fields};
use crate::record::key::{Complete, Key, Offered, Optional, Required};
use crate::record::scan_check::KeysOf;
use crate::record::tree::Tree;
use core::marker::PhantomData;
use core::ops::Deref;

/// A patch whose every field `W` has. rustc infers the `Choices`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record that can be built from its fields",
    note = "a patch is an anonymous record, or a struct with `#[derive(Record)]`"
)]
#[doc(hidden)]
pub trait Diff<W, Choices> {
    /// Whether it has every field of `W`, and of the records in it.
    const IS_TOTAL: bool;

    /// The fields of `new` that differ.
    fn diff(old: Option<&W>, new: &W) -> Self;
}

impl<P: Fields<Keys: Offered + Complete<P>>, W: AnyRecord, Choices> Diff<W, Choices> for P
where
    KeysOf<P>: EachField<Compare<W>, P::Values, Choices>,
{
    const IS_TOTAL: bool = P::Values::LEN == W::__Values::LEN && KeysOf::<P>::IS_TOTAL;

    #[inline(always)]
    fn diff(old: Option<&W>, new: &W) -> P {
        P::from_values(KeysOf::<P>::make(&mut (old, new)))
    }
}

/// Makes each field of a patch from two values of `W`.
pub struct Compare<W>(PhantomData<W>);

impl<W> Job for Compare<W> {
    type Checked = ();
    type Fault = ();
    type Input<'a>
        = (Option<&'a W>, &'a W)
    where
        W: 'a;
}

type StepsTo<W, N> = <<<() as Has<W, N>>::Next as RuleOfField<W, N>>::Rule as NestedSteps>::Steps;

impl<W: AnyRecord, N, Steps, V, Choice> OneField<Compare<W>, Option<V>, Choice>
    for Key<N, Optional<Steps>>
where
    ShortHas<(), W, N>: Sized,
    (): Has<
            W,
            N,
            Next: RuleOfField<
                W,
                N,
                Rule: NestedSteps<Steps: DiffNested<N, Found<W, N>, V, Choice>>,
            >,
        >,
{
    const IS_TOTAL: bool = StepsTo::<W, N>::IS_TOTAL;

    #[inline(always)]
    fn make(&mut (old, new): &mut (Option<&W>, &W)) -> Option<V> {
        let get = <() as Has<W, N>>::get;
        StepsTo::<W, N>::change(old.map(get), get(new))
    }
}

// A field that cannot be absent, such as an id, has the new value.
impl<W: AnyRecord, N, V, Absent> OneField<Compare<W>, V, ()> for Key<N, Required<Absent>>
where
    ShortHas<(), W, N>: Sized,
    (): Has<W, N, Next: CompareField<N, Found<W, N>, V>>,
{
    #[inline(always)]
    fn make(&mut (_, new): &mut (Option<&W>, &W)) -> V {
        <() as Has<W, N>>::Next::cloned(<() as Has<W, N>>::get(new))
    }
}

/// Steps through the field `N`, of the type `F`, to something whose change a `V` can hold.
#[diagnostic::on_unimplemented(
    message = "the nested field `{N}` holds a `{F}`, whose changes `{V}` cannot hold",
    label = "expected the same type, or a patch for it",
    note = "to clear an `Option`, the patch needs one too, as in `Option<Option<AddressPatch>>`"
)]
pub trait DiffNested<N, F, V, Choice> {
    const IS_TOTAL: bool = true;

    /// What the patch holds for it, if it changed.
    fn change(old: Option<&F>, new: &F) -> Option<V>;
}

impl<Container, N, F, V> DiffNested<N, F, V, ()> for Whole<Container>
where
    ShortCompareField<(), N, F, V>: Sized,
    (): CompareField<N, F, V>,
{
    #[inline(always)]
    fn change(old: Option<&F>, new: &F) -> Option<V> {
        old.is_none_or(|old| <()>::differ(old, new)).then(|| <()>::cloned(new))
    }
}

impl<N, F, V: Fields<Keys: Classified>, Choice> DiffNested<N, F, V, Choice> for AtRecord
where
    KindOf<V>: DiffNested<N, F, V, Choice>,
{
    const IS_TOTAL: bool = KindOf::<V>::IS_TOTAL;

    #[inline(always)]
    fn change(old: Option<&F>, new: &F) -> Option<V> {
        KindOf::<V>::change(old, new)
    }
}

impl<N, F, V: Diff<F, Choices> + Patch, Choices> DiffNested<N, F, V, Choices> for AllOptional {
    const IS_TOTAL: bool = V::IS_TOTAL;

    #[inline(always)]
    fn change(old: Option<&F>, new: &F) -> Option<V> {
        let patch = V::diff(old, new);
        (old.is_none() || !V::is_empty(&patch)).then_some(patch)
    }
}

impl<Absent, N, Next: DiffNested<N, F, V, Choice>, F, V, Choice>
    DiffNested<N, Option<F>, Option<V>, Choice> for InOption<Next, Absent>
{
    const IS_TOTAL: bool = Next::IS_TOTAL;

    #[inline(always)]
    fn change(old: Option<&Option<F>>, new: &Option<F>) -> Option<Option<V>> {
        match (old, new) {
            (Some(None), None) => None,
            (_, None) => Some(None),
            (_, Some(new)) => Next::change(old.and_then(Option::as_ref), new).map(Some),
        }
    }
}

impl<N, B: BoxAccess<F>, Next, F: Deref<Target = Inside<B, F>>, V, Choice>
    DiffNested<N, F, V, FieldWrapped<Choice>> for InBox<B, Next>
where
    Next: DiffNested<N, Inside<B, F>, V, Choice>,
{
    const IS_TOTAL: bool = Next::IS_TOTAL;

    #[inline(always)]
    fn change(old: Option<&F>, new: &F) -> Option<V> {
        Next::change(old.map(F::deref), new)
    }
}

impl<N, B: BoxAccess<F> + BoxAccess<V>, Next, F: Deref<Target = Inside<B, F>>, V, Choice>
    DiffNested<N, F, V, BothWrapped<Choice>> for InBox<B, Next>
where
    Next: DiffNested<N, Inside<B, F>, Inside<B, V>, Choice>,
{
    const IS_TOTAL: bool = Next::IS_TOTAL;

    #[inline(always)]
    fn change(old: Option<&F>, new: &F) -> Option<V> {
        Next::change(old.map(F::deref), new).map(B::wrap)
    }
}

/// Holds if the patch has the type of the whole's field, and that can be compared and cloned.
#[diagnostic::on_unimplemented(
    message = "`diff` cannot put the field `{N}`, of the type `{F}`, in a patch that holds `{V}`",
    label = "`{N}` must have one type in both, which is `PartialEq` and `Clone`",
    note = "to compare it field by field, mark it `#[record(nested)]` in the whole"
)]
pub trait CompareField<N, F, V> {
    fn differ(old: &F, new: &F) -> bool;
    fn cloned(new: &F) -> V;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, F: PartialEq + Clone> CompareField<N, F, F> for Previous {
    #[inline(always)]
    fn differ(old: &F, new: &F) -> bool {
        old != new
    }

    #[inline(always)]
    fn cloned(new: &F) -> F {
        new.clone()
    }
}

short_error!(ShortCompareField<N, F, V> = EachComparedField::Needs<T: CompareField<N, F, V>, N, F, V>);
