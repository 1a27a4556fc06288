//! `structx! { a: value, ..base }`.

use super::{Context, generated_at, label, operand};
use crate::grammar::value::ValueField;
use crate::name;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// rustc evaluates the right side of `=` first, but checks the left side first. So with the values
/// on the right, and the base and the assignments on the left, the values run in the order written
/// and before the base, as in a struct literal, and yet each is coerced to a known type.
pub fn expand(context: &Context<'_>, fields: &[ValueField<'_>], base: &[TokenTree]) -> TokenStream {
    let rt = context.rt();
    let target = Ident::new("__target", Span::mixed_site());
    let updated = Ident::new("__updated", Span::mixed_site());
    let is_const = context.index.is_const_update(context.site);
    let place = |ValueField { field, .. }: &ValueField<'_>| {
        let ident = &field.ident;
        if is_const {
            return quote!(#updated.#ident);
        }
        let (marker, label) =
            (name::ident(&field.name, generated_at(field.span())), label(&field.name));
        quote!(*{
            struct #marker { #marker: () }
            #target.place::<#marker, #label>().of(&mut #updated, |__base| &mut __base.#ident)
        })
    };
    let variable = |at: usize| format_ident!("__value{at}", span = Span::mixed_site());
    let variables: Vec<Ident> = (0..fields.len()).map(variable).collect();
    let (places, base) = (fields.iter().map(place), operand(base));
    let values = fields.iter().map(|field| operand(field.value));
    quote!({
        let #target = #rt::Target::NEW;
        let mut #updated;
        #(let #variables;)*
        #rt::Target::updated(
            #target,
            *((#updated = #target.base(#base), #(#places = #variables),*), &mut ()).1
                = ((#(#variables = #values),*), ()).1,
            #updated,
        )
    })
}
