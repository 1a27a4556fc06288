//! Finds the way to `structx-records` for a derive, which has no `$crate`.

use crate::host::variable;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use std::fs;
use std::path::Path;
use structx_grammar::toml;

/// The package's dependencies, if none of them is ours. The derive then came as a re-export.
pub fn other_dependencies() -> Option<TokenStream> {
    let manifest = Path::new(&variable("CARGO_MANIFEST_DIR")).join("Cargo.toml");
    let manifest = fs::read_to_string(manifest).ok()?;
    if manifest.contains("structx-records") {
        return None;
    }
    let entries = toml::entries(&manifest);
    let mut names: Vec<&str> = Vec::new();
    for entry in &entries {
        if entry.key.iter().any(|part| part == "structx") {
            return None;
        }
        if let [table, name, ..] = &entry.key[..] {
            let is_optional = |other: &toml::Entry| {
                other.key == [table, name, "optional"] && other.value == "true"
            };
            if table == "dependencies"
                && !names.contains(&&**name)
                && !entries.iter().any(is_optional)
            {
                names.push(name);
            }
        }
    }
    let is_word = |name: &String| {
        name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
            && name.starts_with(char::is_alphabetic)
    };
    let names = names.into_iter().map(|name| name.replace('-', "_")).filter(is_word);
    let names: TokenStream =
        names.map(|name| TokenTree::from(Ident::new(&name, Span::call_site()))).collect();
    (!names.is_empty()).then_some(names)
}
