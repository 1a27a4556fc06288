//! Emits what only rustdoc needs of the registry.

use crate::model::index::Index;
use crate::model::spread_trait::UnionSpreadTrait;
use crate::model::tag::Tag;
use std::collections::BTreeSet;

/// The private module that holds the registry's items under rustdoc. The hidden one re-exports them.
pub const MODULE: &str = "__structx_types";

/// Satisfies `missing_docs` where a crate forbids it, and so would refuse an `allow`.
pub const EMPTY_DOC: &str = r#"#[doc = ""]"#;

/// The registry's items, with the `definitions` of its structs and enums outside any hidden module.
/// rustdoc shows no field of a type that is inside one.
pub fn arrange(imports: &str, definitions: &str, others: &str) -> String {
    format!(
        "{imports} {definitions}
        #[doc(hidden)]
        mod hidden {{ use super::{{*, rt}}; {others} }}
        pub use self::hidden::*;"
    )
}

/// The name of every field that a spread may inherit.
pub fn inherited_names(index: &Index) -> BTreeSet<String> {
    let bases =
        index.bases.values().flat_map(|finding| finding.sites()).flat_map(|(_, finding)| finding);
    let of_bases = bases.flat_map(|base| &base.fields).map(|field| field.name.clone());
    of_bases.chain(index.shapes.iter().flat_map(|shape| shape.names()).map(String::from)).collect()
}

/// The module of a union spread's [`payload_alias`]es.
pub fn module_of(spread_trait: &UnionSpreadTrait) -> String {
    format!("aliases_of_{}", spread_trait.trait_name())
}

/// The name under which rustdoc shows the type of an inherited payload's field.
pub fn payload_alias(tag: &Tag, at: usize) -> String {
    match tag.fields.get(at) {
        Some(field) => format!("PayloadOf{}_{field}", tag.name),
        None if tag.len == 1 => format!("PayloadOf{}", tag.name),
        None => format!("PayloadOf{}_{at}", tag.name),
    }
}

/// An alias for each type that a union's spreads inherit.
pub fn payload_aliases(spread_trait: &UnionSpreadTrait, out: &mut String) {
    let given = spread_trait.bases.iter().flat_map(|(_, given)| given);
    let tags: BTreeSet<&Tag> = given.chain(&spread_trait.written).collect();
    let bases: String = (0..spread_trait.bases.len()).map(|at| format!("Base{at},")).collect();
    let name = spread_trait.trait_name();
    let mut aliases = String::new();
    let fields = tags.into_iter().flat_map(|tag| (0..tag.len).map(move |at| (tag, at)));
    for (number, (tag, at)) in
        fields.enumerate().filter(|(_, tag)| !spread_trait.written.contains(tag.0))
    {
        let alias = payload_alias(tag, at);
        emit!(&mut aliases, "pub type {alias}<{bases}> = <({bases}) as super::{name}>::T{number};");
    }
    emit!(out, "pub mod {} {{ {aliases} }}", module_of(spread_trait));
}
