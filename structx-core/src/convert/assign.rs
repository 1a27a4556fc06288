//! Sets a target's fields from those of a source. As in a reshape, one trait finds the fields in
//! types alone, and another moves the values by position.

use super::errors::{ShortStoreField, StoreField};
use super::gather::{Absent, IfPresent, Set};
use super::rule::{Converted, Nested};
use super::source::{Names, NamesOf};
use crate::record::field::{Found, Has, ShortHas};
use crate::record::fields::{AnyRecord, Fields};
use crate::record::key::{Key, Offered, Optional, Required};
use crate::record::lens::Lens;
use crate::record::path::{Path, Position};
use crate::record::scan_check::KeysOf;
use crate::record::tree::{Fork, Tree};
use core::mem::ManuallyDrop;

/// A record whose every field `Target` has.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record whose fields are all known",
    note = "the source of `assign` is an anonymous record, or a type with `#[derive(Record)]`"
)]
pub trait AssignTo<Target> {
    /// Sets each field that it holds.
    fn assign_to(self, target: &mut Target);
}

impl<S: Fields<Keys: Offered>, Target: AnyRecord> AssignTo<Target> for S
where
    KeysOf<S>: AssignFields<Target, S::Values, Shallow, Units<S>>,
{
    #[inline(always)]
    fn assign_to(self, target: &mut Target) {
        assign_by_steps::<S, Target, StepsOf<S, Target, Shallow, Units<S>>>(
            self,
            target,
            Absent::Keeps,
        );
    }
}

/// A `()` for each field of `S`.
pub type Units<S> = <KeysOf<S> as Tree>::Uniform<()>;

pub(super) type StepsOf<S, Target, How, Choices> =
    <KeysOf<S> as AssignFields<Target, <S as Fields>::Values, How, Choices>>::Steps;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn assign_by_steps<
    S: Fields,
    Target: AnyRecord,
    Steps: Scatter<Target::__Values, S::Values>,
>(
    source: S,
    target: &mut Target,
    absent: Absent,
) {
    const { assert!(S::MOVES, "a `#[record(borrow_only)]` type cannot be `assign`'s source") }
    // Borrowing cannot panic, but rustc would compile the source's drop glue in case it did.
    let source = ManuallyDrop::new(source);
    Steps::scatter(
        &mut Target::__muts(target),
        S::into_values(ManuallyDrop::into_inner(source)),
        absent,
    );
}

/// The strategy of `assign`, which replaces each field whole.
pub struct Shallow;

/// The key of a field that `Target` has, with a value of the type `V`. rustc infers the `Choice`,
/// which only a nested field has.
pub trait AssignField<Target: AnyRecord, V, How, Choice> {
    /// The path to the target's field.
    type Path: Path<Target::__Values>;
    /// How to store the value in that field.
    type Set: Set<<Self::Path as Path<Target::__Values>>::Leaf, V>;
}

/// A strategy that decides how a value is assigned to the field `N` of `Target`, which has the type
/// `Field`.
pub trait AssignStrategy<Target, N, Rule, Value, Field, Choice, Previous> {
    /// How to store the value in the field.
    type Set: Set<Field, Value>;
}

impl<Target, N, Rule, Value, Field, Previous>
    AssignStrategy<Target, N, Rule, Value, Field, (), Previous> for Shallow
where
    ShortStoreField<Previous, N, Rule, Value, Field>: Sized,
    Previous: StoreField<N, Rule, Value, Field>,
{
    type Set = Previous::Set;
}

macro_rules! sets_field {
    ($($Rule:ident as $Kind:ident),*) => {$(
        impl<Target: AnyRecord, N, V, How, Choice, Part> AssignField<Target, sets_field!(@$Kind V), How, Choice>
            for Key<N, $Rule<Part>>
        where
            ShortHas<(), Target, N>: Sized,
            (): Has<Target, N>,
            How: AssignStrategy<Target, N, $Kind, V, Found<Target, N>, Choice, <() as Has<Target, N>>::Next>,
        {
            type Path = <() as Has<Target, N>>::Path;
            type Set = sets_field!(@set $Kind How::Set);
        }
    )*};
    (@Required $V:ident) => { $V };
    (@Optional $V:ident) => { Option<$V> };
    (@set Required $Set:ty) => { $Set };
    (@set Optional $Set:ty) => { IfPresent<$Set> };
}

sets_field! {
    Optional as Optional, Required as Required, Converted as Required, Nested as Required
}

/// A tree of keys, each of which is [`AssignField`].
pub trait AssignFields<Target: AnyRecord, Values, How, Choices> {
    /// The same tree, with the pair of a path and a [`Set`] for each key.
    type Steps: Scatter<Target::__Values, Values>;
}

/// A tree of steps into the tree `T`, one for each of the `Values`.
pub trait Scatter<T: Tree, Values> {
    /// Sets each field, in the order of the tree.
    fn scatter<'a>(fields: &mut T::Muts<'a>, values: Values, absent: Absent)
    where
        T: 'a;
}

macro_rules! sets {
    ($(($at:tt $A:ident $V:ident $S:ident $D:ident))*) => {
        impl<Target: AnyRecord, How, $($A: AssignField<Target, $V, How, $S>, $V, $S),*>
            AssignFields<Target, ($($V,)*), How, ($($S,)*)> for ($($A,)*)
        where
            <NamesOf<Target> as Names>::Trees: Sized,
        {
            type Steps = ($(($A::Path, $A::Set),)*);
        }

        impl<T: Tree, $($A: Path<T>, $S: Set<$A::Leaf, $V>, $V),*> Scatter<T, ($($V,)*)> for ($(($A, $S),)*) {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scatter<'a>(fields: &mut T::Muts<'a>, values: ($($V,)*), absent: Absent)
            where
                T: 'a,
            {
                $($S::set(
                    *<$A::InMuts<'a> as Position>::ColumnLens::follow(
                        <$A::InMuts<'a> as Position>::RowLens::follow(fields),
                    ),
                    values.$at,
                    absent,
                );)*
            }
        }
    };
}

for_each_row!(sets);

impl<Target: AnyRecord, How, L, R, LV, RV, LC, RC>
    AssignFields<Target, Fork<LV, RV>, How, Fork<LC, RC>> for Fork<L, R>
where
    L: AssignFields<Target, LV, How, LC>,
    R: AssignFields<Target, RV, How, RC>,
{
    type Steps = Fork<L::Steps, R::Steps>;
}

impl<T: Tree, L: Scatter<T, LV>, R: Scatter<T, RV>, LV, RV> Scatter<T, Fork<LV, RV>>
    for Fork<L, R>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scatter<'a>(fields: &mut T::Muts<'a>, values: Fork<LV, RV>, absent: Absent)
    where
        T: 'a,
    {
        L::scatter(fields, values.0, absent);
        R::scatter(fields, values.1, absent);
    }
}
