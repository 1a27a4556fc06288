//! Messages that go through the lint `deprecated`, the only one that a stable macro can raise.
//!
//! A *denial* is that lint under `#[deny]`. It is an error that no outer `allow` ends. Unlike `compile_error!`
//! it can depend on a type, and cargo turns it off in a dependency from git or a registry. So a feature that
//! someone else turns on does not break a library that they cannot edit.

use crate::grammar::tokens::generated_at;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A statement that warns. `name` is shown before the note.
pub fn warning(span: Span, name: &str, note: &str) -> TokenStream {
    let function = Ident::new(name, generated_at(span));
    // The call has the user's own span, so that rustc shows that line alone.
    let call = Ident::new(name, span);
    quote!({
        #[deprecated(note = #note)]
        const fn #function() {}
        #call();
    })
}

/// Statements whose warnings are denials.
pub fn denied(statements: &TokenStream) -> TokenStream {
    quote!(#[deny(deprecated)] let () = { #statements };)
}

pub fn denial(span: Span, name: &str, note: &str) -> TokenStream {
    denied(&warning(span, name, note))
}

/// A denial if a type has a trait. Method lookup then finds the deprecated method first.
pub fn denial_if(ty: &TokenStream, bound: &TokenStream, method: &Ident, note: &str) -> TokenStream {
    denied(&quote! {
        let _ = || {
            trait Base { #[deprecated(note = #note)] fn #method(&self) {} }
            impl<T: #bound> Base for ::core::marker::PhantomData<T> {}
            trait Otherwise { fn #method(&self) {} }
            impl<T> Otherwise for &T {}
            (&::core::marker::PhantomData::<#ty>).#method();
        };
    })
}
