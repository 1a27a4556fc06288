//! `fields!`.

use super::Context;
use super::record_type::bounds;
use crate::grammar::fields_trait::FieldsTrait;
use crate::grammar::record_type::RecordType;
use crate::grammar::tokens::{self, is_word, stream};
use crate::grammar::{grouping, item};
use crate::registry::getter_name;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::{Generics, Result, parse_quote};

/// `fields!`.
pub fn fields(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    match FieldsTrait::parse_all(&tokens) {
        Ok(traits) => traits.iter().map(|one| expand(context, one)).collect(),
        Err(error) => error.into_compile_error(),
    }
}

fn expand(context: &Context<'_>, input: &FieldsTrait<'_>) -> TokenStream {
    try_expand(context, input).unwrap_or_else(|error| {
        let error = error.into_compile_error();
        let stand_in = define(input, quote!(), quote!()).unwrap_or_default();
        quote!(#error #stand_in)
    })
}

fn try_expand(context: &Context<'_>, input: &FieldsTrait<'_>) -> Result<TokenStream> {
    let body = grouping::types(input.body.iter().cloned());
    let record = RecordType::parse(&body)?;
    let definition = define(input, bounds(context, &record)?, field_docs(&record))?;
    // Bounds bring their methods along, but a call on a concrete type needs them in scope.
    let names = context.layout(&record.spreads, &record.written_names())?.names;
    let getters = names.iter().map(|name| context.item(&getter_name(name)));
    Ok(quote!(#definition #(use #getters as _;)*))
}

/// The trait, and its impl for every type that meets its bounds.
fn define(input: &FieldsTrait<'_>, bounds: TokenStream, docs: TokenStream) -> Result<TokenStream> {
    let FieldsTrait { prefix, name, supertraits, .. } = input;
    let mut generics: Generics = item::parse(stream(input.generics))?;
    generics.where_clause = item::parse(stream(input.where_clause))?;
    let plus = (!bounds.is_empty() && !supertraits.is_empty()).then(|| quote!(+));
    let bounds = quote!(#bounds #plus #(#supertraits)*);

    let mut blanket = generics.clone();
    blanket.params.push(parse_quote!(__Record: ?::core::marker::Sized));
    blanket.make_where_clause().predicates.push(item::parse(quote!(Self: #bounds))?);
    let (parameters, _, conditions) = blanket.split_for_impl();
    let (_, arguments, where_clause) = generics.split_for_impl();
    let attribute_len =
        prefix.chunks(2).take_while(|pair| tokens::is_punct(pair.first(), '#')).count() * 2;
    let (attributes, visibility) = prefix.split_at(attribute_len.min(prefix.len()));
    let cfgs = named_attributes(attributes, "cfg");
    Ok(quote! {
        #(#attributes)* #docs
        #(#visibility)* trait #name #generics: #bounds #where_clause {}
        #cfgs
        impl #parameters #name #arguments for __Record #conditions {}
    })
}

/// The docs of the fields, as paragraphs of the trait's own.
fn field_docs(record: &RecordType<'_>) -> TokenStream {
    let mut all = TokenStream::new();
    for typed in &record.fields {
        let docs = named_attributes(typed.attributes, "doc");
        if !docs.is_empty() {
            let heading = format!(" Field `{}`:", typed.field.name);
            all.extend(quote!(#[doc = ""] #[doc = #heading] #docs));
        }
    }
    all
}

fn named_attributes(attributes: &[TokenTree], name: &str) -> TokenStream {
    let is_named = |pair: &&[TokenTree]| {
        tokens::group(pair.get(1), Delimiter::Bracket).is_some_and(|inside| {
            is_word(tokens::unwrapped(&tokens::contents(inside)).first(), name)
        })
    };
    attributes.chunks(2).filter(is_named).map(stream).collect()
}
