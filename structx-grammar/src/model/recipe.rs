//! Functions from the types of bases to the type of a spread, which the registry has as traits.

use super::name;
use super::tag::Tag;

/// The recipe of a record.
///
/// A spread usually names its base once for each field, so a chain of aliases grows as the product
/// of their widths. Through a recipe it names each base once. The text is groups of entries between
/// `;`, one for the tree of each base and a last one for the listed fields. An entry is a name,
/// with `?` if the result's field is optional, and `??` if the base's is too.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Recipe(pub(crate) String);

stored!(Recipe { 0 });

impl Recipe {
    /// Stands for a field of a base that is left out.
    pub const GAP: &str = "-";

    /// The entries of each group.
    pub fn groups(&self) -> Vec<Vec<&str>> {
        self.0.split(';').map(|group| group.split_terminator(' ').collect()).collect()
    }

    /// The name of its trait in the registry.
    pub fn trait_name(&self) -> String {
        format!("Spread_{:032x}", name::hash(&self.0))
    }
}

/// The recipe of a union, which also takes each inherited payload apart into its types.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct UnionRecipe {
    /// For each base: all its tags, if they rest on the scanner's word, and those that it gives.
    pub bases: Vec<(Option<Vec<Tag>>, Vec<Tag>)>,
    /// The tags that are written out.
    pub written: Vec<Tag>,
}

stored!(UnionRecipe { bases, written });

impl UnionRecipe {
    /// The name of its trait in the registry.
    pub fn trait_name(&self) -> String {
        format!("UnionSpread_{:032x}", name::hash(&format!("{self:?}")))
    }
}
