//! What the key of a target's field asks of a source.

use super::errors::{Converts, Same, ShortConverts, ShortSame};
use super::gather::Take;
use crate::record::key::{Key, Name, Optional, Required};
use core::marker::PhantomData;

/// The rule of `#[record(from = name)]`: the field is built as `Key<N, Rule>` would be.
pub struct Renamed<N, Rule>(PhantomData<(N, Rule)>);
/// The rule of `#[record(into)]`.
pub struct Converted;
/// The rule of a field with `#[record(nested)]`.
pub struct Nested<Steps>(PhantomData<Steps>);

/// The key of a field that is taken from a source.
pub trait Wants {
    /// The name of the field in the source.
    type Name;
    /// The label of that name.
    type Label;
    /// What is done with the value.
    type Rule;
}

macro_rules! wants {
    ($($Rule:ident $(<$Steps:ident>)?),*) => {$(
        impl<N: Name $(, $Steps)?> Wants for Key<N, $Rule $(<$Steps>)?> {
            type Name = N;
            type Label = N::Label;
            type Rule = $Rule $(<$Steps>)?;
        }
    )*};
}

wants!(Required, Optional, Converted, Nested<Steps>);

impl<Own, N: Name, Rule> Wants for Key<Own, Renamed<N, Rule>> {
    type Name = N;
    type Label = N::Label;
    type Rule = Rule;
}

/// A rule that makes a `V` from the source's field `N`, which `T` would take from its `Cell` as a
/// `Found`.
pub trait Makes<N, Cell, T, Found, V> {
    /// What to use in the place of `T`.
    type Take: Take<Cell, V>;
}

macro_rules! makes {
    ($($Rule:ident by $Check:ident $Short:ident;)*) => {$(
        impl<N, Cell, T: Take<Cell, Found>, Found, V> Makes<N, Cell, T, Found, V> for $Rule
        where
            $Short<(), N, Found, V>: Sized,
            (): $Check<N, Found, V>,
        {
            type Take = <() as $Check<N, Found, V>>::Take<Cell, T>;
        }
    )*};
}

makes! {
    Required by Same ShortSame;
    Optional by Same ShortSame;
    Converted by Converts ShortConverts;
}
