//! Lets rustc check what the build script found out about a spread's base.

use super::field::Has;
use super::fields::{AnyRecord, Fields};
use super::key::{Key, Name, Offered, Optional};
use super::locate::Locate;
use super::path::Path;
use super::tree::Fork;
use core::marker::PhantomData;

/// `T`, provided that the fields of `Base` have exactly the tree of labels `Scanned`.
pub type __Checked<Base, Scanned, T> = <Base as HasLabels<Scanned>>::Then<T>;

/// `Base` itself, under the same condition.
pub type __CheckedBase<Base, Scanned> = <Base as HasLabels<Scanned>>::Checked;

/// Lets those two name `Base` only once. rustc walks a base at each mention, and in it that base's bases.
#[doc(hidden)]
pub trait HasLabels<Scanned> {
    type Then<T>;
    type Checked;
}

impl<Base: Fields<Keys: Offered<Keys: Labelled>>, Scanned> HasLabels<Scanned> for Base
where
    LabelsOf<Base>: AsScanned<Scanned, Base>,
{
    type Then<T> = T;
    type Checked = Base;
}

/// Never implemented. A type whose base was refused projects it through this, which gives no second error.
#[diagnostic::on_unimplemented(
    message = "the build script found the chain of bases behind `{Self}` too long",
    note = "list the fields instead: `..Base {{ a, b }}`"
)]
#[doc(hidden)]
pub trait RefusedBase {
    type Derived;
}

/// The tree of a record's labels.
pub type LabelsOf<R> = <KeysOf<R> as Labelled>::Labels;

/// The tree of a record's keys.
pub type KeysOf<R> = <<R as Fields>::Keys as Offered>::Keys;

/// The tree of a record's field types.
pub type Values<Base> = <Base as Fields>::Values;

/// The `T` of an optional field's `Option<T>`.
pub type Present<Field> = <Field as IsOption>::Inner;

/// Holds for an `Option`. It exists for its error, where `?` is put on another type.
#[diagnostic::on_unimplemented(
    message = "this field is not optional: it has the type `{Self}`",
    label = "only an `Option` takes a `?`"
)]
pub trait IsOption {
    type Inner;
}

impl<T> IsOption for Option<T> {
    type Inner = T;
}

/// A tree of keys.
pub trait Labelled {
    /// The same tree of labels.
    type Labels;
}

impl<N: Name, Rule> Labelled for Key<N, Rule> {
    type Labels = N::Label;
}

impl<L: Labelled, R: Labelled> Labelled for Fork<L, R> {
    type Labels = Fork<L::Labels, R::Labels>;
}

macro_rules! labelled {
    ($(($at:tt $A:ident $B:ident $C:ident $D:ident))*) => {
        impl<$($A: Labelled),*> Labelled for ($($A,)*) {
            type Labels = ($($A::Labels,)*);
        }
    };
}

for_each_row!(labelled);

/// Equality of what rustc sees and what the build script found.
#[diagnostic::on_unimplemented(
    message = "the fields of `{Base}` are not those that the build script found for this base",
    label = "the build script read other fields",
    note = "it cannot see what macros generate, `cfg(test)`, custom options, or another crate's features",
    note = "list the fields instead: `..Base {{ a, b }}`"
)]
pub trait AsScanned<Scanned, Base> {}

impl<Found, Base> AsScanned<Found, Base> for Found {}

/// Compiles if `Base` has exactly these trees of labels and of types.
pub const fn as_scanned<Base: Fields<Keys: Offered<Keys: Labelled>>, Labels, Types>() -> bool
where
    (LabelsOf<Base>, Base::Values): AsScanned<(Labels, Types), Base>,
{
    true
}

/// Compiles if the type that `#[extends]` spelled out is the type of the base's field.
pub fn same_field_type<Spelled: AsScanned<Real, Base>, Real, Base>() {}

/// The field with the label `L` of a record.
pub struct Listed<R, L>(PhantomData<(R, L)>);

/// A [`Listed`] field that is optional in its record.
pub trait IsOptional {}

impl<R, L, N, Steps> IsOptional for Listed<R, L> where
    R: Fields<
            Keys: Offered,
            Shape: Locate<L, Path: Path<KeysOf<R>, Leaf = Key<N, Optional<Steps>>>>,
        >
{
}

/// Compiles if a flattened record has the field.
pub fn offers<R: AnyRecord, N>()
where
    (): Has<R, N>,
{
}

/// Holds the checks of one `#[extends]`, whose bases hash to `BASES`. In the impl of a foreign
/// trait they count as used when the struct is, and so do the bases.
#[doc(hidden)]
pub trait Extends<const BASES: u128> {
    /// Compiles if the build script was right. It is never called.
    fn check();
}
