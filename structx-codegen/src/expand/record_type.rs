//! `Structx!`, closed or open.

use super::context::unknown;
use super::spread::Spreads;
use super::{Context, stand_in};
use crate::grammar::grouping;
use crate::grammar::record_type::RecordType;
use crate::grammar::tokens::{contents, is_word, starts_with_pair, stream};
use crate::grammar::value::Value;
use crate::registry::{bound_name, getter_name};
use crate::shape::Shape;
use crate::spread::Recipe;
use crate::tree;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeMap;
use syn::Result;

/// Each field's type, in name order.
type FieldTypes = BTreeMap<String, TokenStream>;

/// `Structx!`.
pub fn record_type(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens = grouping::types(input);
    let expanded = RecordType::parse(&tokens).and_then(|record| match record.is_open {
        true => bounds(context, &record).map(|bounds| quote!(impl #bounds)),
        false => closed(context, &record),
    });
    expanded.unwrap_or_else(|error| match Value::parse(&tokens) {
        Ok(value) if value.may_be_meant_as_value() => stand_in::type_or_value(error),
        _ => stand_in::ty(error),
    })
}

fn written_types(record: &RecordType<'_>) -> FieldTypes {
    record.fields.iter().map(|typed| (typed.field.name.clone(), stream(typed.ty))).collect()
}

fn apply_spreads<'a>(context: &'a Context<'a>, record: &'a RecordType<'a>) -> Result<Spreads<'a>> {
    let layout = context.layout(&record.spreads, &record.written_names())?;
    Ok(Spreads { context, spreads: &record.spreads, layout })
}

fn all_types(record: &RecordType<'_>, spreads: &Spreads<'_>) -> FieldTypes {
    let mut types = written_types(record);
    types.extend(spreads.field_types().into_iter().map(|(field, ty)| (field.name.clone(), ty)));
    types
}

fn closed(context: &Context<'_>, record: &RecordType<'_>) -> Result<TokenStream> {
    if record.spreads.is_empty() {
        return instance(context, written_types(record));
    }
    let spreads = apply_spreads(context, record)?;
    match spreads.layout.recipe().filter(|recipe| context.index.recipes.contains(recipe)) {
        Some(recipe) => Ok(through_recipe(record, &spreads, &recipe)),
        None => Ok(spreads.with_remaining_checks(instance(context, all_types(record, &spreads))?)),
    }
}

fn instance(context: &Context<'_>, types: FieldTypes) -> Result<TokenStream> {
    let record = context.record(&Shape::new(types.keys().map(String::as_str)))?;
    let types = types.into_values();
    Ok(quote!(#record<#(#types),*>))
}

fn through_recipe(record: &RecordType<'_>, spreads: &Spreads<'_>, recipe: &Recipe) -> TokenStream {
    let Spreads { context, layout, .. } = spreads;
    let mut types = written_types(record);
    let picked = layout.kept().filter(|field| layout.scanned[field.spread].is_none());
    types.extend(picked.map(|field| (field.name.clone(), spreads.picked_type(field))));
    let listed: Vec<_> =
        layout.listed_names().into_iter().filter_map(|name| types.remove(name)).collect();
    let (bases, listed) = (spreads.base_trees(), tree::type_tokens(&context.rt(), &listed));
    let recipe = context.item(&recipe.trait_name());
    quote!(<(#(#bases,)* #listed,) as #recipe>::Output)
}

/// The bounds that ask for these fields.
pub(super) fn bounds(context: &Context<'_>, record: &RecordType<'_>) -> Result<TokenStream> {
    let types = all_types(record, &apply_spreads(context, record)?);
    if !types.keys().all(|name| context.index.open_names.contains(name)) {
        return Err(unknown(&Shape::new(types.keys().map(String::as_str))));
    }
    let rt = context.rt();
    let mut bounds: Vec<TokenStream> = Vec::new();
    for (name, ty) in &types {
        // `impl Trait` can nest in an associated type, and not in a type argument.
        bounds.push(if has_impl_trait(ty.clone()) {
            let getter = context.item(&getter_name(name));
            quote!(#getter<__Value = #ty>)
        } else {
            let bound = context.item(&bound_name(name));
            quote!(#bound<#ty>)
        });
    }
    // A field's accessor must not meet a method of the same name.
    if !["view", "view_mut", "reshape"].iter().any(|method| types.contains_key(*method)) {
        bounds.push(quote!(#rt::Record));
    }
    Ok(quote!(#(#bounds)+*))
}

/// Whether a type holds `impl`, or a macro call that ends in `..` as an open record does.
fn has_impl_trait(ty: TokenStream) -> bool {
    let mut pending: Vec<Vec<TokenTree>> = vec![ty.into_iter().collect()];
    while let Some(tokens) = pending.pop() {
        for (at, token) in tokens.iter().enumerate() {
            let rest = &tokens[at..];
            let ends_open = starts_with_pair(rest, '.', '.')
                && rest[2..].iter().all(|token| matches!(token, TokenTree::Punct(_)));
            if ends_open || is_word(Some(token), "impl") {
                return true;
            }
            if let TokenTree::Group(group) = token {
                pending.push(contents(group));
            }
        }
    }
    false
}
