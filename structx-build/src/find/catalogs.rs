//! Finds the enums with `#[union(catalog)]`.

use super::bases::all_variants;
use super::derives;
use crate::cargo::manifest::Manifest;
use crate::files::sources::Sources;
use crate::syntax::outline::Call;
use crate::syntax::{attributes, cfg};
use std::collections::{BTreeMap, BTreeSet};
use structx_grammar::model::catalog::{CatalogEntry, in_two_catalogs};

/// The variants of them all.
pub fn entries(sources: &Sources<'_>, manifest: &Manifest) -> BTreeSet<CatalogEntry> {
    let library = manifest.library.as_ref().and_then(|library| sources.find(&library.root));
    let (mut entries, mut owners) = (BTreeSet::new(), BTreeMap::new());
    for &number in &sources.relevant {
        let (source, tokens, root) =
            (&sources.all[number], sources.all[number].tokens(), sources.root_of(number));
        let catalog = |call: &Call| {
            let mut options = tokens.inside(call.name + 1);
            let is_catalog =
                tokens.text(call.name) == "union" && options.any(|at| tokens.text(at) == "catalog");
            derives::keyword_after(tokens, call.bracket.filter(|_| is_catalog)?)
                .map(|keyword| (keyword, call.scope))
        };
        for (keyword, scope) in source.outline().calls.iter().filter_map(catalog) {
            let catalog: String = tokens.name(keyword + 1).into();
            let place =
                source.position_after(keyword).map(|it| format!(" ({}:{})", it.file, it.line));
            let described = format!("`{catalog}`{}", place.unwrap_or_default());
            let is_public = tokens
                .span_text(attributes::visibility_start(tokens, keyword)..keyword + 1)
                == "pub enum";
            let is_compiled =
                cfg::is_compiled(tokens, keyword) && sources.is_compiled(number, scope);
            for (name, tag) in all_variants(tokens, keyword).unwrap_or_default().0 {
                let is_compiled =
                    is_compiled && cfg::is_compiled(tokens, name) && !source.is_second_reading;
                let mut payload = tokens.inside(name + 1).filter(|_| tokens.is_opener(name + 1));
                let has_from =
                    payload.any(|at| tokens.text(at) == "from" && tokens.symbol(at - 1) == b'[');
                let earlier = is_compiled
                    .then(|| owners.insert((root, tag.clone()), described.clone()))
                    .flatten();
                entries.insert(CatalogEntry {
                    conflict: earlier
                        .map(|earlier| in_two_catalogs(&tag.name, &earlier, &described)),
                    tag,
                    catalog: catalog.clone(),
                    is_exported: is_compiled && library == Some(root),
                    has_public_from: has_from && is_public,
                });
            }
        }
    }
    entries
}
