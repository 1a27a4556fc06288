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

/// A statement that warns if a type has a trait. Method lookup then finds the deprecated method first.
pub fn warning_if(
    ty: &TokenStream,
    bound: &TokenStream,
    method: &Ident,
    note: &str,
) -> TokenStream {
    quote! {
        let _ = || {
            trait Base { #[deprecated(note = #note)] fn #method(&self) {} }
            impl<T: #bound> Base for ::core::marker::PhantomData<T> {}
            trait Otherwise { fn #method(&self) {} }
            impl<T> Otherwise for &T {}
            (&::core::marker::PhantomData::<#ty>).#method();
        };
    }
}

/// The names in backquotes, between commas.
pub fn quoted<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}
