//! `structx! { a: value, ..base }`.

use super::moved_base::{MovedBase, by_its_type, late_value};
use crate::grammar::error::Result;
use crate::grammar::tokens::generated_at;
use crate::grammar::value::{Value, ValueField};
use crate::model::name;
use crate::support::context::Context;
use crate::support::editor;
use crate::support::output::{local, operand};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::ops::Range;

pub fn expand(context: &Context<'_>, value: &Value<'_>) -> Result<TokenStream> {
    value.check_inert_attributes()?;
    let variables: Vec<Ident> =
        (0..value.fields.len()).map(|at| local(&format!("__value{at}"))).collect();
    // An editor does not check moves.
    let base = MovedBase::of(value.bases[0], &value.fields).filter(|_| !context.is_editor());
    let expression = match base.as_ref().and_then(|base| Some((base, first_move(base)?))) {
        Some((base, first)) => moving_out(context, &value.fields, &variables, base, first),
        None => values_then_base(context, value, &variables),
    };
    Ok(editor::completing(context, value, expression))
}

/// The first value that may move out of the base.
fn first_move(base: &MovedBase) -> Option<usize> {
    // A format string would still name the old `self`.
    let in_string = base.mentions.iter().rposition(|it| it.is_in_string && base.is_self());
    let mut later = in_string.map_or(0, |at| at + 1)..base.mentions.len();
    later.find(|&at| base.mentions[at].fields.iter().any(|(_, may_move)| *may_move))
}

fn checked(context: &Context<'_>, field: &ValueField<'_>, value: TokenStream) -> TokenStream {
    let rt = context.rt();
    if field.field.is_optional { quote!(#rt::optional(#value)) } else { value }
}

/// Runs the values before the base, as a struct literal does, and yet coerces each to the type of
/// its field, which only the base tells.
///
/// rustc evaluates the right side of `=` first, but checks the left side first. So it makes
/// `*(updated = base, updated.a = v0, &mut ()).2 = (v0 = value, ()).1`. With plain statements
/// either `Some(Box::new(x))` would not become an `Option<Box<dyn T>>`, or a value could not read
/// the base. Being one expression also keeps the values' temporaries alive, as a literal does.
fn values_then_base(context: &Context<'_>, value: &Value<'_>, variables: &[Ident]) -> TokenStream {
    let (rt, target, updated) = (context.rt(), local("__target"), local("__updated"));
    let is_const = context.index.is_const_update(context.call(&value.words()));
    let place = |ValueField { field, .. }: &ValueField<'_>| {
        let ident = &field.ident;
        if is_const {
            return quote!(#updated.#ident);
        }
        let (marker, items) = context.marker(&field.name, field.span());
        let spare = name::ident(&field.name, generated_at(field.span()));
        let of = Ident::new("of", generated_at(field.span()));
        quote!(*{
            #items
            struct __Spare { #spare: () }
            #target.place::<#marker, __Spare>().#of(&mut #updated, |__base| &mut __base.#ident)
        })
    };
    let (places, base) = (value.fields.iter().map(place), operand(value.bases[0]));
    let values = value.fields.iter().map(|field| checked(context, field, operand(field.value)));
    if context.is_editor() {
        // An editor checks the right side first, and does not mind the order of evaluation.
        let values = values.zip(places).map(|(value, place)| quote!(#place = #value;));
        return quote!({
            let #target = #rt::Target::NEW;
            let mut #updated = #target.coerce(#base);
            #(#values)*
            #updated
        });
    }
    quote!({
        let #target = #rt::Target::NEW;
        let mut #updated;
        #(let #variables;)*
        #rt::Target::after(
            #target,
            *((#updated = #target.coerce(#base), #(#places = #variables),*), &mut ()).1
                = ((#(#variables = #values),*), ()).1,
            #updated,
        )
    })
}

/// Binds the base anew before the `first` value that may move out of it, and fills its fields again.
fn moving_out(
    context: &Context<'_>,
    fields: &[ValueField<'_>],
    variables: &[Ident],
    base: &MovedBase,
    first: usize,
) -> TokenStream {
    let (rt, variable, rebound) = (context.rt(), &base.variable, base.rebound());
    let names: Vec<&Ident> = fields.iter().map(|it| &it.field.ident).collect();
    let types: Vec<Ident> = (0..fields.len()).map(|at| local(&format!("__type{at}"))).collect();
    let evaluate = |positions: Range<usize>, moved: &[&MovedBase]| -> TokenStream {
        let one = |at: usize| {
            let (field, ty, variable) = (&fields[at], &types[at], &variables[at]);
            let value = checked(context, field, late_value(moved, field.value));
            quote!(#variable = #ty.coerce(#value),)
        };
        positions.map(one).collect()
    };
    let (early, late) = (evaluate(0..first, &[]), evaluate(first..fields.len(), &[base]));
    let mut updated = quote! {
        let mut #rebound = #variable;
        #rt::Target::NEW.after(((#late #(#rebound.#names = #variables,)*), ()).1, #rebound)
    };
    if base.may_be_mutated(&fields[first..], false) {
        let (late, copy) = (evaluate(first..fields.len(), &[]), local("__copy"));
        let in_place = quote! {
            let mut #copy;
            #rt::Target::NEW.after(((#late #copy = #variable, #(#copy.#names = #variables,)*), ()).1, #copy)
        };
        updated = by_its_type(context, quote!(#variable), &fields[first..], [in_place, updated]);
    }
    quote!({
        #(let #types = #rt::Target::of(&#variable.#names);)*
        #(let #variables;)*
        #rt::Target::NEW.after(((#early), ()).1, { #updated })
    })
}
