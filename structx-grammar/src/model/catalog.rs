//! The tags that an enum with `#[union(catalog)]` gives a meaning.

use super::tag::Tag;

/// One variant of a catalog.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CatalogEntry {
    /// The variant as a tag.
    pub tag: Tag,
    /// The name of the enum.
    pub catalog: String,
    /// Whether it is in the package's library, where a crate that adopts that gets it.
    pub is_exported: bool,
    /// Whether it has `#[from]`, in a `pub` enum.
    pub has_public_from: bool,
    /// The error, if an earlier catalog of the same crate has the tag too.
    pub conflict: Option<String>,
}

stored!(CatalogEntry { tag, catalog, is_exported, has_public_from, conflict });

/// The error for a tag in these two catalogs.
pub fn in_two_catalogs(tag: &str, first: &str, second: &str) -> String {
    format!(
        "the tag `{tag}` is in two catalogs, {first} and {second}, and can have only one meaning; \
         rename it in one, or remove `#[union(catalog)]` from one"
    )
}
