//! `Structx!`, closed or open.

use crate::expand::spread::checks::Checks;
use crate::expand::spread::derived::Derived;
use crate::expand::spread::inherited_types::{
    MAX_DOCUMENTED_DEPTH, Spreads, past_a_limit, spelled,
};
use crate::grammar::classify::has_impl_trait;
use crate::grammar::error::{Error, Result};
use crate::grammar::grouping;
use crate::grammar::record_type::RecordType;
use crate::grammar::tokens::stream;
use crate::grammar::value::Value;
use crate::layout::written_order;
use crate::model::base::{BaseField, Usage};
use crate::model::index::Index;
use crate::model::order::Entry;
use crate::model::shape::Shape;
use crate::model::spread_trait::SpreadTrait;
use crate::registry::accessor::{bound_name, getter_name};
use crate::support::context::{Context, unknown};
use crate::support::host::Host;
use crate::support::output::{Placeholders, with_option};
use crate::support::stand_in;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeMap;

/// For each name in order, whether it is optional, and its type without that `Option`.
pub(super) type FieldTypes = BTreeMap<String, (bool, TokenStream)>;

pub fn record_type(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens = grouping::types(input);
    let refuse = |error: Error| match Value::parse(&tokens) {
        Ok(value) if value.may_be_meant_as_value() => stand_in::type_or_value(error),
        _ => stand_in::ty(error),
    };
    let record = match RecordType::parse(&tokens) {
        Ok(record) => record,
        Err(error) => return refuse(error),
    };
    let expanded = if record.is_open {
        all_types(context, &record)
            .and_then(|types| bounds(context, &types, record.bounds))
            .map(|bounds| quote!(impl #bounds))
    } else {
        closed(context, &record)
    };
    expanded.unwrap_or_else(|error| {
        if context.awaits_save(&error) {
            return context.unsaved();
        }
        let own: Vec<TokenStream> = record.fields.iter().map(|field| stream(field.ty)).collect();
        past_a_limit(context, Usage::Spread, &record.spreads, &record.words(), &own, &error)
            .unwrap_or_else(|| refuse(error))
    })
}

pub(super) fn written_types(record: &RecordType<'_>) -> FieldTypes {
    let fields = record.fields.iter();
    fields
        .map(|written| {
            (written.field.name.clone(), (written.field.is_optional, stream(written.ty)))
        })
        .collect()
}

fn apply_spreads<'a>(context: &'a Context<'a>, record: &'a RecordType<'a>) -> Result<Spreads<'a>> {
    let layout =
        context.layout(Usage::Spread, &record.spreads, &record.written(), &record.words())?;
    Ok(Spreads { context, spreads: &record.spreads, layout })
}

pub(super) fn all_types(context: &Context<'_>, record: &RecordType<'_>) -> Result<FieldTypes> {
    record.without.refuse("a trait is no type of its own")?;
    Ok(with_inherited(record, &apply_spreads(context, record)?))
}

fn with_inherited(record: &RecordType<'_>, spreads: &Spreads<'_>) -> FieldTypes {
    let mut types = written_types(record);
    let inherited = spreads.field_types().into_iter();
    types.extend(
        inherited.map(|(inherited, ty)| {
            (inherited.field.name.clone(), (inherited.field.is_optional, ty))
        }),
    );
    types
}

fn closed(context: &Context<'_>, record: &RecordType<'_>) -> Result<TokenStream> {
    if record.spreads.is_empty() {
        let order = || written_order::of_fields(&record.fields);
        return instance(context, written_types(record), &order);
    }
    let spreads = apply_spreads(context, record)?;
    let order = || written_order::of_record(record, &spreads.layout);
    let Index { spread_traits, editor_spread_traits, .. } = context.index;
    let is_defined = |spread_trait: &SpreadTrait| {
        spread_traits.contains(spread_trait)
            || (context.host.has_stale_index() && editor_spread_traits.contains(spread_trait))
    };
    let is_for_reading = context.is_documenting() && spreads.layout.depth() <= MAX_DOCUMENTED_DEPTH;
    let spread_trait = spreads.layout.spread_trait().filter(is_defined);
    let ty = match spread_trait.filter(|_| !is_for_reading) {
        _ if !context.host.has_stale_index() && spreads.layout.is_spelled(&record.spreads) => {
            let mut types = written_types(record);
            let entry =
                |field: &BaseField| (field.name.clone(), (field.is_optional, spelled(field)));
            types.extend(spreads.layout.kept().map(|inherited| entry(&inherited.field)));
            spreads.with_spelling_checked(instance(context, types, &order)?)
        }
        Some(spread_trait) => {
            context.record(&spreads.layout.shape())?;
            through_spread_trait(record, &spreads, &spread_trait)
        }
        None => spreads.with_remaining_checks(instance(
            context,
            with_inherited(record, &spreads),
            &order,
        )?),
    };
    Ok(Checks::of_spreads(&spreads, &Derived::record(context, &record.without)).around(context, ty))
}

fn instance(
    context: &Context<'_>,
    types: FieldTypes,
    order: &dyn Fn() -> Vec<Entry>,
) -> Result<TokenStream> {
    let shape = Shape::of(types.iter().map(|(name, typed)| (name.as_str(), typed.0)));
    let record = context.record_as_written(&shape, order)?;
    let types = types.values().map(|(_, ty)| ty);
    Ok(quote!(#record<#(#types),*>))
}

fn through_spread_trait(
    record: &RecordType<'_>,
    spreads: &Spreads<'_>,
    spread_trait: &SpreadTrait,
) -> TokenStream {
    let Spreads { context, layout, .. } = spreads;
    let mut types = written_types(record);
    let mut placeholders = Placeholders::default();
    let written = layout.written().filter_map(|field| types.remove(&field.name));
    let written = context.type_tree(written.map(|(_, ty)| placeholders.add(ty)));
    let written = placeholders.fill(&written);
    let bases = (0..layout.bases.len()).map(|spread| spreads.checked_base(spread));
    let spread_trait = context.item(&spread_trait.trait_name());
    quote!(<(#(#bases,)* #written,) as #spread_trait>::Output)
}

/// The bounds that ask for these fields, and then the `further` ones.
pub(super) fn bounds(
    context: &Context<'_>,
    types: &FieldTypes,
    further: &[TokenTree],
) -> Result<TokenStream> {
    if !types.keys().all(|name| context.index.open_names.contains(name)) {
        return Err(unknown(&Shape::new(types.keys().map(String::as_str))));
    }
    let rt = context.rt();
    let mut bounds: Vec<TokenStream> = Vec::new();
    for (name, ty) in types {
        let ty = with_option(ty);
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
        bounds.push(if context.host == Host::Compiler {
            quote!(#rt::Record_use_view_for_fields)
        } else {
            quote!(#rt::Record)
        });
    }
    bounds.extend((!further.is_empty()).then(|| stream(further)));
    Ok(quote!(#(#bounds)+*))
}
