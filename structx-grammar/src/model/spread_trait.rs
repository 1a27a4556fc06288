//! Functions from the types of bases to the type of a spread, which the registry has as traits.

use super::name;
use super::tag::Tag;

/// Describes the trait that makes a record's type from its bases.
///
/// A spread usually names its base once for each field, so a chain of aliases grows as the product
/// of their widths. Through this trait it names each base once.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SpreadTrait {
    pub bases: Vec<SpreadInput>,
    pub written: Vec<SpreadLeaf>,
}

stored!(SpreadTrait { bases, written });

/// The fields that a [`SpreadTrait`] takes from one base.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SpreadInput {
    /// Whether the leaves are the base's whole tree. Otherwise each is looked up by its name.
    pub is_whole: bool,
    pub leaves: Vec<SpreadLeaf>,
}

stored!(SpreadInput { is_whole, leaves });

impl SpreadTrait {
    /// The trait's name in the registry.
    pub fn trait_name(&self) -> String {
        format!("Spread_{:032x}", name::hash(&format!("{self:?}")))
    }
}

/// What a spread makes of one field of a base.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct SpreadLeaf {
    /// `None` for a field that is left out.
    pub name: Option<String>,
    pub is_optional: bool,
    /// Whether it is optional in the base too.
    pub was_optional: bool,
}

stored!(SpreadLeaf { name, is_optional, was_optional });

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
