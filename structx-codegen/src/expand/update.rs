//! `structx! { a: value, ..base }`.

use super::{Context, generated_at, label, operand};
use crate::grammar::value::ValueField;
use crate::name;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

/// Nests one assignment in the place of the next, with the base innermost. rustc evaluates the
/// right side of `=` first, but checks the left side first. So the values run in the order
/// written and before the base, as in a struct literal, and yet each is coerced to a known type.
pub fn expand(context: &Context<'_>, fields: &[ValueField<'_>], base: &[TokenTree]) -> TokenStream {
    let rt = context.rt();
    let target = Ident::new("__target", Span::mixed_site());
    let updated = Ident::new("__updated", Span::mixed_site());
    let is_const = context.index.is_const_update(context.site);
    let base = operand(base);
    let mut assignments = quote!(#updated = #target.base(#base));
    for ValueField { field, value, .. } in fields.iter().rev() {
        let (ident, value) = (&field.ident, operand(value));
        let place = if is_const {
            quote!(&mut #updated.#ident)
        } else {
            let marker = name::ident(&field.name, generated_at(field.span()));
            let label = label(&field.name);
            quote!({
                struct #marker { #marker: () }
                #target.place::<#marker, #label>().of(&mut #updated, |__base| &mut __base.#ident)
            })
        };
        assignments = quote!(*(#assignments, #place).1 = #value);
    }
    quote!({
        let #target = #rt::Target::NEW;
        let mut #updated;
        #rt::Target::updated(#target, #assignments, #updated)
    })
}
