//! `each::visit`.

use super::presence::{HasPresence, Presence};
use super::visible::{Unlisted, Visible, VisibleKeys};
use crate::record::fields::Fields;
use crate::record::key::{Key, Name};
use crate::record::tree::{Fork, Tree};

/// What `each::visit` calls for each field of the type `T`. The visitor may keep the reference for `'a`.
pub trait Visit<'a, T> {
    /// Takes one field. An optional field comes as the value inside, and only if it is present.
    fn visit(&mut self, name: &'static str, value: &'a T);
}

/// A record whose every field `V` can [`Visit`]: the bound behind `each::visit`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record",
    label = "not a record",
    note = "a record is made by `structx!`, or is a type with `#[derive(Record)]`"
)]
pub trait VisitedBy<'a, V: ?Sized> {
    #[doc(hidden)]
    fn __visit(this: &'a Self, visitor: &mut V);
}

impl<'a, R: Fields<Keys: Visible>, V: ?Sized> VisitedBy<'a, V> for R
where
    VisibleKeys<R>: VisitTree<'a, V, R::Values>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __visit(this: &'a R, visitor: &mut V) {
        VisibleKeys::<R>::visit_all(R::refs(this), visitor);
    }
}

/// [`Visit`], with an error that names the field.
#[diagnostic::on_unimplemented(
    message = "`{V}` cannot visit the field `{N}`, which has the type `{T}`",
    label = "`Visit<'_, {T}>` is not implemented",
    note = "add an impl for that type, or leave the field out by `pick!` or `#[record(skip)]`"
)]
pub trait CanVisit<'a, V: ?Sized, N, T> {
    fn lend(visitor: &mut V, name: &'static str, value: &'a T);
}

#[diagnostic::do_not_recommend]
impl<'a, Any, V: Visit<'a, T> + ?Sized, N, T> CanVisit<'a, V, N, T> for Any {
    #[inline(always)]
    fn lend(visitor: &mut V, name: &'static str, value: &'a T) {
        visitor.visit(name, value);
    }
}

short_error!(ShortCanVisit<'a, V, N, F> = EachVisited::Needs<'a, T: CanVisit<'a, V, N, F>, V: ?Sized, N, F>);

/// The key of a field of the type `F`.
pub trait VisitKey<'a, V: ?Sized, F> {
    fn visit_field(field: &'a F, visitor: &mut V);
}

impl<'a, V: ?Sized, F, N: Name, Rule: HasPresence<Presence = P>, P: Presence<F>> VisitKey<'a, V, F>
    for Key<N, Rule>
where
    ShortCanVisit<'a, (), V, N, P::Value>: Sized,
    (): CanVisit<'a, V, N, P::Value>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit_field(field: &'a F, visitor: &mut V) {
        if let Some(value) = P::get(field) {
            <()>::lend(visitor, N::TEXT, value);
        }
    }
}

impl<'a, V: ?Sized, F> VisitKey<'a, V, F> for Unlisted {
    #[inline(always)]
    fn visit_field(_: &'a F, _: &mut V) {}
}

/// A tree of such keys.
pub trait VisitTree<'a, V: ?Sized, Values: Tree> {
    fn visit_all(fields: Values::Refs<'a>, visitor: &mut V)
    where
        Values: 'a;
}

macro_rules! visit {
    ($(($at:tt $Key:ident $F:ident $C:ident $D:ident))*) => {
        impl<'a, V: ?Sized, $($Key: VisitKey<'a, V, $F>, $F),*> VisitTree<'a, V, ($($F,)*)> for ($($Key,)*) {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn visit_all(fields: <($($F,)*) as Tree>::Refs<'a>, visitor: &mut V)
            where
                ($($F,)*): 'a,
            {
                $($Key::visit_field(fields.$at, visitor);)*
            }
        }
    };
}

for_each_row!(visit);

impl<'a, V: ?Sized, L, R, LV: Tree, RV: Tree> VisitTree<'a, V, Fork<LV, RV>> for Fork<L, R>
where
    L: VisitTree<'a, V, LV>,
    R: VisitTree<'a, V, RV>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit_all(fields: <Fork<LV, RV> as Tree>::Refs<'a>, visitor: &mut V)
    where
        Fork<LV, RV>: 'a,
    {
        L::visit_all(fields.0, visitor);
        R::visit_all(fields.1, visitor);
    }
}
