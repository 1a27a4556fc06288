//! Where `mod name;`, `include!` and `include_str!` lead.

use crate::cargo::package::Package;
use crate::syntax::cfg;
use crate::syntax::outline::{Link, LinkKind};
use crate::syntax::tokens::Tokens;
use crate::syntax::{attributes, source::Source};
use std::ops::Range;
use std::path::{Path, PathBuf};
use structx_grammar::grammar::tokens::string_value;

/// No real path nests `concat!` this deep.
const MAX_CONCAT_DEPTH: usize = 8;

/// One file that a link may load.
pub struct Destination {
    /// The first of these that exists.
    pub candidates: Vec<PathBuf>,
    /// False for a `path` that only another configuration takes.
    pub is_current: bool,
    /// Whether the path is written out, by `#[path]` or in a macro's input.
    pub has_path: bool,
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
        let path = tokens.items(link.token + 2).into_iter().next();
        let path = path.and_then(|path| literal_text(package, tokens, path, MAX_CONCAT_DEPTH));
        return path
            .map(|path| Destination {
                candidates: vec![beside.join(path)],
                is_current: true,
                has_path: true,
            })
            .into_iter()
            .collect();
    }

    let below = beside.join(source.path.file_stem().unwrap_or_default());
    // A macro may load the file through a `path` that the scan does not see, so both folders are tried.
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
        all.push(Destination { candidates, is_current, has_path: true });
    }
    if !all.iter().any(|destination| destination.is_current) {
        let name = tokens.name(link.token + 1);
        let both = |folder: &PathBuf| {
            [folder.join(format!("{name}.rs")), folder.join(&*name).join("mod.rs")]
        };
        all.push(Destination {
            candidates: folders.iter().flat_map(both).collect(),
            is_current: true,
            has_path: false,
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

/// The value of a string, or of `concat!` over literals and cargo's variables.
fn literal_text(
    package: &Package,
    tokens: Tokens<'_>,
    value: Range<usize>,
    depth: usize,
) -> Option<String> {
    if value.is_empty() {
        return None;
    }
    let (path, bang) = tokens.path(value.start);
    match path.last().map(String::as_str) {
        None => tokens.string(value.start).or_else(|| scalar_text(tokens.span_text(value))),
        Some(word @ ("true" | "false")) => Some(word.into()),
        Some("stringify") if tokens.inside(bang + 1).len() == 1 => {
            Some(tokens.text(bang + 2).into())
        }
        Some("concat") if depth > 0 => tokens
            .items(bang + 1)
            .into_iter()
            .map(|part| literal_text(package, tokens, part, depth - 1))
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

/// What `concat!` makes of a character or a number.
fn scalar_text(literal: &str) -> Option<String> {
    if let Some(letter) = literal.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
        return string_value(&format!("\"{letter}\""));
    }
    let (sign, number) = literal.split_at(usize::from(literal.starts_with('-')));
    let number = number.trim().replace('_', "");
    let (radix, digits) = match number.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, &*number),
    };
    // What follows the digits is a suffix, such as `u8`.
    let digits = digits.split(|letter: char| !letter.is_digit(radix) && letter != '.').next()?;
    if digits.contains('.') {
        return Some(format!("{sign}{digits}"));
    }
    Some(format!("{sign}{}", u128::from_str_radix(digits, radix).ok()?))
}
