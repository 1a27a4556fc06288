//! The names of fields as types, and the tree of them that describes a record.

use super::tree::{Fork, Tree};
use core::marker::PhantomData;

/// A marker type that is named like a field. Errors print the marker, and so never the hash.
pub trait Name {
    /// The [`Label`](crate::Label) of the name, by which a record finds the field.
    type Label;
    /// The name, without `r#`.
    const TEXT: Text;
}

/// `&'static str`, under a name that no field or import hides.
pub type Text = &'static str;

/// One field of a record. `Rule` says how it is built.
pub struct Key<N, Rule = Required>(PhantomData<(N, Rule)>);

/// The rule of a plain field.
pub struct Required<Absent = ()>(PhantomData<Absent>);
/// In a rule, it says that the field is an `Option`, which `patch::complete` may leave `None`.
pub struct OrNone;
/// The same for an `Option` that serde gives a default: the field of `R` whose name hashes to `NAME`.
pub struct OrDefault<R, const NAME: u128>(PhantomData<R>);
/// In the rule of a record's optional field, it says that the build script saw a patch there.
pub struct HoldsPatch;
/// The rule of `name?: T`. If the field is `nested` too, `Steps` lead to its record.
pub struct Optional<Steps = ()>(PhantomData<Steps>);

/// The keys of a type that needs more than these fields to be built.
pub struct Hidden<Keys>(PhantomData<Keys>);
/// The keys of a type whose other fields take their defaults.
pub struct Defaulted<Keys>(PhantomData<Keys>);
/// The keys of a struct with `#[record(from = name)]`, and the same keys under the names that a source
/// must have.
pub struct Renamed<Keys, InSource>(PhantomData<(Keys, InSource)>);

/// The keys of a record under `#[record(flatten(a, b))]`, its shape, and the labels of that list as a tree of pairs.
pub struct OnlyListed<Keys, Shape, Labels>(PhantomData<(Keys, Shape, Labels)>);

/// A record's keys, with or without those four around parts of them.
pub trait Offered {
    /// The keys alone, in a tree like that of the values.
    type Keys: Tree;
}

/// Keys that name every field that the type has.
pub trait Exhaustive {}

/// Keys that suffice to build `Target`.
#[diagnostic::on_unimplemented(
    message = "`{Target}` cannot be built from fields by name",
    label = "not a possible target",
    note = "a target is an anonymous record, or a derived struct that is not `#[non_exhaustive]` \
            and whose hidden fields (private or skipped) are all `#[record(skip, default)]`"
)]
pub trait Complete<Target> {
    /// The keys alone. Further bounds go on this, so that they add no errors to the one above.
    type Keys: Tree;
}

macro_rules! keys {
    ($(($at:tt $Key:ident $B:ident $C:ident $D:ident))*) => {
        impl<$($Key),*> Offered for ($($Key,)*) {
            type Keys = Self;
        }

        impl<$($Key),*> Exhaustive for ($($Key,)*) {}

        #[diagnostic::do_not_recommend]
        impl<Target, $($Key),*> Complete<Target> for ($($Key,)*) {
            type Keys = Self;
        }
    };
}

for_each_row!(keys);

impl<L: Offered, R: Offered> Offered for Fork<L, R> {
    type Keys = Fork<L::Keys, R::Keys>;
}

impl<Keys: Offered> Offered for Hidden<Keys> {
    type Keys = Keys::Keys;
}

impl<Keys: Offered> Offered for Defaulted<Keys> {
    type Keys = Keys::Keys;
}

impl<Keys: Offered, InSource> Offered for Renamed<Keys, InSource> {
    type Keys = Keys::Keys;
}

impl<Keys: Offered, Shape, Labels> Offered for OnlyListed<Keys, Shape, Labels> {
    type Keys = Keys::Keys;
}

impl<Keys, InSource> Exhaustive for Renamed<Keys, InSource> {}

impl<L: Exhaustive, R: Exhaustive> Exhaustive for Fork<L, R> {}

#[diagnostic::do_not_recommend]
impl<Target, L: Complete<Target>, R: Complete<Target>> Complete<Target> for Fork<L, R> {
    type Keys = Fork<L::Keys, R::Keys>;
}

#[diagnostic::do_not_recommend]
impl<Target, Keys: Complete<Target>> Complete<Target> for Defaulted<Keys> {
    type Keys = Keys::Keys;
}

#[diagnostic::do_not_recommend]
impl<Target, Keys, InSource: Complete<Target>> Complete<Target> for Renamed<Keys, InSource> {
    type Keys = InSource::Keys;
}

#[diagnostic::do_not_recommend]
impl<Target, Keys: Complete<Target>, Shape, Labels> Complete<Target>
    for OnlyListed<Keys, Shape, Labels>
{
    type Keys = Keys::Keys;
}
