//! `each::names`.

use super::visible::{Unlisted, Visible, VisibleKeys};
use crate::record::fields::Fields;
use crate::record::key::{Key, Name};
use crate::record::tree::{Fork, Tree};

/// Any record: the bound behind `each::names`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record",
    label = "not a record",
    note = "a record is made by `structx!`, or is a type with `#[derive(Record)]`"
)]
pub trait FieldNames {
    /// The number of places that may have a name.
    #[doc(hidden)]
    const __LEN: usize;

    #[doc(hidden)]
    fn __name(position: usize) -> Option<&'static str>;
}

impl<R: Fields<Keys: Visible<Keys: NameTree>>> FieldNames for R {
    const __LEN: usize = VisibleKeys::<R>::LEN;

    #[inline]
    fn __name(position: usize) -> Option<&'static str> {
        VisibleKeys::<R>::name(position)
    }
}

/// A key, or what stands in its place.
pub trait KeyName {
    const NAME: Option<&'static str>;
}

impl<N: Name, Rule> KeyName for Key<N, Rule> {
    const NAME: Option<&'static str> = Some(N::TEXT);
}

impl KeyName for Unlisted {
    const NAME: Option<&'static str> = None;
}

/// A tree of keys.
pub trait NameTree: Tree {
    fn name(position: usize) -> Option<&'static str>;
}

macro_rules! names {
    ($(($at:tt $Key:ident $B:ident $C:ident $D:ident))*) => {
        impl<$($Key: KeyName),*> NameTree for ($($Key,)*) {
            #[inline]
            fn name(position: usize) -> Option<&'static str> {
                let names: &[Option<&'static str>] = const { &[$($Key::NAME),*] };
                names[position]
            }
        }
    };
}

for_each_row!(names);

impl<L: NameTree, R: NameTree> NameTree for Fork<L, R> {
    #[inline]
    fn name(position: usize) -> Option<&'static str> {
        if position < L::LEN { L::name(position) } else { R::name(position - L::LEN) }
    }
}
