//! From the package's sources to its index.

mod bases;
mod callees;
mod calls;
mod catalogs;
mod defaults;
mod derives;
mod registries;
mod resolve;
mod slips;
mod written;

pub use defaults::misplaced_default;

use crate::cargo::manifest::Manifest;
use crate::cargo::package::Package;
use crate::files::sources::Sources;
use crate::syntax::macro_names::Macro;
use std::collections::BTreeSet;
use structx_grammar::model::index::Index;
use structx_grammar::model::set_up::Options;
use structx_grammar::model::shape::Shape;
use structx_grammar::model::tag::UnionShape;

/// Reads each sibling that a base leads to, and starts again, until all are known.
pub fn index(
    package: &Package,
    manifest: &Manifest,
    sources: &mut Sources<'_>,
    options: &Options,
) -> Index {
    let written = &mut written::Written::default();
    let mut index = loop {
        let set_up = registries::set_up(package, manifest, sources);
        let mut index = Index { set_up, options: options.clone(), ..Index::default() };
        // A dev-dependency may turn on features of a sibling, for the tests alone.
        let mut wanted = BTreeSet::new();
        sources.use_features(true);
        let differs = sources.use_features(false);
        for for_tests in [false, true].into_iter().filter(|&for_tests| differs || !for_tests) {
            sources.use_features(for_tests);
            let is_wanted =
                |source, token| !differs || sources.is_for_tests(source, token) == for_tests;
            wanted.extend(calls::collect(sources, manifest, &is_wanted, written, &mut index));
        }
        if wanted.into_iter().filter(|name| sources.read_crate(name.clone())).count() == 0 {
            break index;
        }
    };
    index.slips = slips::find(written, &index, sources);
    if index.set_up.library.is_some() {
        let records = index.shapes.iter().map(Shape::type_name);
        let types = records.chain(index.unions.iter().map(UnionShape::type_name));
        index.unexported = types.filter(|name| !written.in_library.contains(name)).collect();
    }
    index.catalogs =
        catalogs::entries(sources, &mut resolve::Resolver::new(sources, manifest), None);
    let names = index.shapes.iter().flat_map(|shape| shape.names()).map(String::from);
    index.names.extend(names);
    let renames = sources.own.clone().flat_map(|source| &sources.all[source].outline().renames);
    for (original, alias) in
        renames.filter(|(original, alias)| original.starts_with(char::is_uppercase) && alias != "_")
    {
        let is_record = sources.names.means(alias, Macro::Record);
        index
            .renames
            .insert((alias.clone(), if is_record { "Record".into() } else { original.clone() }));
    }
    index.has_plain_gen = index.names.contains("gen")
        && sources.own.clone().any(|source| {
            let tokens = sources.all[source].tokens();
            let is_field = |at: usize| matches!(tokens.symbol(at + 1), b':' | b',' | b'}' | b'?');
            let is_plain =
                |at| tokens.text(at) == "gen" && is_field(at) && !tokens.is_path_separator(at + 1);
            !sources.all[source].is_doctest && (0..tokens.list.len()).any(is_plain)
        });
    index
}
