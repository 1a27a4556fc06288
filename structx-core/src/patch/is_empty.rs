//! `patch::is_empty`.

use super::each_field::{EachField, Job, OneField};
use crate::convert::assign::Units;
use crate::record::field::{Found, Has};
use crate::record::fields::{AnyRecord, Fields};
use crate::record::key::{Key, Offered, Optional};
use crate::record::scan_check::KeysOf;
use core::marker::PhantomData;

/// A record whose every field is optional.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record",
    note = "a patch is an anonymous record, or a struct with `#[derive(Record)]`"
)]
#[doc(hidden)]
pub trait Patch {
    /// Whether no field is present.
    fn is_empty(patch: &Self) -> bool;
}

impl<P: Fields<Keys: Offered>> Patch for P
where
    KeysOf<P>: EachField<FindPresent<P>, Units<P>, Units<P>>,
{
    #[inline(always)]
    fn is_empty(patch: &P) -> bool {
        KeysOf::<P>::check(patch).is_ok()
    }
}

/// Stops at the first field that is present.
pub struct FindPresent<P>(PhantomData<P>);

impl<P> Job for FindPresent<P> {
    type Checked = P;
    type Fault = ();
    type Input<'a>
        = ()
    where
        P: 'a;
}

impl<P: AnyRecord, N, Rule> OneField<FindPresent<P>, (), ()> for Key<N, Rule>
where
    (): Has<P, N>,
    ShortMayBeAbsent<(), N, Rule, Found<P, N>>: Sized,
    (): MayBeAbsent<N, Rule, Found<P, N>>,
{
    #[inline(always)]
    fn check(patch: &P) -> Result<(), ()> {
        if <()>::is_absent(<() as Has<P, N>>::get(patch)) { Ok(()) } else { Err(()) }
    }

    fn make((): &mut ()) {}
}

/// Holds for an optional field.
#[diagnostic::on_unimplemented(
    message = "the field `{N}` is not optional, so this patch is never empty",
    label = "`{N}` is always present",
    note = "write `{N}?` in a record, or `#[record(optional)]` in a struct"
)]
pub trait MayBeAbsent<N, Rule, V> {
    fn is_absent(field: &V) -> bool;
}

#[diagnostic::do_not_recommend]
impl<Previous, N, Steps, T> MayBeAbsent<N, Optional<Steps>, Option<T>> for Previous {
    #[inline(always)]
    fn is_absent(field: &Option<T>) -> bool {
        field.is_none()
    }
}

short_error!(ShortMayBeAbsent<N, Rule, V> = EachPatchField::Needs<T: MayBeAbsent<N, Rule, V>, N, Rule, V>);
