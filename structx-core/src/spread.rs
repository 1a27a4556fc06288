//! Lets rustc check the field names that the scanner found for a spread's base.

use crate::field::Field;
use crate::fill::{Hidden, Key};
use crate::storage::Fields;
use crate::tree::Fork;

/// `T`, provided that the fields of `Base` have exactly the tree of labels `Scanned`.
pub type __Checked<Base, Scanned, T> =
    <<<Base as Fields>::Keys as Labelled>::Labels as AsScanned<Scanned, Base>>::Then<T>;

/// The tree of a record's field types.
pub type Values<Base> = <Base as Fields>::Values;

/// The type of a base's field. The last two arguments are a note to `#[derive(Record)]`.
pub type __Inherited<Base, const LABEL: u128, const POSITION: usize, const COUNT: usize> =
    <Base as Field<LABEL>>::__Value;

/// The hash of a field's name.
pub struct Label<const LABEL: u128>;

/// A tree of keys.
pub trait Labelled {
    /// The same tree of [`Label`]s.
    type Labels;
}

impl<Name, const LABEL: u128> Labelled for Key<Name, LABEL> {
    type Labels = Label<LABEL>;
}

impl<Keys: Labelled> Labelled for Hidden<Keys> {
    type Labels = Keys::Labels;
}

impl<L: Labelled, R: Labelled> Labelled for Fork<L, R> {
    type Labels = Fork<L::Labels, R::Labels>;
}

macro_rules! labelled {
    ($(($at:tt $A:ident $B:ident $C:ident))*) => {
        impl<$($A: Labelled),*> Labelled for ($($A,)*) {
            type Labels = ($($A::Labels,)*);
        }
    };
}

for_each_row!(labelled);

/// Equality of two trees of labels.
#[diagnostic::on_unimplemented(
    message = "the fields of `{Base}` are not those that the build script found for this base",
    label = "the build script read other fields",
    note = "it cannot see what macros generate, nor `cfg(test)` and custom `cfg` options",
    note = "list the fields instead: `..Base {{ a, b }}`"
)]
pub trait AsScanned<Scanned, Base> {
    /// `T`.
    type Then<T>;
}

impl<Labels, Base> AsScanned<Labels, Base> for Labels {
    type Then<T> = T;
}
