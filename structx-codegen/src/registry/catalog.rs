//! Emits the markers of the tags that are in a catalog. The module `union::catalog` of
//! `structx-core` explains them.

use super::variants_impl::{VariantsImpl, variant};
use crate::model::index::Index;
use crate::model::name::quoted;
use crate::model::tag::{Tag, UnionShape};
use std::collections::{BTreeMap, BTreeSet};

/// In the list of a registry's items, it stands between the catalog of a marker and its `#[from]`.
const FROM: &str = "+from:";

/// The trait whose error lists the tags that have `#[from]`.
pub const FROM_ADVICE: &str = "FromUnionOrCatalog";

/// The tags that may be in a catalog, by their markers.
pub struct Catalogs<'a> {
    index: &'a Index,
    /// The adopted items, each with what its crate says of it.
    adopted: &'a BTreeMap<&'a str, &'a str>,
    /// Whether the registry has the trait [`FROM_ADVICE`].
    pub has_advice: bool,
}

impl<'a> Catalogs<'a> {
    /// Defines the package's own markers, and adds those of its library to `defined`.
    pub fn new(
        index: &'a Index,
        adopted: &'a BTreeMap<&'a str, &'a str>,
        defined: &mut Vec<String>,
        out: &mut String,
    ) -> Self {
        let mut markers = BTreeSet::new();
        let mut by_type = BTreeMap::<&str, BTreeSet<&str>>::new();
        for entry in &index.catalogs {
            let marker = entry.tag.catalog_marker();
            if entry.is_exported && entry.conflict.is_none() {
                let library = index.set_up.library.as_ref().map_or("", |library| &library.name);
                let from =
                    entry.from.iter().filter(|_| entry.is_public).map(|ty| format!("{FROM}{ty}"));
                defined.push(format!(
                    "{marker}={library}::{}{}",
                    entry.catalog,
                    from.collect::<String>()
                ));
            }
            if markers.insert(marker.clone()) {
                emit!(out, "pub enum {marker} {{}}");
            }
            if let Some(ty) = &entry.from {
                by_type.entry(ty).or_default().insert(&entry.tag.name);
            }
        }
        for foreign in index.foreign_tags.values().flatten() {
            let Some(path) = &foreign.marker else { continue };
            let name = foreign.imported_name();
            if markers.insert(name.clone()) {
                emit!(out, "pub use {path} as {name};");
            }
            if let Some(ty) = &foreign.from {
                by_type.entry(ty).or_default().insert(&foreign.tag.name);
            }
        }
        for (marker, detail) in adopted {
            let Some(tag) = tag_of(marker) else { continue };
            markers.insert((*marker).into());
            if let Some((_, ty)) = detail.split_once(FROM) {
                by_type.entry(ty).or_default().insert(tag);
            }
        }
        for marker in markers {
            emit!(
                out,
                "pub type LookupOf{marker} = union::CatalogLookup<{marker}, {{
                    use self::rt::union::NotInCatalog as _;
                    <{marker}>::IS_IN_CATALOG
                }}>;"
            );
        }
        let has_advice = !by_type.is_empty() && !index.set_up.has_no_prelude;
        if has_advice {
            advice(&by_type, out);
        }
        Self { index, adopted, has_advice }
    }

    /// The marker of a tag of a union, if it may be in a catalog. With another crate's, also its `#[from]`.
    fn marker(&self, union: &UnionShape, tag: &Tag) -> Option<(String, Option<&'a str>)> {
        if self.index.has_in_catalog(tag) {
            return Some((tag.catalog_marker(), None));
        }
        if let Some(foreign) = self.index.foreign_meanings(union, tag).first() {
            return Some((foreign.imported_name(), foreign.from.as_deref()));
        }
        let marker = Some(tag).filter(|_| !self.adopted.is_empty())?.catalog_marker();
        let from = self.adopted.get(&*marker)?.split_once(FROM).map(|(_, ty)| ty);
        Some((marker, from))
    }

    /// The type that describes a tag of a union, if it may be in a catalog.
    pub fn lookup(&self, union: &UnionShape, tag: &Tag) -> Option<String> {
        self.marker(union, tag).map(|(marker, _)| format!("LookupOf{marker}"))
    }

    /// The `From` of each tag of a union that has `#[from]` in another crate's catalog.
    pub fn foreign_conversions(&self, shape: &UnionShape, out: &mut String) {
        for tag in shape.tags() {
            let Some((marker, Some(ty))) = self.marker(shape, tag) else { continue };
            let from_type =
                |tag| self.index.from_type(shape, tag).or_else(|| self.marker(shape, tag)?.1);
            if shape.tags().iter().all(|other| other == tag || from_type(other) != Some(ty)) {
                let converts =
                    format!("<{marker} as union::HasFrom<ShapeOf{}>>", shape.type_name());
                let source = format!("{converts}::Source");
                let payload = format!("{converts}::Payload");
                conversion(&shape.type_name(), shape, tag, [&source, &payload], out);
            }
        }
    }
}

/// Defines [`FROM_ADVICE`]. Under `?`, rustc keeps only the label, and no trait can choose one by type.
fn advice(by_type: &BTreeMap<&str, BTreeSet<&str>>, out: &mut String) {
    let sentence = |(ty, tags): (&&str, &BTreeSet<&str>)| {
        let which = if tags.len() > 1 { "exactly one of the tags" } else { "the tag" };
        format!("`{ty}` needs {which} {}", quoted(tags.iter().copied()))
    };
    let sentences: Vec<String> = by_type.iter().map(sentence).collect();
    let label = format!(
        "{}; tag any other type with `enumx!(Tag(…))`, or, if it derives `Union`, call `.widen()`",
        sentences.join("; ").replace(['{', '}'], "")
    );
    emit!(
        out,
        r#"#[diagnostic::on_unimplemented(message = "`{{S}}` cannot be converted to the union `{{Self}}`", label = {label:?})]
        pub trait {FROM_ADVICE}<S> {{
            type Source;
        }}
        #[diagnostic::do_not_recommend]
        impl<S: union::Anonymous<Target, Source = Source>, Target, Source> {FROM_ADVICE}<S> for Target {{
            type Source = Source;
        }}"#
    );
}

/// The name of the tag, if this is the name of a marker.
pub fn tag_of(name: &str) -> Option<&str> {
    Some(name.strip_prefix("InCatalog_")?.rsplit_once('_')?.0)
}

/// The catalog in what a crate says of a marker.
pub fn name_of(detail: &str) -> &str {
    detail.split(FROM).next().unwrap_or(detail)
}

/// `From<source>` for the union at `path`, where its tag of one field holds a `payload`.
pub fn conversion(
    path: &str,
    shape: &UnionShape,
    tag: &Tag,
    [source, payload]: [&str; 2],
    out: &mut String,
) {
    let mut generics = String::new();
    let mut arguments = String::new();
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
