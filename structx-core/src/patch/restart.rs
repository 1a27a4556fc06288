//! Merges "clear this field" with a later object for it.
//!
//! Applied in turn, the object is merged into the whole's `Default`. One patch cannot say both things, so the
//! merger holds every field of that default, with the object's on top.

use super::classify::{AllOptional, Classified, KindOf};
use super::diff::Diff;
use crate::convert::nested::{AtRecord, BoxAccess, InBox, InOption, Inside, Whole};
use crate::record::fields::Fields;
use core::marker::PhantomData;

/// A struct that has `#[extends]` make each field of `W` optional.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be merged after a `null`, since it is not known which whole it is a patch for",
    label = "applied in turn, the later patch would start from that whole's `Default`",
    note = "make it a struct with `#[extends(patch(Whole))]` or `#[extends(?Whole)]`, or apply the patches in turn"
)]
#[doc(hidden)]
pub trait PatchFor<W> {
    /// A whole with no default cannot be patched from `None`, so then there is nothing to agree with.
    const DEFAULT: Option<fn() -> W>;
}

/// `DefaultOf::<W>::DEFAULT` is `W::default`, if there is one. rustc finds the inherent constant first where its
/// bound holds, and otherwise that of [`NoDefault`].
pub struct DefaultOf<W>(PhantomData<W>);

impl<W: Default> DefaultOf<W> {
    pub const DEFAULT: Option<fn() -> W> = Some(W::default);
}

pub trait NoDefault<W> {
    const DEFAULT: Option<fn() -> W> = None;
}

impl<W> NoDefault<W> for DefaultOf<W> {}

/// Steps through the field `N`, to an `F` that may have been cleared.
pub trait MergeAfterClear<N, F, Choice> {
    /// What a later value is merged into. With `None` it stands alone.
    #[inline(always)]
    fn after_clear() -> Option<F> {
        None
    }
}

impl<N, F, Container> MergeAfterClear<N, F, ()> for Whole<Container> {}

impl<N, F: Fields<Keys: Classified>, Choice> MergeAfterClear<N, F, Choice> for AtRecord
where
    KindOf<F>: MergeAfterClear<N, F, Choice>,
{
    #[inline(always)]
    fn after_clear() -> Option<F> {
        KindOf::<F>::after_clear()
    }
}

impl<N, P: PatchFor<W> + Diff<W, Choices>, W, Choices> MergeAfterClear<N, P, (W, Choices)>
    for AllOptional
{
    #[inline(always)]
    fn after_clear() -> Option<P> {
        const {
            assert!(
                P::IS_TOTAL || P::DEFAULT.is_none(),
                "`assign_nested` cannot merge these patches: a nested one lacks a field of its whole, whose old \
                 value would come back after a `null`. Give it every field, or apply the patches in turn"
            );
        }
        Some(P::diff(None, &P::DEFAULT?()))
    }
}

impl<N, B: BoxAccess<F>, Next: MergeAfterClear<N, Inside<B, F>, Choice>, F, Choice>
    MergeAfterClear<N, F, Choice> for InBox<B, Next>
{
    #[inline(always)]
    fn after_clear() -> Option<F> {
        Next::after_clear().map(B::wrap)
    }
}

// The inner `Option` of a whole starts as `None`, as a cleared one does.
impl<N, F, Next> MergeAfterClear<N, Option<F>, ()> for InOption<Next> {
    #[inline(always)]
    fn after_clear() -> Option<Option<F>> {
        Some(None)
    }
}
