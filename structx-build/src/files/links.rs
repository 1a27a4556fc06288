//! Where `mod name;`, `include!` and `include_str!` lead.

use crate::cargo::package::Package;
use crate::syntax::cfg;
use crate::syntax::outline::{Link, LinkKind};
use crate::syntax::tokens::Tokens;
use crate::syntax::{attributes, source::Source};
use std::path::{Path, PathBuf};

/// No real path nests `concat!` this deep.
const MAX_CONCAT_DEPTH: usize = 8;

/// One file that a link may load.
pub struct Destination {
    /// The first of these that exists.
    pub candidates: Vec<PathBuf>,
    /// False for a `path` that only another configuration takes.
    pub is_current: bool,
}

/// `owns_folder` says that the source's modules lie beside it, as those of a crate root do.
pub fn destinations(
    package: &Package,
    source: &Source,
    owns_folder: bool,
    link: &Link,
) -> Vec<Destination> {
    let tokens = source.tokens();
    let beside = source.path.parent().unwrap_or(Path::new(""));
    if link.kind != LinkKind::Module {
        let path = literal_text(package, tokens, link.token + 3, MAX_CONCAT_DEPTH);
        return path
            .map(|path| Destination { candidates: vec![beside.join(path)], is_current: true })
            .into_iter()
            .collect();
    }

    let below = beside.join(source.path.file_stem().unwrap_or_default());
    // Whether a file is loaded through `path` is not always known yet, so both folders are tried.
    let mut folders = if owns_folder { vec![beside.into()] } else { vec![below, beside.into()] };
    let inline = inline_modules(source, link.scope);
    for (depth, &keyword) in inline.iter().enumerate() {
        let path = paths(tokens, keyword).into_iter().find(|(_, is_current)| *is_current);
        if path.is_some() && depth == 0 {
            folders = vec![beside.into()];
        }
        let part = path.map_or_else(|| tokens.name(keyword + 1).into(), |(path, _)| path);
        folders.iter_mut().for_each(|folder| folder.push(&part));
    }

    let mut all = Vec::new();
    for (path, is_current) in paths(tokens, link.token) {
        let candidates = if inline.is_empty() {
            vec![beside.join(&path)]
        } else {
            folders.iter().map(|folder| folder.join(&path)).collect()
        };
        all.push(Destination { candidates, is_current });
    }
    if !all.iter().any(|destination| destination.is_current) {
        let name = tokens.name(link.token + 1);
        let both = |folder: &PathBuf| {
            [folder.join(format!("{name}.rs")), folder.join(&*name).join("mod.rs")]
        };
        all.push(Destination {
            candidates: folders.iter().flat_map(both).collect(),
            is_current: true,
        });
    }
    all
}

/// The `mod` of each inline module around a scope, outermost first.
fn inline_modules(source: &Source, scope: usize) -> Vec<usize> {
    let scopes = &source.outline().scopes;
    let outward = std::iter::successors(Some(scope), |&scope| scopes[scope].parent);
    let mut keywords: Vec<usize> = outward.filter_map(|scope| scopes[scope].module).collect();
    keywords.reverse();
    keywords
}

/// Each `path` attribute of a module, and whether it applies.
fn paths(tokens: Tokens<'_>, keyword: usize) -> Vec<(String, bool)> {
    let metas = attributes::before(tokens, keyword).into_iter();
    let metas = metas.filter(|meta| tokens.text(meta.name) == "path");
    metas
        .filter_map(|meta| Some((tokens.string(meta.name + 2)?, cfg::applies(tokens, &meta))))
        .collect()
}

/// The value of a string, or of `concat!` over strings and cargo's variables.
fn literal_text(package: &Package, tokens: Tokens<'_>, at: usize, depth: usize) -> Option<String> {
    let (path, bang) = tokens.path(at);
    match path.last().map(String::as_str) {
        None => tokens.string(at),
        Some("concat") if depth > 0 => tokens
            .items(bang + 1)
            .into_iter()
            .map(|part| literal_text(package, tokens, part.start, depth - 1))
            .collect(),
        Some("env") => match tokens.string(bang + 2)?.as_str() {
            "CARGO_MANIFEST_DIR" => package.root.to_str().map(String::from),
            "OUT_DIR" => package.out_dir.to_str().map(String::from),
            // Cargo tells this to rustc alone. The library's docs are the only ones that run.
            "CARGO_CRATE_NAME" => Some(package.name.replace('-', "_")),
            name if name.starts_with("CARGO_") => std::env::var(name).ok(),
            _ => None,
        },
        Some(_) => None,
    }
}
