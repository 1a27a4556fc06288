//! The rules by which a target's field is made from a source's.

use super::errors::{ConvertField, SameFieldType, ShortConvertField, ShortSameFieldType};
use super::gather::Take;
use crate::record::key::{Optional, Required};
use core::marker::PhantomData;

/// The rule of `#[record(into)]`.
pub struct Converted<Absent = ()>(PhantomData<Absent>);
/// The rule of a field with `#[record(nested)]`.
pub struct Nested<Steps>(PhantomData<Steps>);

/// A rule that makes a `V` from the source's field `N`, which `T` would take from its `Cell` as a
/// `Found`.
pub trait ConversionRule<N, Cell, T, Found, V> {
    /// What to use in the place of `T`.
    type Take: Take<Cell, V>;
}

macro_rules! conversion_rules {
    ($($Rule:ident by $Check:ident $Short:ident;)*) => {$(
        impl<N, Cell, T: Take<Cell, Found>, Found, V, Part> ConversionRule<N, Cell, T, Found, V> for $Rule<Part>
        where
            $Short<Self, N, Found, V>: Sized,
            Self: $Check<N, Found, V>,
        {
            type Take = <Self as $Check<N, Found, V>>::Take<Cell, T>;
        }
    )*};
}

conversion_rules! {
    Required by SameFieldType ShortSameFieldType;
    Optional by SameFieldType ShortSameFieldType;
    Converted by ConvertField ShortConvertField;
}
