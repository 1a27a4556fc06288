//! Warnings. A stable macro can give one only by using a deprecated item.

use crate::grammar::tokens::generated_at;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A statement that warns.
pub fn warning(span: Span, name: &str, note: &str) -> TokenStream {
    // The call has the user's own span, so that rustc shows that line alone.
    let [name, call] = [generated_at(span), span].map(|span| Ident::new(name, span));
    quote!({
        #[deprecated(note = #note)]
        const fn #name() {}
        #call();
    })
}

/// The names in backquotes, between commas.
pub fn quoted<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}
