//! Finds the enums with `#[union(catalog)]`.

use super::derives;
use super::resolve::{Named, Resolver};
use crate::files::sources::Sources;
use crate::syntax::members::all_variants;
use crate::syntax::outline::Call;
use crate::syntax::{attributes, cfg, lists};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use structx_grammar::model::catalog::{CatalogEntry, in_two_catalogs};
use structx_grammar::model::place::Place;

/// Ends a cycle of aliases.
const MAX_ALIASES: usize = 4;

/// The variants of those in a sibling, or with no `owner` in the package.
pub fn entries(
    sources: &Sources<'_>,
    resolver: &mut Resolver<'_>,
    owner: Option<usize>,
) -> BTreeSet<CatalogEntry> {
    let mut entries = BTreeSet::new();
    let mut owners = BTreeMap::new();
    let files = sources.all.iter().enumerate();
    for (number, source) in
        files.filter(|(_, file)| file.owner == owner && file.text.contains("catalog"))
    {
        let tokens = source.tokens();
        let root = sources.root_of(number);
        let catalog = |call: &Call| {
            let mut options = tokens.inside(call.name + 1);
            let is_catalog =
                tokens.text(call.name) == "union" && options.any(|at| tokens.text(at) == "catalog");
            derives::keyword_after(tokens, call.bracket.filter(|_| is_catalog)?)
                .map(|keyword| (keyword, Place { source: number, scope: call.scope }))
        };
        for (keyword, place) in source.outline().calls.iter().filter_map(catalog) {
            let catalog: String = tokens.name(keyword + 1).into();
            let position = source
                .position_after(keyword)
                .map(|position| format!(" ({}:{})", position.file, position.line));
            let described = format!("`{catalog}`{}", position.unwrap_or_default());
            let is_public = tokens
                .span_text(attributes::visibility_start(tokens, keyword)..keyword + 1)
                == "pub enum";
            let is_compiled =
                cfg::is_compiled(tokens, keyword) && sources.is_compiled(number, place.scope);
            for (name, tag) in all_variants(tokens, keyword).unwrap_or_default().0 {
                let is_compiled =
                    is_compiled && cfg::is_compiled(tokens, name) && !source.is_second_reading;
                let has_from = |field: &lists::Field| {
                    lists::attributes_named(tokens, field, "from")
                        .iter()
                        .any(|meta| !tokens.is_opener(meta.name + 1))
                };
                let fields = tokens.is_opener(name + 1).then(|| lists::fields(tokens, name + 1));
                let from = fields.into_iter().flatten().find(has_from).filter(|_| is_compiled);
                let earlier = is_compiled
                    .then(|| owners.insert((root, tag.clone()), described.clone()))
                    .flatten();
                entries.insert(CatalogEntry {
                    conflict: earlier
                        .map(|earlier| in_two_catalogs(&tag.name, &earlier, &described)),
                    tag,
                    catalog: catalog.clone(),
                    is_exported: is_compiled && resolver.library_root(place) == Some(root),
                    is_public,
                    from: from
                        .map(|field| canonical(sources, resolver, place, field.ty, MAX_ALIASES)),
                });
            }
        }
    }
    entries
}

/// A type with each path from its crate's root, without aliases, and without an `Option` around it.
/// Two spellings of one type may still differ, and rustc then reports two impls of `From`.
fn canonical(
    sources: &Sources<'_>,
    resolver: &mut Resolver<'_>,
    place: Place,
    Range { start: mut at, mut end }: Range<usize>,
    depth: usize,
) -> String {
    let tokens = sources.all[place.source].tokens();
    let mut text = String::new();
    if tokens.text(at) == "Option" {
        at += 2;
        end -= 1;
    }
    while at < end {
        let (path, next) = tokens.rooted_path(at);
        if path.is_empty() {
            text += tokens.text(at);
        } else if let Ok(Named::Type(definition)) = resolver.named(place, &path) {
            let there = sources.all[definition.place.source].tokens();
            let keyword = definition.keyword;
            text +=
                &if there.text(keyword) == "type" && there.symbol(keyword + 2) == b'=' && depth > 0
                {
                    let ty = keyword + 3..there.find(keyword, b";");
                    canonical(sources, resolver, definition.place, ty, depth - 1)
                } else {
                    resolver.full_name(definition)
                };
        } else {
            let mut path = resolver.foreign_path(place, &path).unwrap_or(path);
            if matches!(&*path[0], "alloc" | "core") {
                path[0] = "std".into();
            }
            text += &path.join("::");
        }
        at = next.max(at + 1);
    }
    text
}
