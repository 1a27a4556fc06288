//! The sources of a `reshape!` that has several bases.

use super::errors::InSomeBase;
use super::source::{Names, OffersName, Source, SuppliesField};
use crate::inference::stall::NextInOneBase;
use crate::record::hidden::{GivesHidden, HidesFields};
use crate::record::key::Key;
use crate::record::lens::{Here, Left, Right};
use crate::record::slot::SlotFork;
use crate::record::tree::Fork;

/// Several bases, as `Fork(first, Fork(second, ()))`, and a progress marker. rustc infers each
/// field's `Choice`, because only one base has the field.
pub struct Several<List, Marker>(pub List, pub Marker);

impl<List: GivesHidden, Marker> GivesHidden for Several<List, Marker> {
    #[inline(always)]
    fn take_hidden<T: HidesFields>(&mut self) -> Option<T::Kept> {
        self.0.take_hidden::<T>()
    }
}

impl<List: Source, Marker> Source for Several<List, Marker> {
    type Store = List::Store;
    type Names = Several<List::Names, Marker>;

    #[inline(always)]
    fn into_store(self) -> List::Store {
        self.0.into_store()
    }

    #[inline(always)]
    fn drain<T>(store: List::Store, finish: impl FnOnce() -> T) -> T {
        List::drain(store, finish)
    }
}

impl<List: Names, Marker> Names for Several<List, Marker> {
    type Trees = List::Trees;
}

impl<Previous, List, Marker, N, Rule, Choice, Next> OffersName<Key<N, Rule>, Choice, Previous>
    for Several<List, Marker>
where
    Previous: InSomeBase<List, N, Choice, Next = Next> + NextInOneBase<Marker, N, Choice>,
{
    type Next = Next;
}

impl<List: SuppliesField<K, V, Choice>, Marker, K, V, Choice> SuppliesField<K, V, Choice>
    for Several<List, Marker>
{
    type Step = List::Step;
}

#[diagnostic::do_not_recommend]
impl<Previous, List: OffersName<Key<N>, Choice, (), Next = Next>, N, Choice, Next>
    InSomeBase<List, N, Choice> for Previous
{
    type Next = Next;
}

impl GivesHidden for () {}

impl Source for () {
    type Store = ();
    type Names = Self;

    #[inline(always)]
    fn into_store(self) {}
}

impl Names for () {
    type Trees = ();
}

impl<Head: GivesHidden, Tail: GivesHidden> GivesHidden for Fork<Head, Tail> {
    #[inline(always)]
    fn take_hidden<T: HidesFields>(&mut self) -> Option<T::Kept> {
        self.0.take_hidden::<T>().or_else(|| self.1.take_hidden::<T>())
    }
}

impl<Head: Source, Tail: Source> Source for Fork<Head, Tail> {
    type Store = SlotFork<Head::Store, Tail::Store>;
    type Names = Fork<Head::Names, Tail::Names>;

    #[inline(always)]
    fn into_store(self) -> Self::Store {
        SlotFork { first: self.0.into_store(), second: self.1.into_store() }
    }

    #[inline(always)]
    fn drain<T>(store: Self::Store, finish: impl FnOnce() -> T) -> T {
        let SlotFork { first: head, second: tail } = store;
        Head::drain(
            head,
            #[inline(always)]
            || Tail::drain(tail, finish),
        )
    }
}

impl<Head: Names, Tail: Names> Names for Fork<Head, Tail> {
    type Trees = (Head::Trees, Tail::Trees);
}

macro_rules! in_one_half {
    ($Side:ident<$Choice:ty> of $Half:ident $(, $Parameter:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<Head, Tail, N $(, $Parameter)?> OffersName<Key<N>, $Side<$Choice>, ()> for Fork<Head, Tail>
        where
            $Half: OffersName<Key<N>, $Choice, ()>,
        {
            type Next = ();
        }

        impl<Head: Source, Tail: Source, K, V $(, $Parameter)?> SuppliesField<K, V, $Side<$Choice>> for Fork<Head, Tail>
        where
            $Half: SuppliesField<K, V, $Choice>,
        {
            type Step = $Side<$Half::Step>;
        }
    };
}

in_one_half!(Left<Here> of Head);
in_one_half!(Right<Choice> of Tail, Choice);
