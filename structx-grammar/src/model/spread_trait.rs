//! Functions from the types of bases to the type of a spread, which the registry has as traits.

use super::name;
use super::tag::Tag;

/// Describes the trait that makes a record's type from the trees of its bases.
///
/// A spread usually names its base once for each field, so a chain of aliases grows as the product
/// of their widths. Through this trait it names each base once.
///
/// The text is groups of entries between `;`, one for the tree of each base and a last one for the
/// listed fields. An entry is a name, with `?` if the result's field is optional, and `??` if the
/// base's is too.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SpreadTrait(pub(crate) String);

stored!(SpreadTrait { 0 });

impl SpreadTrait {
    /// Stands for a field of a base that is left out.
    pub const GAP: &str = "-";

    /// The entries of each group.
    pub fn groups(&self) -> Vec<Vec<&str>> {
        self.0.split(';').map(|group| group.split_terminator(' ').collect()).collect()
    }

    /// The trait's name in the registry.
    pub fn trait_name(&self) -> String {
        format!("Spread_{:032x}", name::hash(&self.0))
    }
}

/// Describes the trait that makes a union's type from its bases, and gives each inherited type.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct UnionSpreadTrait {
    /// For each base: all its tags, if they rest on what the scanner found, and those that it gives.
    pub bases: Vec<(Option<Vec<Tag>>, Vec<Tag>)>,
    /// The tags that are written out.
    pub written: Vec<Tag>,
}

stored!(UnionSpreadTrait { bases, written });

impl UnionSpreadTrait {
    /// The trait's name in the registry.
    pub fn trait_name(&self) -> String {
        format!("UnionSpread_{:032x}", name::hash(&format!("{self:?}")))
    }

    /// The name of the alias that takes the bases and the written types, and is the union's enum.
    pub fn alias_name(&self) -> String {
        format!("{}_Enum", self.trait_name())
    }
}
