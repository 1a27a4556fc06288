//! `#[record(nested)]`: reshapes each record inside a field.
//!
//! The derive reads the *steps* down to the record off the field's type. It has to: without an
//! allocator this crate cannot name `Vec` or `Box`. The derive says how to open a `Box`.

use super::gather::{Cloned, Moved, Take};
use super::plan::Assemble;
use super::rule::{ConversionRule, Nested};
use super::source::{Cloning, IntoSource};
use crate::record::fields::{AnyRecord, Fields};
use crate::record::key::OrNone;
use crate::record::slot::Slot;
use core::marker::PhantomData;
use core::ops::Deref;

/// Takes a field, and converts it along `Steps`.
pub struct Deep<Steps>(PhantomData<Steps>);

impl<N, Steps: MovesInto<In, Out>, In, Out> ConversionRule<N, Slot<In>, Moved, In, Out>
    for Nested<Steps>
{
    type Take = Deep<Steps>;
}

impl<Steps: MovesInto<In, Out>, In, Out> Take<Slot<In>, Out> for Deep<Steps> {
    #[inline(always)]
    fn take(slot: &mut Slot<In>) -> Out {
        Steps::moved(slot.take())
    }
}

impl<'a, N, Steps: ClonesInto<'a, In, Out>, In, Out> ConversionRule<N, &'a In, Cloned, In, Out>
    for Nested<Steps>
{
    type Take = Deep<Steps>;
}

impl<'a, Steps: ClonesInto<'a, In, Out>, In, Out> Take<&'a In, Out> for Deep<Steps> {
    #[inline(always)]
    fn take(field: &mut &'a In) -> Out {
        Steps::cloned(field)
    }
}

/// Steps that convert an `In` to an `Out`, by reshaping each record at their end.
#[diagnostic::on_unimplemented(
    message = "`#[record(nested)]` cannot convert `{In}` to `{Out}`",
    label = "the source's field must hold its records in the same kind of container"
)]
pub trait MovesInto<In, Out> {
    /// Reshapes each record.
    fn moved(value: In) -> Out;
}

/// [`MovesInto`] for a borrowed source.
#[diagnostic::on_unimplemented(
    message = "`#[record(nested)]` cannot convert `{In}` to `{Out}`",
    label = "the source's field must hold its records in the same kind of container"
)]
pub trait ClonesInto<'a, In: ?Sized, Out> {
    /// Reshapes each record, from clones of the fields that are needed.
    fn cloned(value: &'a In) -> Out;
}

/// The last step: the record itself.
pub struct AtRecord;

impl<In: IntoSource, Out: Assemble<In::Source>> MovesInto<In, Out> for AtRecord {
    #[inline(always)]
    fn moved(value: In) -> Out {
        Out::assemble(value.into_source())
    }
}

impl<'a, In: AnyRecord + 'a, Out: Assemble<Cloning<'a, In>>> ClonesInto<'a, In, Out> for AtRecord {
    #[inline(always)]
    fn cloned(value: &'a In) -> Out {
        Out::assemble(Cloning(value))
    }
}

/// Compiles if the steps end at a record.
pub fn holds_record<T: HoldsRecord>() {}

/// Holds for every record. It exists for its error, where the steps end at another type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record, as this `#[record(…)]` option needs",
    label = "not a record",
    note = "a record is written `Structx! {{ … }}`, or is a struct with `#[derive(Record)]`",
    note = "to convert an enum, write the field in `reshape!`, and call `widen()` on it there",
    note = "`nested` reads its way from the type as it is written, so write out an alias of a \
            container"
)]
pub trait HoldsRecord {}

#[diagnostic::do_not_recommend]
impl<T: Fields> HoldsRecord for T {}

/// A step into an `Option`. `Absent` says what `patch::complete` makes of a field that no layer gave.
pub struct InOption<Next, Absent = OrNone>(PhantomData<(Next, Absent)>);

impl<Absent, Next: MovesInto<In, Out>, In, Out> MovesInto<Option<In>, Option<Out>>
    for InOption<Next, Absent>
{
    #[inline(always)]
    fn moved(value: Option<In>) -> Option<Out> {
        value.map(Next::moved)
    }
}

impl<'a, Absent, Next, In: 'a, Out> ClonesInto<'a, Option<In>, Option<Out>>
    for InOption<Next, Absent>
where
    Next: ClonesInto<'a, In, Out>,
{
    #[inline(always)]
    fn cloned(value: &'a Option<In>) -> Option<Out> {
        value.as_ref().map(Next::cloned)
    }
}

