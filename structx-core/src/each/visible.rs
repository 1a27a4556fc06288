//! The keys that a record offers. `#[record(flatten(a, b))]` has all the inner fields in its tree, and offers two.

use crate::record::fields::Fields;
use crate::record::key::{Defaulted, Hidden, OnlyListed, Renamed};
use crate::record::locate::{Label, Locate};
use crate::record::path::Path;
use crate::record::tree::{Fork, Tree};

pub type VisibleKeys<R> = <<R as Fields>::Keys as Visible>::Keys;

/// In the place of the key of a field that is not offered.
pub struct Unlisted;

/// A record's keys.
pub trait Visible {
    /// The keys alone, in a tree like that of the values.
    type Keys: Tree;
}

macro_rules! visible {
    ($(($at:tt $Key:ident $B:ident $C:ident $D:ident))*) => {
        impl<$($Key),*> Visible for ($($Key,)*) {
            type Keys = Self;
        }
    };
}

for_each_row!(visible);

impl<L: Visible, R: Visible> Visible for Fork<L, R> {
    type Keys = Fork<L::Keys, R::Keys>;
}

impl<Keys: Visible> Visible for Hidden<Keys> {
    type Keys = Keys::Keys;
}

impl<Keys: Visible> Visible for Defaulted<Keys> {
    type Keys = Keys::Keys;
}

impl<Keys: Visible, InSource> Visible for Renamed<Keys, InSource> {
    type Keys = Keys::Keys;
}

impl<Keys: Visible, Shape, Labels> Visible for OnlyListed<Keys, Shape, Labels>
where
    Labels: Reveal<Shape, Keys::Keys, <Keys::Keys as Tree>::Uniform<Unlisted>>,
{
    type Keys = Labels::Keys;
}

/// A label, or a tree of pairs of them, that copies its key from the tree `All` to the tree `SoFar`.
pub trait Reveal<Shape, All, SoFar> {
    type Keys: Tree;
}

impl<const HASH: u128, Shape, P, All: Tree, SoFar: Tree> Reveal<Shape, All, SoFar> for Label<HASH>
where
    Shape: Locate<Self, Path = P>,
    P: Path<All> + Path<SoFar>,
{
    type Keys = <P as Path<SoFar>>::With<<P as Path<All>>::Leaf>;
}

impl<Shape, All, SoFar: Tree> Reveal<Shape, All, SoFar> for () {
    type Keys = SoFar;
}

impl<Shape, All, SoFar, L, R> Reveal<Shape, All, SoFar> for (L, R)
where
    L: Reveal<Shape, All, SoFar>,
    R: Reveal<Shape, All, L::Keys>,
{
    type Keys = R::Keys;
}
