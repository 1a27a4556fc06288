//! The standard traits, written once for all shapes. The registry's impls only call these, which
//! compiles faster than deriving them, and each behaves as the derive would.

use crate::record::fields::Fields;
use crate::record::tree::{Fork, Tree};
use core::fmt::DebugStruct;
use core::str::Split;

pub use core::clone::Clone;
pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
pub use core::default::Default;
pub use core::fmt::{Debug, Formatter, Result as FmtResult};
pub use core::hash::{Hash, Hasher};
pub use core::marker::{Copy, Sized};
pub use core::option::Option::{self, Some};

/// The body of `Clone::clone` for every record.
#[inline]
pub fn clone<R: Fields<Values: CloneTree>>(record: &R) -> R {
    R::from_values(R::Values::clone(R::refs(record)))
}

/// The body of `Default::default` for every record.
#[inline]
pub fn default<R: Fields<Values: Default>>() -> R {
    R::from_values(R::Values::default())
}

/// The body of `Debug::fmt` for every record. The names are one string, which compiles fastest.
#[inline]
pub fn debug<R: Fields<Values: DebugTree>>(
    record: &R,
    formatter: &mut Formatter<'_>,
    names: &str,
) -> FmtResult {
    if R::Values::LEN == 0 {
        return formatter.write_str("structx! {}");
    }
    let mut output = formatter.debug_struct("structx!");
    R::Values::debug(R::refs(record), &mut names.split(' '), &mut output);
    output.finish()
}

/// The body of `PartialOrd::partial_cmp` for every record.
#[inline(always)]
pub fn partial_cmp<R: Fields<Values: PartialOrdTree>>(left: &R, right: &R) -> Option<Ordering> {
    R::Values::partial_cmp(R::refs(left), R::refs(right))
}

/// The body of `Ord::cmp` for every record.
#[inline(always)]
pub fn cmp<R: Fields<Values: OrdTree>>(left: &R, right: &R) -> Ordering {
    R::Values::cmp(R::refs(left), R::refs(right))
}

/// The body of `Hash::hash` for every record.
#[inline(always)]
pub fn hash<R: Fields<Values: HashTree>, H: Hasher>(record: &R, hasher: &mut H) {
    R::Values::hash(R::refs(record), hasher);
}

/// A tree of `Clone` leaves.
pub trait CloneTree: Tree {
    /// Clones each leaf.
    fn clone(refs: Self::Refs<'_>) -> Self;
}

/// A tree of `Debug` leaves.
pub trait DebugTree: Tree {
    /// Prints each leaf under the next name.
    fn debug(refs: Self::Refs<'_>, names: &mut Split<'_, char>, output: &mut DebugStruct<'_, '_>);
}

/// A tree of `PartialOrd` leaves.
pub trait PartialOrdTree: Tree {
    /// Compares up to the first leaves that are not equal.
    fn partial_cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Option<Ordering>;
}

/// A tree of `Ord` leaves.
pub trait OrdTree: Tree {
    /// Compares up to the first leaves that are not equal.
    fn cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Ordering;
}

/// A tree of `Hash` leaves.
pub trait HashTree: Tree {
    /// Hashes each leaf.
    fn hash<H: Hasher>(refs: Self::Refs<'_>, hasher: &mut H);
}

/// The first comparison that is not `$equal`, or else the last.
macro_rules! first_difference {
    ($equal:expr, $pattern:pat =>) => { $equal };
    ($equal:expr, $pattern:pat => $last:expr) => { $last };
    ($equal:expr, $pattern:pat => $first:expr, $($rest:expr),+) => {
        match $first {
            $pattern => first_difference!($equal, $pattern => $($rest),+),
            difference => difference,
        }
    };
}

macro_rules! standard {
    ($(($at:tt $A:ident $B:ident $C:ident $D:ident))*) => {
        impl<$($A: Clone),*> CloneTree for ($($A,)*) {
            #[inline(always)]
            fn clone(refs: Self::Refs<'_>) -> Self {
                ($($A::clone(refs.$at),)*)
            }
        }

        impl<$($A: Debug),*> DebugTree for ($($A,)*) {
            fn debug(
                refs: Self::Refs<'_>,
                names: &mut Split<'_, char>,
                output: &mut DebugStruct<'_, '_>,
            ) {
                $(output.field(names.next().unwrap_or_default(), refs.$at);)*
            }
        }

        impl<$($A: PartialOrd),*> PartialOrdTree for ($($A,)*) {
            #[inline(always)]
            fn partial_cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Option<Ordering> {
                first_difference!(
                    Some(Ordering::Equal), Some(Ordering::Equal) =>
                    $($A::partial_cmp(left.$at, right.$at)),*
                )
            }
        }

        impl<$($A: Ord),*> OrdTree for ($($A,)*) {
            #[inline(always)]
            fn cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Ordering {
                first_difference!(Ordering::Equal, Ordering::Equal => $($A::cmp(left.$at, right.$at)),*)
            }
        }

        impl<$($A: Hash),*> HashTree for ($($A,)*) {
            #[inline(always)]
            fn hash<H: Hasher>(refs: Self::Refs<'_>, hasher: &mut H) {
                $($A::hash(refs.$at, hasher);)*
            }
        }
    };
}

for_each_row!(standard);

impl<L: CloneTree, R: CloneTree> CloneTree for Fork<L, R> {
    #[inline]
    fn clone(refs: Self::Refs<'_>) -> Self {
        Fork(L::clone(refs.0), R::clone(refs.1))
    }
}

impl<L: DebugTree, R: DebugTree> DebugTree for Fork<L, R> {
    fn debug(refs: Self::Refs<'_>, names: &mut Split<'_, char>, output: &mut DebugStruct<'_, '_>) {
        L::debug(refs.0, names, output);
        R::debug(refs.1, names, output);
    }
}

impl<L: PartialOrdTree, R: PartialOrdTree> PartialOrdTree for Fork<L, R> {
    #[inline(always)]
    fn partial_cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Option<Ordering> {
        match L::partial_cmp(left.0, right.0) {
            Some(Ordering::Equal) => R::partial_cmp(left.1, right.1),
            difference => difference,
        }
    }
}

impl<L: OrdTree, R: OrdTree> OrdTree for Fork<L, R> {
    #[inline(always)]
    fn cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Ordering {
        match L::cmp(left.0, right.0) {
            Ordering::Equal => R::cmp(left.1, right.1),
            difference => difference,
        }
    }
}

impl<L: HashTree, R: HashTree> HashTree for Fork<L, R> {
    #[inline(always)]
    fn hash<H: Hasher>(refs: Self::Refs<'_>, hasher: &mut H) {
        L::hash(refs.0, hasher);
        R::hash(refs.1, hasher);
    }
}
