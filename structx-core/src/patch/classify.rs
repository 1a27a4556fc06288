//! Tells a patch from another record. Inside a nested field the first is followed field by field,
//! and the second is taken whole.

use crate::convert::nested::Whole;
use crate::convert::rule::{Converted, Nested};
use crate::record::fields::Fields;
use crate::record::key::{Defaulted, Hidden, Key, Optional, Renamed, Required};
use crate::record::tree::Fork;

/// [`AllOptional`] or [`SomeRequired`], for the record `R`.
pub type KindOf<R> = <<R as Fields>::Keys as Classified>::Kind;

/// The kind of a patch.
pub struct AllOptional;
/// The kind of any other record.
pub type SomeRequired = Whole;

/// One of the two kinds.
pub trait Kind {
    const IS_PATCH: bool;
    /// The kind of a record with the fields of both.
    type And<Other: Kind>: Kind;
}

impl Kind for AllOptional {
    const IS_PATCH: bool = true;
    type And<Other: Kind> = Other;
}

impl Kind for SomeRequired {
    const IS_PATCH: bool = false;
    type And<Other: Kind> = Self;
}

/// A key, or a tree of them.
pub trait Classified {
    /// The kind of a record with these keys.
    type Kind: Kind;
}

macro_rules! classified {
    (@and) => { AllOptional };
    (@and $First:ident $($Rest:ident)*) => { <$First::Kind as Kind>::And<classified!(@and $($Rest)*)> };
    ($(($at:tt $K:ident $B:ident $C:ident $D:ident))*) => {
        impl<$($K: Classified),*> Classified for ($($K,)*) {
            type Kind = classified!(@and $($K)*);
        }
    };
    ($(<$($Part:ident $(: $Bound:ident)?),*> $Keys:ty => $Kind:ty;)*) => {$(
        impl<$($Part $(: $Bound)?),*> Classified for $Keys {
            type Kind = $Kind;
        }
    )*};
}

for_each_row!(classified);

classified! {
    <N, Steps> Key<N, Optional<Steps>> => AllOptional;
    <N, Absent> Key<N, Required<Absent>> => SomeRequired;
    <N, Absent> Key<N, Converted<Absent>> => SomeRequired;
    <N, Steps> Key<N, Nested<Steps>> => SomeRequired;
    <Keys> Hidden<Keys> => SomeRequired;
    <Keys> Defaulted<Keys> => SomeRequired;
    <Keys: Classified, InSource> Renamed<Keys, InSource> => Keys::Kind;
    <L: Classified, R: Classified> Fork<L, R> => classified!(@and L R);
}
