//! `structx!` and `args!` as a value or a pattern, and `shapes!`.

use super::{Context, stand_in, update};
use crate::grammar::field::parse_shapes;
use crate::grammar::split;
use crate::grammar::tokens::{is_punct, stream};
use crate::grammar::value::{Value, without_binding_mode};
use crate::shape::MAX_FIELDS;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Error;

/// `structx!`. A struct literal and a struct pattern look alike, so the input is kept as it is.
pub fn value(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.clone().into_iter().collect();
    let value = match Value::parse(&tokens) {
        Ok(value) => value,
        Err(error) => return well_formed_part(context, &tokens, error),
    };
    if let Err(error) = value.check_no_types() {
        return stand_in::type_or_value(error);
    }
    if let Some(base) = value.bases.first() {
        return update::expand(context, &value.fields, base);
    }
    match context.record(&value.shape()) {
        Ok(record) => quote!(#record { #input }),
        Err(error) => well_formed_part(context, &tokens, error),
    }
}

/// Keeps each field that is well formed, so that a pattern still binds its names.
fn well_formed_part(context: &Context<'_>, tokens: &[TokenTree], error: Error) -> TokenStream {
    let mut seen = Vec::new();
    let mut fields = Vec::new();
    for item in split::items(tokens, split::value_end).take(MAX_FIELDS) {
        let attributes = item.chunks(2).take_while(|pair| is_punct(pair.first(), '#')).count();
        let item = item.get(attributes * 2..).unwrap_or_default();
        let is_well_formed = Value::parse(item).is_ok_and(|value| value.fields.len() == 1);
        // A name that is bound twice would be a second error.
        let shorthand = match without_binding_mode(item) {
            [name] => Some(name.to_string()),
            _ => None,
        };
        if is_well_formed && !shorthand.as_ref().is_some_and(|name| seen.contains(name)) {
            seen.extend(shorthand);
            fields.push(stream(item));
        }
    }
    let mistake = stand_in::struct_path(context, error);
    quote!(#mistake { #(#fields),* })
}

/// `shapes!`. The build script has done its work, so only mistakes remain to report.
pub fn shapes(input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    parse_shapes(&tokens).err().map(Error::into_compile_error).unwrap_or_default()
}