/// What the derive implements for `Box`, by the user's own path to it.
pub trait BoxAccess<Boxed> {
    type Inside;

    /// `Box::new`.
    fn wrap(inside: Self::Inside) -> Boxed;
    /// Moves out of the box.
    fn unwrap(boxed: Boxed) -> Self::Inside;
}

pub type Inside<B, Boxed> = <B as BoxAccess<Boxed>>::Inside;

/// A step into a `Box`.
pub struct InBox<B, Next>(PhantomData<(B, Next)>);

impl<B: BoxAccess<In> + BoxAccess<Out>, Next, In, Out> MovesInto<In, Out> for InBox<B, Next>
where
    Next: MovesInto<Inside<B, In>, Inside<B, Out>>,
{
    #[inline(always)]
    fn moved(value: In) -> Out {
        B::wrap(Next::moved(B::unwrap(value)))
    }
}

impl<'a, B: BoxAccess<In> + BoxAccess<Out>, Next, In: Deref + 'a, Out> ClonesInto<'a, In, Out>
    for InBox<B, Next>
where
    Next: ClonesInto<'a, In::Target, Inside<B, Out>>,
{
    #[inline(always)]
    fn cloned(value: &'a In) -> Out {
        B::wrap(Next::cloned(value))
    }
}

/// A step at which a patch has the whole value: into a container, or none at all.
pub struct Whole<Container = ()>(PhantomData<Container>);

/// A step into an array.
pub type InArray<Next> = Whole<[Next; 1]>;

impl<Next, In, Out, const LEN: usize> MovesInto<[In; LEN], [Out; LEN]> for InArray<Next>
where
    Next: MovesInto<In, Out>,
{
    #[inline(always)]
    fn moved(value: [In; LEN]) -> [Out; LEN] {
        value.map(Next::moved)
    }
}

impl<'a, Next, In: 'a, Out, const LEN: usize> ClonesInto<'a, [In; LEN], [Out; LEN]>
    for InArray<Next>
where
    Next: ClonesInto<'a, In, Out>,
{
    #[inline(always)]
    fn cloned(value: &'a [In; LEN]) -> [Out; LEN] {
        value.each_ref().map(Next::cloned)
    }
}

/// A step into a collection of `Item`s.
pub type InCollection<Next, Item> = Whole<Items<Next, Item>>;
/// The container of [`InCollection`].
pub struct Items<Next, Item>(PhantomData<(Next, Item)>);

impl<Next, Item, In: IntoIterator, Out> MovesInto<In, Out> for InCollection<Next, Item>
where
    Next: MovesInto<In::Item, Item>,
    Out: FromIterator<Item>,
{
    #[inline(always)]
    fn moved(value: In) -> Out {
        value.into_iter().map(Next::moved).collect()
    }
}

impl<'a, Next, Item, In: 'a, Old: 'a, Out> ClonesInto<'a, In, Out> for InCollection<Next, Item>
where
    In: IntoIterator<Item = Old>,
    &'a In: IntoIterator<Item = &'a Old>,
    Next: ClonesInto<'a, Old, Item>,
    Out: FromIterator<Item>,
{
    #[inline(always)]
    fn cloned(value: &'a In) -> Out {
        value.into_iter().map(Next::cloned).collect()
    }
}

/// A step into the values of a map of `Item`s.
pub type InMap<Next, Item> = Whole<Entries<Next, Item>>;
/// The container of [`InMap`].
pub struct Entries<Next, Item>(PhantomData<(Next, Item)>);

impl<Next, Item, In, K, Old, Out> MovesInto<In, Out> for InMap<Next, Item>
where
    In: IntoIterator<Item = (K, Old)>,
    Next: MovesInto<Old, Item>,
    Out: FromIterator<(K, Item)>,
{
    #[inline(always)]
    fn moved(value: In) -> Out {
        value.into_iter().map(|(key, old)| (key, Next::moved(old))).collect()
    }
}

impl<'a, Next, Item, In: 'a, K: Clone + 'a, Old: 'a, Out> ClonesInto<'a, In, Out>
    for InMap<Next, Item>
where
    In: IntoIterator<Item = (K, Old)>,
    &'a In: IntoIterator<Item = (&'a K, &'a Old)>,
    Next: ClonesInto<'a, Old, Item>,
    Out: FromIterator<(K, Item)>,
{
    #[inline(always)]
    fn cloned(value: &'a In) -> Out {
        value.into_iter().map(|(key, old)| (key.clone(), Next::cloned(old))).collect()
    }
}
