//! `each::visit_mut`.

use super::presence::{HasPresence, Presence};
use super::visible::{Unlisted, Visible, VisibleKeys};
use crate::record::fields::Fields;
use crate::record::key::{Key, Name};
use crate::record::tree::{Fork, Tree};

/// What `each::visit_mut` calls for each field of the type `T`.
pub trait VisitMut<T> {
    /// Takes one field. An optional field comes as the value inside, and only if it is present.
    fn visit_mut(&mut self, name: &'static str, value: &mut T);
}

/// A record whose every field `V` can [`VisitMut`]: the bound behind `each::visit_mut`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record",
    label = "not a record",
    note = "a record is made by `structx!`, or is a type with `#[derive(Record)]`"
)]
pub trait VisitedMutBy<V: ?Sized> {
    #[doc(hidden)]
    fn __visit_mut(this: &mut Self, visitor: &mut V);
}

impl<R: Fields<Keys: Visible>, V: ?Sized> VisitedMutBy<V> for R
where
    VisibleKeys<R>: VisitMutTree<V, R::Values>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __visit_mut(this: &mut R, visitor: &mut V) {
        VisibleKeys::<R>::visit_all_mut(R::muts(this), visitor);
    }
}

/// [`VisitMut`], with an error that names the field.
#[diagnostic::on_unimplemented(
    message = "`{V}` cannot visit the field `{N}`, which has the type `{T}`",
    label = "`VisitMut<{T}>` is not implemented",
    note = "add an impl for that type, or hide the field by `#[record(skip)]`"
)]
pub trait CanVisitMut<V: ?Sized, N, T> {
    fn lend_mut(visitor: &mut V, name: &'static str, value: &mut T);
}

#[diagnostic::do_not_recommend]
impl<Any, V: VisitMut<T> + ?Sized, N, T> CanVisitMut<V, N, T> for Any {
    #[inline(always)]
    fn lend_mut(visitor: &mut V, name: &'static str, value: &mut T) {
        visitor.visit_mut(name, value);
    }
}

short_error!(ShortCanVisitMut<V, N, F> = EachChanged::Needs<T: CanVisitMut<V, N, F>, V: ?Sized, N, F>);

/// The key of a field of the type `F`.
pub trait VisitMutKey<V: ?Sized, F> {
    fn visit_field_mut(field: &mut F, visitor: &mut V);
}

impl<V: ?Sized, F, N: Name, Rule: HasPresence<Presence = P>, P: Presence<F>> VisitMutKey<V, F>
    for Key<N, Rule>
where
    ShortCanVisitMut<(), V, N, P::Value>: Sized,
    (): CanVisitMut<V, N, P::Value>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit_field_mut(field: &mut F, visitor: &mut V) {
        if let Some(value) = P::get_mut(field) {
            <()>::lend_mut(visitor, N::TEXT, value);
        }
    }
}

impl<V: ?Sized, F> VisitMutKey<V, F> for Unlisted {
    #[inline(always)]
    fn visit_field_mut(_: &mut F, _: &mut V) {}
}

/// A tree of such keys.
pub trait VisitMutTree<V: ?Sized, Values: Tree> {
    fn visit_all_mut<'a>(fields: Values::Muts<'a>, visitor: &mut V)
    where
        Values: 'a;
}

macro_rules! visit_mut {
    ($(($at:tt $Key:ident $F:ident $C:ident $D:ident))*) => {
        impl<V: ?Sized, $($Key: VisitMutKey<V, $F>, $F),*> VisitMutTree<V, ($($F,)*)> for ($($Key,)*) {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn visit_all_mut<'a>(fields: <($($F,)*) as Tree>::Muts<'a>, visitor: &mut V)
            where
                ($($F,)*): 'a,
            {
                $($Key::visit_field_mut(fields.$at, visitor);)*
            }
        }
    };
}

for_each_row!(visit_mut);

impl<V: ?Sized, L, R, LV: Tree, RV: Tree> VisitMutTree<V, Fork<LV, RV>> for Fork<L, R>
where
    L: VisitMutTree<V, LV>,
    R: VisitMutTree<V, RV>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit_all_mut<'a>(fields: <Fork<LV, RV> as Tree>::Muts<'a>, visitor: &mut V)
    where
        Fork<LV, RV>: 'a,
    {
        L::visit_all_mut(fields.0, visitor);
        R::visit_all_mut(fields.1, visitor);
    }
}
