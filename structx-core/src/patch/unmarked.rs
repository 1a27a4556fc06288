//! Keeps `assign_nested` from replacing a patch that it should merge.
//!
//! An optional field with no `nested` mark is replaced whole, which would drop the changes of a patch in it. Rust
//! has no bound for "not a patch". But a patch has two impls of the trait below, so rustc cannot choose, and
//! refuses the call. Its error has no words of ours but the names here.

use super::classify::{AllOptional, Classified};
use crate::record::fields::Fields;
use core::ops::Deref;

pub trait IsNotAPatch<N, Choice> {}

pub struct CallAssignToReplaceItOrMarkTheFieldNested;
pub struct IsBoxed;
pub struct IsClearable;

impl<T, N> IsNotAPatch<N, ()> for T {}
impl<T: HoldsOnlyOptionalFields, N> IsNotAPatch<N, CallAssignToReplaceItOrMarkTheFieldNested>
    for T
{
}
impl<T: Deref<Target: HoldsOnlyOptionalFields>, N> IsNotAPatch<N, IsBoxed> for T {}
impl<T: HoldsOnlyOptionalFields, N> IsNotAPatch<N, IsClearable> for Option<T> {}

pub trait HoldsOnlyOptionalFields {}

impl<T: Fields<Keys: Classified<Kind = AllOptional>>> HoldsOnlyOptionalFields for T {}
