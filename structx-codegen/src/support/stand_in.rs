//! Errors in a form that rustc takes for its own error type, after which it reports nothing more.
//! A bare `compile_error!` would not do: as a type it is `()`, and as a pattern it binds no name.

use super::context::Context;
use crate::grammar::error::Error;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::DeriveInput;

/// Stands for a type or for a value.
pub fn type_or_value(error: Error) -> TokenStream {
    let error = error.into_compile_error();
    quote!([(); #error])
}

/// Stands for a type, also one whose alias heads a struct literal.
pub fn ty(error: Error) -> TokenStream {
    ty_mentioning(&quote!(()), error)
}

/// The same, with a use of another type.
pub fn ty_mentioning(other: &TokenStream, error: Error) -> TokenStream {
    let error = error.into_compile_error();
    quote!(<[#other; #error] as ::core::iter::IntoIterator>::IntoIter)
}

/// Stands for the path of a struct literal or pattern.
pub fn struct_path(context: &Context<'_>, error: Error) -> TokenStream {
    let rt = context.rt();
    let error = error.into_compile_error();
    quote!(#rt::Mistake::<{ #error }>)
}

/// Stands for a struct. rustc says nothing of a name that is missing from a module with an error.
pub fn definition(error: Error, input: &DeriveInput) -> TokenStream {
    let module = format_ident!("__{}_has_a_mistake", input.ident, span = Span::call_site());
    let error = error.into_compile_error();
    let alias = alias(input, quote!(#module::Missing));
    quote!(mod #module { #error } #alias)
}

/// An alias of `ty`, in the place of a struct.
pub fn alias(
    DeriveInput { vis, ident, generics, .. }: &DeriveInput,
    ty: TokenStream,
) -> TokenStream {
    quote!(#vis type #ident #generics = #ty;)
}
