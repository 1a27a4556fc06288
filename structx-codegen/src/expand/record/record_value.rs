//! `structx!` as a value or a pattern, and `shapes!`.

use super::update;
use crate::grammar::error::{Error, Result};
use crate::grammar::tokens::is_punct;
use crate::grammar::value::{Value, without_binding_mode};
use crate::grammar::{attributes, grouping, split};
use crate::layout::written_order;
use crate::model::shape::MAX_FIELDS;
use crate::support::context::Context;
use crate::support::{editor, stand_in};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

pub fn value(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.clone().into_iter().collect();
    let parsed = context.check_not_on_open_record().and_then(|()| Value::parse(&tokens));
    expand(context, parsed, &tokens, input)
}

pub(crate) fn expand(
    context: &Context<'_>,
    parsed: Result<Value<'_>>,
    tokens: &[TokenTree],
    input: TokenStream,
) -> TokenStream {
    let value = match parsed {
        Ok(value) => value,
        Err(error) => return well_formed_part(context, tokens, error),
    };
    if let Err(error) = value.check_no_types() {
        return stand_in::type_or_value(error);
    }
    if !value.bases.is_empty() {
        return update::expand(context, &value).unwrap_or_else(Error::into_compile_error);
    }
    // A struct literal and a struct pattern look alike, so the input is kept as it is.
    let has_optional = value.fields.iter().any(|written| written.field.is_optional);
    let fields = if has_optional { without_marks(&value) } else { input };
    let shape =
        if context.host.edits_names() { editor::typed_shape(&value) } else { value.shape() };
    let order = || written_order::of_fields(&value.fields);
    match context.record_as_written(&shape, &order) {
        Ok(_) if context.host.has_stale_index() && !context.index.shapes.contains(&shape) => {
            editor::unsaved_literal(context, &value, fields)
        }
        Ok(record) => quote!(#record { #fields }),
        Err(error) => well_formed_part(context, tokens, error),
    }
}

/// The fields as a struct literal has them, without any `?`.
fn without_marks(value: &Value<'_>) -> TokenStream {
    let mut fields = TokenStream::new();
    for field in &value.fields {
        let attributes = field.attributes;
        let value = grouping::expression(field.value);
        let name = (!field.is_shorthand).then_some(&field.field.ident).into_iter();
        fields.extend(quote!(#(#attributes)* #(#name:)* #(#value)*,));
    }
    fields
}

/// Keeps each field that is well formed, so that a pattern still binds its names.
fn well_formed_part(context: &Context<'_>, tokens: &[TokenTree], error: Error) -> TokenStream {
    let mut seen = Vec::new();
    let mut fields = Vec::new();
    for item in split::items(tokens, split::value_end).take(MAX_FIELDS) {
        let item = &item[attributes::len(item)..];
        let Some(value) = Value::parse(item).ok().filter(|value| value.fields.len() == 1) else {
            continue;
        };
        // A name that is bound twice would be a second error.
        let shorthand = match without_binding_mode(item) {
            [name] => Some(name.to_string()),
            [name, mark] if is_punct(Some(mark), '?') => Some(name.to_string()),
            _ => None,
        };
        if !shorthand.as_ref().is_some_and(|name| seen.contains(name)) {
            seen.extend(shorthand);
            fields.push(without_marks(&value));
        }
    }
    let mistake = stand_in::struct_path(context, error);
    quote!(#mistake { #(#fields)* })
}
