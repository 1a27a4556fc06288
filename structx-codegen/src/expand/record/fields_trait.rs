//! `fields!`.

use super::record_type::{FieldTypes, all_types, bounds, written_types};
use crate::grammar::error::Result;
use crate::grammar::fields_trait::FieldsTrait;
use crate::grammar::generics::Generics;
use crate::grammar::record_type::RecordType;
use crate::grammar::{attributes, grouping};
use crate::model::name;
use crate::registry::accessor::getter_name;
use crate::support::context::Context;
use crate::support::output::with_option;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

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
        let stand_in = define(input, quote!(), quote!(), quote!());
        quote!(#error #stand_in)
    })
}

fn try_expand(context: &Context<'_>, input: &FieldsTrait<'_>) -> Result<TokenStream> {
    let body = grouping::types(input.body.iter().cloned());
    let record = RecordType::parse(&body)?;
    let mut types = match all_types(context, &record) {
        Err(error) if context.awaits_save(&error) => written_types(&record),
        types => types?,
    };
    let unsaved = if context.host.has_stale_index() {
        unsaved_methods(context, &mut types)
    } else {
        quote!()
    };
    let definition =
        define(input, bounds(context, &types, record.bounds)?, field_docs(&record), unsaved);
    // Bounds bring their methods along, but a call on a concrete type needs them in scope.
    let getters = types.keys().map(|name| context.item(&getter_name(name)));
    let cfgs = attributes::only(&input.prefix[..attributes::len(input.prefix)], &["cfg"]);
    Ok(quote!(#definition #(#cfgs use #getters as _;)*))
}

/// Takes out the fields that the registry has no accessors for yet, and makes methods of them.
fn unsaved_methods(context: &Context<'_>, types: &mut FieldTypes) -> TokenStream {
    let mut methods = TokenStream::new();
    types.retain(|name, ty| {
        let is_saved = context.index.open_names.contains(name);
        let get = name::ident(name, Span::call_site());
        let get_mut = format_ident!("{name}_mut");
        let ty = with_option(ty);
        methods.extend((!is_saved).then(|| {
            quote! {
                fn #get(&self) -> &#ty { loop {} }
                fn #get_mut(&mut self) -> &mut #ty { loop {} }
            }
        }));
        is_saved
    });
    methods
}

/// The trait, and its impl for every type that meets its bounds.
fn define(
    input: &FieldsTrait<'_>,
    bounds: TokenStream,
    docs: TokenStream,
    methods: TokenStream,
) -> TokenStream {
    let FieldsTrait { prefix, name, supertraits, generics, .. } = input;
    let Generics { written, where_clause, parameters, arguments, predicates, .. } = generics;
    let plus = (!bounds.is_empty() && !supertraits.is_empty()).then(|| quote!(+));
    let bounds = quote!(#bounds #plus #(#supertraits)*);

    let (attributes, visibility) = prefix.split_at(attributes::len(prefix));
    let copied = attributes::only(attributes, &["cfg", "allow"]);
    let is_deprecated = !attributes::only(attributes, &["deprecated"]).is_empty();
    let deprecated = is_deprecated.then(|| quote!(#[allow(deprecated)]));
    quote! {
        #(#attributes)* #docs
        #(#visibility)* trait #name #written: #bounds #where_clause { #methods }
        #copied #deprecated
        impl<#parameters __Record: ?::core::marker::Sized> #name #arguments for __Record
        where #predicates Self: #bounds {}
    }
}

/// The docs of the fields, as paragraphs of the trait's own.
fn field_docs(record: &RecordType<'_>) -> TokenStream {
    let mut all = TokenStream::new();
    for typed in &record.fields {
        let docs = attributes::only(typed.attributes, &["doc"]);
        if !docs.is_empty() {
            let heading = format!(" Field `{}`:", typed.field.name);
            all.extend(quote!(#[doc = ""] #[doc = #heading] #docs));
        }
    }
    all
}
