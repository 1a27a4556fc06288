//! Finds the fields of a spread's base. It is a guess at what rustc will do, and rustc checks it.

mod aliases;
mod chains;
mod definition;
mod fields;
mod inheritance;
mod relocation;
mod spelling;
mod structs;

use super::catalogs;
use super::resolve::{Failure, Resolver, segments};
use crate::cargo::manifest::Manifest;
use crate::files::sources::Sources;
use chains::Chains;
use relocation::Relocation;
use std::collections::{BTreeMap, BTreeSet};
use structx_grammar::model::base::{Base, Finding, Usage};
use structx_grammar::model::base_error::{BaseError, Reason};
use structx_grammar::model::catalog::{CatalogEntry, ForeignTag};
use structx_grammar::model::certainty::Certainty;
use structx_grammar::model::index::REGISTRY_MODULE;
use structx_grammar::model::place::Place;
use structx_grammar::model::tag::Tag;

pub struct Bases<'a> {
    sources: &'a Sources<'a>,
    pub resolver: Resolver<'a>,
    /// That of `Scan::rename_all`.
    key_style: Option<&'a str>,
    /// The catalogs of each sibling that a union has led to.
    catalogs: BTreeMap<usize, BTreeSet<CatalogEntry>>,
    chains: Chains,
}

impl<'a> Bases<'a> {
    pub fn new(
        sources: &'a Sources<'a>,
        manifest: &'a Manifest,
        key_style: Option<&'a str>,
    ) -> Self {
        Self {
            key_style,
            sources,
            resolver: Resolver::new(sources, manifest),
            catalogs: BTreeMap::new(),
            chains: Chains::default(),
        }
    }

    /// The type that `path` names at a place, with as much as its usage needs.
    pub fn find_for(&mut self, usage: Usage, place: Place, path: &str) -> Finding {
        let finding = self.find(place, path);
        let mut base = match usage {
            Usage::Target => return finding.map(Base::outline),
            Usage::Spread | Usage::Extends => finding?,
            Usage::Flatten => finding.map_err(|error| {
                let is_container =
                    matches!(path.rsplit("::").next(), Some("Arc" | "Rc" | "Option" | "Vec"));
                if is_container { BaseError::new(Reason::Container, path) } else { error }
            })?,
        };
        for field in base.fields.iter_mut().chain(&mut base.payloads) {
            let is_spread = usage == Usage::Spread;
            // A spread can always use a projection, and so takes no risk.
            let noted = field
                .ty
                .take()
                .filter(|ty| !is_spread || spelling::is_sure(&self.resolver, place, ty));
            field.ty = noted.and_then(|ty| spelling::spell(&mut self.resolver, place, ty));
            if usage != Usage::Extends {
                // Only a struct gets the docs, and they would make the index large.
                field.attributes.retain(&|name| name != "doc");
            }
        }
        Ok(base)
    }

    /// The type that `path` surely names at a place, if it is a base in a crate that has been read.
    pub fn find_own(&mut self, place: Place, path: &str) -> Option<Base> {
        let definition = self.resolver.exact(place, &segments(path)).ok()?;
        self.fields_of(definition, path).ok()
    }

    /// The fields of the type that `path` names at a place.
    fn find(&mut self, place: Place, path: &str) -> Finding {
        let explain = |failure| match failure {
            Failure::Unknown => BaseError::new(Reason::NotFound, path),
            Failure::Foreign => BaseError::new(Reason::InAnotherCrate, path),
            Failure::Ambiguous => BaseError::new(Reason::SeveralTypes, path),
        };
        let (definition, certainty) = self.resolver.definition(place, path).map_err(explain)?;
        let mut base = self.fields_of(definition, path)?;
        let mut relocation =
            Relocation { resolver: &mut self.resolver, home: definition.place, place, base: path };
        base.fields.iter_mut().for_each(|field| relocation.apply(&mut field.attributes));
        let is_foreign = self.resolver.owner(definition.place) != self.resolver.owner(place);
        if is_foreign && base.is_embedding && base.certainty != Certainty::Sure {
            return Err(BaseError::new(Reason::ConditionalInAnotherCrate, path));
        }
        base.attributes.certainty = base.attributes.certainty.max(certainty);
        if is_foreign && base.tags.is_some() {
            base.foreign_tags = self.foreign_tags(&base, definition.place, place);
        }
        Ok(Base { certainty: certainty.max(base.certainty), is_foreign, ..base })
    }

    /// The tags of a sibling's union that have a meaning there, as the registry of `user` gets at them.
    fn foreign_tags(&mut self, base: &Base, home: Place, user: Place) -> Vec<ForeignTag> {
        let Self { resolver, sources, .. } = self;
        let Some(sibling) = resolver.owner(home) else { return Vec::new() };
        let own = self
            .catalogs
            .entry(sibling)
            .or_insert_with(|| catalogs::entries(sources, resolver, Some(sibling)));
        let registry =
            resolver.library_root(user).map_or(user, |source| Place { source, scope: 0 });
        let root = resolver.path_to_root(registry, home);
        let path = |name: String| Some(format!("{}::{REGISTRY_MODULE}::{name}", root.as_ref()?));
        let meaning = |tag: &Tag| match own
            .iter()
            .find(|entry| entry.is_exported && entry.tag == *tag)
        {
            Some(entry) => Some(ForeignTag {
                tag: entry.tag.clone(),
                catalog: format!("{}::{}", resolver.library_name(home), entry.catalog),
                marker: path(entry.tag.catalog_marker()),
                from: entry.from.clone().filter(|_| entry.is_public),
            }),
            None => base.foreign_tags.iter().find(|foreign| foreign.tag == *tag).map(|foreign| {
                ForeignTag {
                    marker: foreign.marker.as_ref().and(path(foreign.imported_name())),
                    ..foreign.clone()
                }
            }),
        };
        base.tags.iter().flat_map(|tags| tags.tags()).filter_map(meaning).collect()
    }
}
