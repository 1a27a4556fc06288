//! Warnings. A stable macro can give one only by using a deprecated item.

use crate::grammar::tokens::generated_at;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A statement that warns.
pub fn warning(span: Span, name: &str, note: &str) -> TokenStream {
    let name = Ident::new(name, generated_at(span));
    quote!({
        #[deprecated(note = #note)]
        const fn #name() {}
        #name();
    })
}

/// The names in backquotes, between commas.
pub fn quoted<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}
