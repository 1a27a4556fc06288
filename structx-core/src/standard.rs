//! The standard traits, written once for all shapes. The registry's impls only call these, which
//! compiles faster than deriving them, and each behaves as the derive would.
//!
//! `Local` is a type of the registry. With it in a bound, rustc knows that no later version of this crate
//! can make that bound hold. So a user can implement by hand a trait that one of a record's fields lacks.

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
pub use core::primitive::bool;

/// The body of `Clone::clone` for every record.
#[inline]
pub fn clone<Local, R: Fields<Values: CloneTree<Local>>>(record: &R) -> R {
    R::from_values(R::Values::clone(R::refs(record)))
}

/// The body of `Default::default` for every record.
#[inline]
pub fn default<Local, R: Fields<Values: DefaultTree<Local>>>() -> R {
    R::from_values(R::Values::default())
}

/// The body of `Debug::fmt` for every record. The names are one string, which compiles fastest.
#[inline]
pub fn debug<Local, R: Fields<Values: DebugTree<Local>>>(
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
pub fn partial_cmp<Local, R: Fields<Values: PartialOrdTree<Local>>>(
    left: &R,
    right: &R,
) -> Option<Ordering> {
    R::Values::partial_cmp(R::refs(left), R::refs(right))
}

/// The body of `Ord::cmp` for every record.
#[inline(always)]
pub fn cmp<Local, R: Fields<Values: OrdTree<Local>>>(left: &R, right: &R) -> Ordering {
    R::Values::cmp(R::refs(left), R::refs(right))
}

/// Makes a bound wait until rustc knows `Self`.
#[doc(hidden)]
pub trait OnceKnown {
    type Unit;
}

impl<T: ?Sized> OnceKnown for T {
    type Unit = ();
}

/// The body of the comparisons of a shape with no order, whose bounds never hold.
pub fn unordered() -> ! {
    unreachable!()
}

/// The body of `Hash::hash` for every record.
#[inline(always)]
pub fn hash<Local, R: Fields<Values: HashTree<Local>>, H: Hasher>(record: &R, hasher: &mut H) {
    R::Values::hash(R::refs(record), hasher);
}

/// A tree of `Clone` leaves.
pub trait CloneTree<Local>: Tree {
    fn clone(refs: Self::Refs<'_>) -> Self;
}

/// A tree of `Default` leaves.
pub trait DefaultTree<Local>: Tree {
    fn default() -> Self;
}

/// A tree of `Eq` leaves.
pub trait EqTree<Local> {}

/// A tree of `Debug` leaves.
pub trait DebugTree<Local>: Tree {
    /// Prints each leaf under the next name.
    fn debug(refs: Self::Refs<'_>, names: &mut Split<'_, char>, output: &mut DebugStruct<'_, '_>);
}

/// A tree of `PartialOrd` leaves.
pub trait PartialOrdTree<Local>: Tree {
    /// Compares up to the first leaves that are not equal.
    fn partial_cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Option<Ordering>;
}

/// A tree of `Ord` leaves.
pub trait OrdTree<Local>: Tree {
    /// Compares up to the first leaves that are not equal.
    fn cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Ordering;
}

/// A tree of `Hash` leaves.
pub trait HashTree<Local>: Tree {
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
        impl<Local, $($A: Clone),*> CloneTree<Local> for ($($A,)*) {
            #[inline(always)]
            fn clone(refs: Self::Refs<'_>) -> Self {
                ($($A::clone(refs.$at),)*)
            }
        }

        impl<Local, $($A: Default),*> DefaultTree<Local> for ($($A,)*) {
            #[inline(always)]
            fn default() -> Self {
                ($($A::default(),)*)
            }
        }

        impl<Local, $($A: Eq),*> EqTree<Local> for ($($A,)*) {}

        impl<Local, $($A: Debug),*> DebugTree<Local> for ($($A,)*) {
            fn debug(
                refs: Self::Refs<'_>,
                names: &mut Split<'_, char>,
                output: &mut DebugStruct<'_, '_>,
            ) {
                $(output.field(names.next().unwrap_or_default(), refs.$at);)*
            }
        }

        impl<Local, $($A: PartialOrd),*> PartialOrdTree<Local> for ($($A,)*) {
            #[inline(always)]
            fn partial_cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Option<Ordering> {
                first_difference!(
                    Some(Ordering::Equal), Some(Ordering::Equal) =>
                    $($A::partial_cmp(left.$at, right.$at)),*
                )
            }
        }

        impl<Local, $($A: Ord),*> OrdTree<Local> for ($($A,)*) {
            #[inline(always)]
            fn cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Ordering {
                first_difference!(Ordering::Equal, Ordering::Equal => $($A::cmp(left.$at, right.$at)),*)
            }
        }

        impl<Local, $($A: Hash),*> HashTree<Local> for ($($A,)*) {
            #[inline(always)]
            fn hash<H: Hasher>(refs: Self::Refs<'_>, hasher: &mut H) {
                $($A::hash(refs.$at, hasher);)*
            }
        }
    };
}

for_each_row!(standard);

impl<Local, L: CloneTree<Local>, R: CloneTree<Local>> CloneTree<Local> for Fork<L, R> {
    #[inline]
    fn clone(refs: Self::Refs<'_>) -> Self {
        Fork(L::clone(refs.0), R::clone(refs.1))
    }
}

impl<Local, L: DefaultTree<Local>, R: DefaultTree<Local>> DefaultTree<Local> for Fork<L, R> {
    #[inline]
    fn default() -> Self {
        Fork(L::default(), R::default())
    }
}

impl<Local, L: EqTree<Local>, R: EqTree<Local>> EqTree<Local> for Fork<L, R> {}

impl<Local, L: DebugTree<Local>, R: DebugTree<Local>> DebugTree<Local> for Fork<L, R> {
    fn debug(refs: Self::Refs<'_>, names: &mut Split<'_, char>, output: &mut DebugStruct<'_, '_>) {
        L::debug(refs.0, names, output);
        R::debug(refs.1, names, output);
    }
}

impl<Local, L: PartialOrdTree<Local>, R: PartialOrdTree<Local>> PartialOrdTree<Local>
    for Fork<L, R>
{
    #[inline(always)]
    fn partial_cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Option<Ordering> {
        match L::partial_cmp(left.0, right.0) {
            Some(Ordering::Equal) => R::partial_cmp(left.1, right.1),
            difference => difference,
        }
    }
}

impl<Local, L: OrdTree<Local>, R: OrdTree<Local>> OrdTree<Local> for Fork<L, R> {
    #[inline(always)]
    fn cmp<'a>(left: Self::Refs<'a>, right: Self::Refs<'a>) -> Ordering {
        match L::cmp(left.0, right.0) {
            Ordering::Equal => R::cmp(left.1, right.1),
            difference => difference,
        }
    }
}

impl<Local, L: HashTree<Local>, R: HashTree<Local>> HashTree<Local> for Fork<L, R> {
    #[inline(always)]
    fn hash<H: Hasher>(refs: Self::Refs<'_>, hasher: &mut H) {
        L::hash(refs.0, hasher);
        R::hash(refs.1, hasher);
    }
}
