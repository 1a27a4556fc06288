//! Finds out which crates of the package call `registry!()`, and checks the build script's options.

use crate::cfg;
use crate::macro_names::Macro;
use crate::manifest::{Crate, Manifest};
use crate::source::Source;
use crate::source::outline::{Call, path_start};
use crate::sources::Sources;
use structx_codegen::index::{EVERY_CRATE, Index};

/// Every record has these already.
const STANDARD_DERIVES: [&str; 9] =
    ["Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd"];

/// The further derives, each once and in a form that holds without a prelude.
pub fn check_derives(given: &[String]) -> Result<Vec<String>, String> {
    let mut derives = Vec::new();
    for text in given {
        let path = text.replace(char::is_whitespace, "");
        let segments: Vec<&str> = path.trim_start_matches("::").split("::").collect();
        let (first, last) = (segments[0], segments[segments.len() - 1]);
        let is_standard = segments.len() == 1 || first == "std" || first == "core";
        if is_standard && STANDARD_DERIVES.contains(&last) {
            continue;
        }
        if path.contains('<') || syn::parse_str::<syn::Path>(text).is_err() || segments.len() == 1 {
            return Err(format!(
                "`Scan::derive` takes the full path of one derive, such as \
                 \"serde::Serialize\", but was given {text:?}"
            ));
        }
        let path = format!("{}{}", if first == "crate" { "" } else { "::" }, segments.join("::"));
        if !derives.contains(&path) {
            derives.push(path);
        }
    }
    Ok(derives)
}

/// Fills in where the registry is, or that it is missing.
pub fn describe(sources: &Sources<'_>, manifest: &Manifest, index: &mut Index) {
    let calls: Vec<(usize, &Call)> = (sources.relevant.iter())
        .flat_map(|&source| {
            sources.all[source].outline().calls.iter().map(move |call| (source, call))
        })
        .filter(|(source, call)| {
            call.bracket.is_none()
                && sources
                    .names
                    .means(&sources.all[*source].tokens().name(call.name), Macro::Registry)
        })
        .collect();
    let root_calls = |target: &Crate| {
        let root = sources.find(&target.root);
        calls
            .iter()
            .filter(move |(source, call)| root.is_some() && root_of(sources, *source, call) == root)
    };

    index.has_no_prelude = manifest.crates().flat_map(root_calls).any(|&(source, _)| {
        let (tokens, outline) = (sources.all[source].tokens(), sources.all[source].outline());
        outline
            .calls
            .iter()
            .any(|call| call.scope == 0 && tokens.text(call.name) == "no_implicit_prelude")
    });
    index.is_proc_macro = manifest.is_proc_macro;
    if let Some(library) = manifest.library.as_ref().filter(|_| manifest.is_linkable)
        && root_calls(library).any(|(source, call)| is_compiled(&sources.all[*source], call))
    {
        let root = sources.find(&library.root).map(|root| sources.all[root].outline());
        index.library_names_itself =
            root.is_some_and(|root| root.own_names.contains(&library.name));
        index.library = Some(library.name.clone());
        return;
    }

    if calls.is_empty() {
        index.crates_without_registry.insert(EVERY_CRATE.into());
        return;
    }

    // Crates can share a name, and then the macros cannot tell them apart. Doctests have the
    // library's.
    let has_doctest_call = calls.iter().any(|(source, _)| sources.all[*source].is_doctest);
    let callers = manifest.crates().filter(|target| root_calls(target).next().is_some());
    index.crates_without_registry = manifest.crates().map(|target| target.name.clone()).collect();
    for caller in callers.chain(manifest.library.iter().filter(|_| has_doctest_call)) {
        index.crates_without_registry.remove(&caller.name);
    }
    index.has_misplaced_registry = calls.iter().any(|(source, call)| {
        let scope = &sources.all[*source].outline().scopes[call.scope];
        root_of(sources, *source, call).is_none() && !scope.is_in_macro
    });
}

/// The file at whose top level a call stands, through `include!`. `None` in a module or block.
fn root_of(sources: &Sources<'_>, source: usize, call: &Call) -> Option<usize> {
    let scopes = &sources.all[source].outline().scopes;
    let mut outward = std::iter::successors(Some(call.scope), |&scope| scopes[scope].parent);
    let is_in_block = call.scope != 0 && !scopes[call.scope].is_in_macro;
    if is_in_block || outward.any(|scope| scopes[scope].module.is_some()) {
        return None;
    }
    match sources.mount_of(source) {
        None => Some(source),
        Some(mount) => (mount.is_include && mount.from.scope == 0).then_some(mount.from.source),
    }
}

fn is_compiled(source: &Source, call: &Call) -> bool {
    cfg::is_compiled(source.tokens(), path_start(source.tokens(), call.name))
}
