//! Replaces one leaf of a tree by a value of another type, as `matchx!` does for each arm.

use crate::record::lens::{Here, Left, Right};
use crate::record::path::{At, InRow};
use crate::record::tree::Fork;

/// A path to a leaf of `T`.
pub trait Put<T> {
    /// `T` with another type at this leaf.
    type With<X>;

    /// Replaces the leaf.
    fn put<X>(tree: T, leaf: X) -> Self::With<X>;
}

macro_rules! columns {
    ($(($at:tt $A:ident $B:ident $C:ident))*) => { columns!(@each [] $($at $A)*); };
    (@each $before:tt) => {};
    (@each [$($i:tt $Before:ident)*] $at:tt $Leaf:ident $($j:tt $After:ident)*) => {
        impl<$($Before,)* $Leaf, $($After),*> Put<($($Before,)* $Leaf, $($After,)*)> for At<$at> {
            type With<X> = ($($Before,)* X, $($After,)*);

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn put<X>(_row: ($($Before,)* $Leaf, $($After,)*), leaf: X) -> Self::With<X> {
                ($(_row.$i,)* leaf, $(_row.$j,)*)
            }
        }

        columns!(@each [$($i $Before)* $at $Leaf] $($j $After)*);
    };
}

for_each_row!(columns);

impl<T, P: Put<T>> Put<T> for InRow<Here, P> {
    type With<X> = P::With<X>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put<X>(row: T, leaf: X) -> P::With<X> {
        P::put(row, leaf)
    }
}

impl<L, R, W, P> Put<Fork<L, R>> for InRow<Left<W>, P>
where
    InRow<W, P>: Put<L>,
{
    type With<X> = Fork<<InRow<W, P> as Put<L>>::With<X>, R>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put<X>(tree: Fork<L, R>, leaf: X) -> Self::With<X> {
        Fork(InRow::<W, P>::put(tree.0, leaf), tree.1)
    }
}

impl<L, R, W, P> Put<Fork<L, R>> for InRow<Right<W>, P>
where
    InRow<W, P>: Put<R>,
{
    type With<X> = Fork<L, <InRow<W, P> as Put<R>>::With<X>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put<X>(tree: Fork<L, R>, leaf: X) -> Self::With<X> {
        Fork(tree.0, InRow::<W, P>::put(tree.1, leaf))
    }
}
