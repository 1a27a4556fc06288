//! The tags that an enum with `#[union(catalog)]` gives a meaning.

use super::tag::{Tag, UnionShape};

/// One variant of a catalog.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CatalogEntry {
    /// The variant as a tag.
    pub tag: Tag,
    /// The name of the enum.
    pub catalog: String,
    /// Whether it is in the package's library, where a crate that adopts that gets it.
    pub is_exported: bool,
    /// Whether the enum is `pub`, so that other crates can name the type of a `#[from]`.
    pub is_public: bool,
    /// The type of its `#[from]`, spelled alike in every module and crate.
    pub from: Option<String>,
    /// The error, if an earlier catalog of the same crate has the tag too.
    pub conflict: Option<String>,
}

stored!(CatalogEntry { tag, catalog, is_exported, is_public, from, conflict });

/// A tag of another crate's catalog, which a spread has brought here.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ForeignTag {
    /// The variant as a tag.
    pub tag: Tag,
    /// The enum, after the name of its crate.
    pub catalog: String,
    /// The path of the tag's marker, unless the registry cannot name its crate.
    pub marker: Option<String>,
    /// See [`CatalogEntry::from`].
    pub from: Option<String>,
}

stored!(ForeignTag { tag, catalog, marker, from });

impl ForeignTag {
    /// The name under which a registry imports the marker.
    pub fn imported_name(&self) -> String {
        format!("{}_of_{}", self.tag.catalog_marker(), self.catalog.replace("::", "_"))
    }
}

/// The error for a tag in these two catalogs.
pub fn in_two_catalogs(tag: &str, first: &str, second: &str) -> String {
    format!(
        "the tag `{tag}` is in two catalogs, {first} and {second}, and can have only one meaning; \
         rename it in one, or remove `#[union(catalog)]` from one"
    )
}

/// The error for a union whose tag is in these two catalogs of other crates.
pub fn in_two_foreign_catalogs(union: &UnionShape, tag: &Tag, first: &str, second: &str) -> String {
    format!(
        "the tag `{}` of the union `{union}` is in two catalogs, `{first}` and `{second}`, and can have \
         only one meaning; omit it, or give it a variant in a catalog of this package",
        tag.name
    )
}
