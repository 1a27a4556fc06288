//! A second impl of [`Has`], which never holds.
//!
//! With one impl, rustc would choose it unchecked, and then blame `Field` and print a hash. With two
//! it tries each first, so that a missing field fails `Has` itself.

use crate::record::field::Has;
use crate::record::fields::AnyRecord;
use crate::record::path::Path;
use crate::record::tree::Tree;

/// Never implemented.
pub trait Decoy {
    /// Stands for [`Has::Path`].
    type Path<T: Tree>: Path<T>;
}

/// The type of which the impl asks [`Decoy`].
pub struct NoDecoy<R>(R);

#[diagnostic::do_not_recommend]
impl<Previous, R: AnyRecord, N> Has<R, N> for Previous
where
    NoDecoy<R>: Decoy,
{
    type Found = <Self::Path as Path<R::__Values>>::Leaf;
    type Next = ();
    type Path = <NoDecoy<R> as Decoy>::Path<R::__Values>;

    fn get(_: &R) -> &Self::Found {
        unreachable!()
    }

    fn get_mut(_: &mut R) -> &mut Self::Found {
        unreachable!()
    }
}
