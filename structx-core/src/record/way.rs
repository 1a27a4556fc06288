//! The way from a tree's root to one of its rows, as a type.

use super::tree::{Fork, Half, Tree, Turns};
use core::marker::PhantomData;

/// The way that stays where it is.
pub struct Here;
/// Into a fork's first half, then along `W`.
pub struct Left<W>(PhantomData<W>);
/// Into a fork's second half, then along `W`.
pub struct Right<W>(PhantomData<W>);

/// Leads to a part of any tree, whatever its leaves hold.
pub trait Way<T>: 'static {
    /// That part.
    type End;

    /// Borrows it.
    fn follow(tree: &mut T) -> &mut Self::End;
}

/// A way to a row of the tree of values `T`, and so of each tree that is made from `T`.
pub trait ToRow<T: Tree>: Turns + Way<T::Slots, End = <Self::Row as Tree>::Slots> {
    /// The row.
    type Row: Tree;
    /// `T` with another row there.
    type With<Row: Tree>: Tree;
    /// `Self`, known to lead through the references.
    type InRefs<'a>: Way<T::Refs<'a>, End = <Self::Row as Tree>::Refs<'a>>
    where
        T: 'a;
    /// `Self`, known to lead through the slots of `&mut`.
    type InMutSlots<'a>: Way<T::MutSlots<'a>, End = <Self::Row as Tree>::MutSlots<'a>>
    where
        T: 'a;

    /// Keeps the references to the row.
    fn refs<'r, 'a>(row: &'r T::RowRefs<'a>) -> &'r <Self::Row as Tree>::RowRefs<'a>;
    /// Keeps the mutable references to the row.
    fn muts<'a>(muts: T::Muts<'a>) -> <Self::Row as Tree>::Muts<'a>;
    /// Keeps the row's slots of `&mut`.
    fn mut_slots<'s, 'a>(
        slots: &'s mut T::MutSlots<'a>,
    ) -> &'s mut <Self::Row as Tree>::MutSlots<'a>;
}

impl Turns for Here {
    const IS_SECOND: bool = false;
    const ROW: usize = 0;
    type Rest = Self;
}

impl<T> Way<T> for Here {
    type End = T;

    #[inline(always)]
    fn follow(tree: &mut T) -> &mut T {
        tree
    }
}

impl<T: Tree> ToRow<T> for Here {
    type Row = T;
    type With<Row: Tree> = Row;
    type InRefs<'a>
        = Self
    where
        T: 'a;
    type InMutSlots<'a>
        = Self
    where
        T: 'a;

    #[inline(always)]
    fn refs<'r, 'a>(row: &'r T::RowRefs<'a>) -> &'r T::RowRefs<'a> {
        row
    }

    #[inline(always)]
    fn muts<'a>(muts: T::Muts<'a>) -> T::Muts<'a> {
        muts
    }

    #[inline(always)]
    fn mut_slots<'s, 'a>(slots: &'s mut T::MutSlots<'a>) -> &'s mut T::MutSlots<'a> {
        slots
    }
}

macro_rules! turn {
    ($Turn:ident $Half:ident $at:tt, $Variant:ident, $With:ty) => {
        impl<W: Turns> Turns for $Turn<W> {
            const IS_SECOND: bool = $at == 1;
            const ROW: usize = (W::ROW << 1) + $at;
            type Rest = W;
        }

        impl<L, R, W: Way<$Half>> Way<Fork<L, R>> for $Turn<W> {
            type End = W::End;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn follow(fork: &mut Fork<L, R>) -> &mut W::End {
                W::follow(&mut fork.$at)
            }
        }

        impl<L: Tree, R: Tree, W: ToRow<$Half>> ToRow<Fork<L, R>> for $Turn<W> {
            type Row = W::Row;
            type With<Row: Tree> = $With;
            type InRefs<'a>
                = $Turn<W::InRefs<'a>>
            where
                Fork<L, R>: 'a;
            type InMutSlots<'a>
                = $Turn<W::InMutSlots<'a>>
            where
                Fork<L, R>: 'a;

            #[inline(always)]
            fn refs<'r, 'a>(
                row: &'r <Fork<L, R> as Tree>::RowRefs<'a>,
            ) -> &'r <W::Row as Tree>::RowRefs<'a> {
                let Half::$Variant(row) = row else { unreachable!() };
                W::refs(row)
            }

            #[inline(always)]
            fn muts<'a>(muts: <Fork<L, R> as Tree>::Muts<'a>) -> <W::Row as Tree>::Muts<'a> {
                W::muts(muts.$at)
            }

            #[inline(always)]
            fn mut_slots<'s, 'a>(
                slots: &'s mut <Fork<L, R> as Tree>::MutSlots<'a>,
            ) -> &'s mut <W::Row as Tree>::MutSlots<'a> {
                W::mut_slots(&mut slots.$at)
            }
        }
    };
}

turn!(Left L 0, First, Fork<W::With<Row>, R>);
turn!(Right R 1, Second, Fork<L, W::With<Row>>);
