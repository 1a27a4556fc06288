//! `each::make`.

use super::presence::{HasPresence, Presence};
use crate::record::fields::Fields;
use crate::record::key::{Complete, Key, Name, Offered};
use crate::record::scan_check::KeysOf;
use crate::record::tree::Fork;
use core::convert::identity;

/// What `each::make` asks for each field of the type `T`.
pub trait Make<T> {
    /// Why a field cannot be made. It is the same for all the fields of a record.
    type Error;

    /// Makes one field, or for an optional field the value inside.
    fn make(&mut self, name: &'static str) -> Result<T, Self::Error>;

    /// Whether an optional field is present. It is not asked of any other.
    #[allow(unused_variables, reason = "the name is for the docs")]
    fn has(&mut self, name: &'static str) -> bool {
        true
    }
}

/// A record whose every field `M` can [`Make`], or fail with `Error`: the bound behind `each::make`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record",
    label = "not a record",
    note = "a record is made by `structx!`, or is a type with `#[derive(Record)]`"
)]
pub trait MadeBy<M: ?Sized, Error>: Sized {
    #[doc(hidden)]
    fn __make(maker: &mut M) -> Result<Self, Error>;
}

impl<R: Fields<Keys: Complete<R> + Offered>, M: ?Sized, Error> MadeBy<M, Error> for R
where
    KeysOf<R>: MakeTree<M, Error, R::Values>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __make(maker: &mut M) -> Result<R, Error> {
        KeysOf::<R>::make_all(maker, R::from_values)
    }
}

/// [`Make`], with an error that names the field.
#[diagnostic::on_unimplemented(
    message = "`{M}` cannot make the field `{N}`, which has the type `{T}`",
    label = "`Make<{T}>` is not implemented, or has another `Error`",
    note = "add an impl for that type, or give the field `#[record(skip, default)]`"
)]
pub trait CanMake<M: ?Sized, Error, N, T> {
    fn has(maker: &mut M, name: &'static str) -> bool;
    fn make(maker: &mut M, name: &'static str) -> Result<T, Error>;
}

#[diagnostic::do_not_recommend]
impl<Any, M: Make<T, Error = Error> + ?Sized, Error, N, T> CanMake<M, Error, N, T> for Any {
    #[inline(always)]
    fn has(maker: &mut M, name: &'static str) -> bool {
        maker.has(name)
    }

    #[inline(always)]
    fn make(maker: &mut M, name: &'static str) -> Result<T, Error> {
        maker.make(name)
    }
}

short_error!(ShortCanMake<M, Error, N, F> = EachMade::Needs<T: CanMake<M, Error, N, F>, M: ?Sized, Error, N, F>);

/// The key of a field of the type `F`.
pub trait MakeKey<M: ?Sized, Error, F> {
    fn make_field(maker: &mut M) -> Result<F, Error>;
}

impl<M: ?Sized, Error, F, N: Name, Rule: HasPresence<Presence = P>, P: Presence<F>>
    MakeKey<M, Error, F> for Key<N, Rule>
where
    ShortCanMake<(), M, Error, N, P::Value>: Sized,
    (): CanMake<M, Error, N, P::Value>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make_field(maker: &mut M) -> Result<F, Error> {
        match P::absent() {
            Some(absent) if !<()>::has(maker, N::TEXT) => Ok(absent),
            _ => Ok(P::present(<()>::make(maker, N::TEXT)?)),
        }
    }
}

/// A tree of such keys.
pub trait MakeTree<M: ?Sized, Error, Values> {
    /// Hands the values to `finish`. In a `Result` of their own they would be moved once more.
    fn make_all<R>(maker: &mut M, finish: impl FnOnce(Values) -> R) -> Result<R, Error>;
}

macro_rules! make {
    ($(($at:tt $Key:ident $F:ident $C:ident $D:ident))*) => {
        impl<M: ?Sized, Error, $($Key: MakeKey<M, Error, $F>, $F),*> MakeTree<M, Error, ($($F,)*)> for ($($Key,)*) {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn make_all<R>(maker: &mut M, finish: impl FnOnce(($($F,)*)) -> R) -> Result<R, Error> {
                Ok(finish(($($Key::make_field(maker)?,)*)))
            }
        }
    };
}

for_each_row!(make);

impl<M: ?Sized, Error, L, R, LV, RV> MakeTree<M, Error, Fork<LV, RV>> for Fork<L, R>
where
    L: MakeTree<M, Error, LV>,
    R: MakeTree<M, Error, RV>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make_all<T>(maker: &mut M, finish: impl FnOnce(Fork<LV, RV>) -> T) -> Result<T, Error> {
        let first = L::make_all(maker, identity)?;
        let second = R::make_all(maker, identity)?;
        Ok(finish(Fork(first, second)))
    }
}
