//! `#[extends(A, B)]`.

use super::spread::Spreads;
use super::{Context, generated_at, stand_in};
use crate::grammar::derive::parse_type_definition;
use crate::grammar::grouping;
use crate::grammar::record_type::Spread;
use crate::name;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::collections::BTreeMap;
use syn::{Data, DeriveInput, Error, Field, Fields, Result};

/// `#[extends]`.
pub fn extends(context: &Context<'_>, bases: TokenStream, item: TokenStream) -> TokenStream {
    let bases = grouping::types(bases);
    let misplaced = || {
        let error =
            Error::new(Span::call_site(), "`#[extends]` goes on a struct with named fields");
        [error.into_compile_error(), item.clone()].into_iter().collect()
    };
    let Ok(input) = parse_type_definition(item.clone()) else { return misplaced() };
    let own: Vec<&Field> = match &input.data {
        Data::Struct(data) if !matches!(data.fields, Fields::Unnamed(_)) => {
            data.fields.iter().collect()
        }
        _ => return misplaced(),
    };
    expand(context, &bases, &input, &own)
        .unwrap_or_else(|error| stand_in::definition(error, &input))
}

fn expand(
    context: &Context<'_>,
    bases: &[TokenTree],
    input: &DeriveInput,
    own: &[&Field],
) -> Result<TokenStream> {
    let DeriveInput { attrs, vis, ident, .. } = input;
    let own_names: Vec<String> =
        own.iter().flat_map(|field| &field.ident).map(name::unraw).collect();
    let bases = Spread::parse_list(bases)?;
    let layout =
        context.layout(&bases, &own_names.iter().map(String::as_str).collect::<Vec<_>>())?;
    let spreads = Spreads { context, spreads: &bases, layout };

    // An own field takes the place of an inherited one, which keeps a `repr(C)` order.
    let inherited = &spreads.layout.inherited;
    let places: BTreeMap<&str, usize> =
        inherited.iter().enumerate().map(|(at, field)| (&*field.name, at)).collect();
    let place = |name: &str| places.get(name).copied().unwrap_or(places.len());
    let mut fields: Vec<(usize, TokenStream)> = Vec::new();
    for (field, ty) in spreads.field_types() {
        let doc = format!(" Inherited from `{}`.", bases[field.spread].text());
        let name = name::ident(&field.name, generated_at(field.span));
        fields.push((place(&field.name), quote!(#[doc = #doc] #vis #name: #ty)));
    }
    fields.extend(
        own_names.iter().zip(own).map(|(name, field)| (place(name), field.to_token_stream())),
    );
    fields.sort_by_key(|(place, _)| *place);
    let fields = fields.into_iter().map(|(_, field)| field);

    let mut generics = input.generics.clone();
    let checks = spreads.with_remaining_checks(quote!(()));
    if spreads.without_fields().next().is_some() {
        generics
            .make_where_clause()
            .predicates
            .push(syn::parse2(quote!(#checks: ::core::marker::Sized))?);
    }
    let where_clause = &generics.where_clause;
    Ok(quote!(#(#attrs)* #vis struct #ident #generics #where_clause { #(#fields),* }))
}
