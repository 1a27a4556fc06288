//! Gives rustdoc the pages of the manual, whose links are written for the repository.

use crate::host::variable;
use proc_macro::{Literal, TokenStream, TokenTree};
use std::fs;
use std::path::Path;

/// The text of the file at a path from `src`, with links that work in rustdoc.
pub fn page(input: TokenStream) -> TokenStream {
    let path = input.into_iter().map(|token| token.to_string()).collect::<String>();
    let path = Path::new(&variable("CARGO_MANIFEST_DIR")).join("src").join(path.trim_matches('"'));
    match fs::read_to_string(&path) {
        Ok(text) => TokenTree::from(Literal::string(&with_rustdoc_links(&text))).into(),
        Err(error) => {
            let message = format!("cannot read {}: {error}", path.display());
            format!("::core::compile_error!({message:?})").parse().unwrap_or_default()
        }
    }
}

/// Turns `(docs/open-records.md#part)` into `(crate::manual::open_records#part)`.
fn with_rustdoc_links(text: &str) -> String {
    let relink = |piece: &str| {
        let (file, rest) = piece.split_once(".md")?;
        let page = file.trim_start_matches("../").trim_start_matches("docs/");
        let is_page = page.chars().all(|letter| letter.is_ascii_alphabetic() || letter == '-');
        is_page.then(|| match page {
            "README" => format!("crate{rest}"),
            _ => format!("crate::manual::{}{rest}", page.to_lowercase().replace('-', "_")),
        })
    };
    let pieces = text.split("](").map(|piece| relink(piece).unwrap_or_else(|| piece.into()));
    pieces.collect::<Vec<_>>().join("](")
}
