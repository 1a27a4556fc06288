//! Emits the markers of the tags that are in a catalog. The module `union::catalog` of
//! `structx-core` explains them.

use super::variants_impl::{VariantsImpl, variant};
use crate::model::index::Index;
use crate::model::tag::{Tag, UnionShape};
use std::collections::{BTreeMap, BTreeSet};

/// In the list of a registry's items, it follows the catalog of a marker that has `Converts`.
const FROM: &str = "+from";

/// The tags that may be in a catalog, by their markers.
pub struct Catalogs<'a> {
    /// Those of the package.
    own: BTreeSet<String>,
    /// The adopted items, each with what its crate says of it.
    adopted: &'a BTreeMap<&'a str, &'a str>,
}

impl<'a> Catalogs<'a> {
    /// Defines the package's own markers, and adds those of its library to `defined`.
    pub fn new(
        index: &Index,
        adopted: &'a BTreeMap<&'a str, &'a str>,
        defined: &mut Vec<String>,
        out: &mut String,
    ) -> Self {
        let mut own = BTreeSet::new();
        for entry in &index.catalogs {
            let marker = entry.tag.catalog_marker();
            if entry.is_exported && entry.conflict.is_none() {
                let library = index.set_up.library.as_ref().map_or("", |library| &library.name);
                let from = if entry.has_public_from { FROM } else { "" };
                defined.push(format!("{marker}={library}::{}{from}", entry.catalog));
            }
            if own.insert(marker.clone()) {
                emit!(out, "pub enum {marker} {{}}");
            }
        }
        let adopted_markers =
            adopted.keys().filter(|name| name.starts_with("InCatalog_") && !own.contains(**name));
        for marker in own.iter().map(String::as_str).chain(adopted_markers.copied()) {
            emit!(
                out,
                "pub type LookupOf{marker} = union::CatalogLookup<{marker}, {{
                    use self::rt::union::NotInCatalog as _;
                    <{marker}>::IS_IN_CATALOG
                }}>;"
            );
        }
        Self { own, adopted }
    }

    /// The type that describes a tag, if it may be in a catalog.
    pub fn lookup(&self, tag: &Tag) -> Option<String> {
        if self.own.is_empty() && self.adopted.is_empty() {
            return None;
        }
        let marker = tag.catalog_marker();
        (self.own.contains(&marker) || self.adopted.contains_key(&*marker))
            .then(|| format!("LookupOf{marker}"))
    }

    /// The `From` of each tag of a union that has `#[from]` in an adopted catalog.
    pub fn adopted_conversions(&self, shape: &UnionShape, out: &mut String) {
        for tag in shape.tags().iter().filter(|_| !self.adopted.is_empty()) {
            let marker = tag.catalog_marker();
            if self.adopted.get(&*marker).is_some_and(|catalog| catalog.ends_with(FROM)) {
                let converts =
                    format!("<{marker} as union::Converts<ShapeOf{}>>", shape.type_name());
                let [source, payload] = ["Source", "Payload"].map(|ty| format!("{converts}::{ty}"));
                conversion(&shape.type_name(), shape, tag, [&source, &payload], out);
            }
        }
    }
}

/// The catalog in what a crate says of a marker.
pub fn name_of(detail: &str) -> &str {
    detail.trim_end_matches(FROM)
}

/// `From<source>` for the union at `path`, where its tag of one field holds a `payload`.
pub fn conversion(
    path: &str,
    shape: &UnionShape,
    tag: &Tag,
    [source, payload]: [&str; 2],
    out: &mut String,
) {
    let (mut generics, mut arguments) = (String::new(), String::new());
    for (own, types) in VariantsImpl::generic("", "", shape).tags() {
        for ty in types.iter().filter(|_| own != tag) {
            emit!(&mut generics, "__{ty},");
            emit!(&mut arguments, "__{ty},");
        }
        arguments.extend((own == tag).then(|| format!("{payload},")));
    }
    let value = variant(tag, &["::core::convert::From::from(__source)".into()]);
    emit!(
        out,
        "#[automatically_derived]
        impl<{generics}> ::core::convert::From<{source}> for {path}<{arguments}> {{
            #[inline]
            fn from(__source: {source}) -> Self {{
                Self::{value}
            }}
        }}"
    );
}

/// A `List` of these types, values or patterns.
pub fn list(items: &[String]) -> String {
    items.iter().rfold("()".into(), |rest, item| format!("({item}, {rest})"))
}
