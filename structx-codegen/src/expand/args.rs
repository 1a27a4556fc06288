//! `args!`.

use super::context::{Context, Home};
use super::output::operand;
use super::{record_value, reshape};
use crate::grammar::error::Error;
use crate::grammar::tokens::generated_at;
use crate::grammar::value::{Value, ValueField};
use crate::model::callee::Callee;
use crate::model::name;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// `args!`. With a bare `..`, or in a crate with no registry, its type comes from the context.
pub fn args(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.clone().into_iter().collect();
    let has_no_registry = matches!(context.home, Home::Nowhere);
    match Value::parse_arguments(&tokens) {
        Ok(value) if value.rest.is_some() || (has_no_registry && value.bases.is_empty()) => {
            let callee = context.index.callee(context.call(&value.words()));
            let literal =
                callee.filter(|_| !has_no_registry).and_then(|it| literal(context, it, &value));
            literal
                .map_or_else(|| reshape::arguments(context, &value), Ok)
                .unwrap_or_else(Error::into_compile_error)
        }
        parsed => record_value::expand(context, parsed, &tokens, input),
    }
}

/// The function's own struct, written out, which is the least to compile. `None` for any mistake.
fn literal(context: &Context<'_>, callee: &Callee, value: &Value<'_>) -> Option<TokenStream> {
    value.check_no_types().and(value.check_inert_attributes()).ok()?;
    let (mut left_out, mut fields) = (callee.shape.fields(), TokenStream::new());
    for ValueField { field, value, .. } in &value.fields {
        let (_, is_optional) = left_out.remove(left_out.iter().position(|it| it.0 == field.name)?);
        // As generated code, or clippy would object to `name: name`.
        let (ident, value) = (name::ident(&field.name, generated_at(field.span())), operand(value));
        let value = match is_optional && !field.is_optional {
            true => {
                quote_spanned!(generated_at(field.span())=> ::core::option::Option::Some(#value))
            }
            false => value,
        };
        fields.extend(quote!(#ident: #value,));
    }
    left_out.iter().all(|(_, is_optional)| *is_optional).then_some(())?;
    let absent = left_out.iter().map(|(name, _)| name::ident(name, Span::call_site()));
    let record = context.record(&callee.shape).ok()?;
    Some(quote!(#record { #fields #(#absent: ::core::option::Option::None,)* }))
}
