//! What `patch::complete` puts in an `Option` field that no layer gave: the same as serde puts there for a
//! missing key.

use super::subject::Subject;
use crate::grammar::definition::DefinedField;
use crate::grammar::derive::Member;
use crate::meaning::serde::{MissingKey, SerdeOptions};
use crate::model::name;
use crate::support::output::hash;
use proc_macro2::{Span, TokenStream};
use quote::quote;

/// The type that says it in the field's rule. Any impl that it needs is added to `items`.
pub fn rule(subject: &Subject<'_>, member: &Member, items: &mut TokenStream) -> TokenStream {
    let item = subject.item;
    let is_member = |field: &&DefinedField| {
        field.ident.as_ref().is_some_and(|ident| name::unraw(ident) == member.name)
    };
    let options = item
        .fields
        .iter()
        .find(is_member)
        .map(|field| SerdeOptions::of(&field.prefix))
        .unwrap_or_default();
    let field = name::ident(&member.name, Span::call_site());
    let call = |path: &str| path.parse::<TokenStream>().ok().map(|function| quote!(#function()));
    let mut bound = TokenStream::new();
    let value = match options.missing_key(&SerdeOptions::of(&item.prefix)) {
        MissingKey::None => return quote!(__rt::OrNone),
        MissingKey::DefaultOfStruct => {
            bound = quote!(for<'__a> Self: ::core::default::Default);
            Some(quote!(<Self as ::core::default::Default>::default().#field.take()))
        }
        // A function may need bounds that only serde's impl has.
        _ if item.is_generic() => None,
        MissingKey::FunctionOfField(path) => call(&path),
        MissingKey::FunctionOfStruct(path) => call(&path).map(|whole| quote!(#whole.#field.take())),
    };
    // The field is then reported as missing.
    let Some(value) = value else { return quote!(()) };
    let ty = subject.repeat(&member.ty);
    let hash = hash(&member.name);
    let header = subject.impl_header(&quote!(__rt::FieldDefault<#hash, #ty> for), &bound);
    items.extend(quote!(#header { fn value() -> #ty { #value } }));
    quote!(__rt::OrDefault<Self, #hash>)
}
