//! Finds the way to `structx-records` for a derive, which has no `$crate`.

use crate::host::{self, host, variable};
use proc_macro2::{Span, TokenStream, TokenTree};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use structx_codegen::expand::Host;
use structx_grammar::model::name;
use structx_grammar::toml;

/// The crate's dependencies, if none of them is ours. The derive then came as a re-export.
pub fn other_dependencies() -> Option<TokenStream> {
    let names = match host() {
        Host::Editor => from_manifest()?,
        Host::Compiler | Host::Rustdoc => {
            host::extern_crates().into_iter().map(String::from).collect()
        }
    };
    if names.is_empty() || names.contains("structx") {
        return None;
    }
    let ident = |name: &String| TokenTree::from(name::ident(name, Span::call_site()));
    Some(names.iter().map(ident).collect())
}

/// An editor has no command line to read, but it passes over an import that leads nowhere.
fn from_manifest() -> Option<BTreeSet<String>> {
    let manifest = Path::new(&variable("CARGO_MANIFEST_DIR")).join("Cargo.toml");
    let mut names = BTreeSet::new();
    for entry in toml::entries(&fs::read_to_string(manifest).ok()?) {
        let mut key = entry.key.iter().skip_while(|part| !part.ends_with("dependencies"));
        let Some(name) = key.nth(1).map(|name| name.replace('-', "_")) else { continue };
        let is_word = name.starts_with(char::is_alphabetic)
            && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
        if name == "structx_records" {
            return None;
        }
        names.extend(is_word.then_some(name));
    }
    Some(names)
}
