//! `args!`.

use crate::expand::record::{record_value, reshape};
use crate::grammar::classify::cannot_be_pattern;
use crate::grammar::error::Error;
use crate::grammar::tokens::{error, generated_at};
use crate::grammar::value::{Value, ValueField};
use crate::model::callee::Callee;
use crate::model::name;
use crate::model::name::quoted;
use crate::model::shape::Shape;
use crate::support::context::{Context, Home};
use crate::support::output::operand;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// Expands `args!`. It has its function's type where the build script is sure of the function. Otherwise,
/// with a bare `..` or in a crate with no registry, its type comes from the context.
pub fn args(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.clone().into_iter().collect();
    let has_no_registry = matches!(context.home, Home::Nowhere);
    let value = match Value::parse_arguments(&tokens) {
        Ok(value) if value.bases.is_empty() => value,
        Ok(value) => {
            let message = "`args!` takes no base; write `structx!` for an update, or `reshape!(_ { …, ..base })`";
            return error(value.bases[0], message).into_compile_error();
        }
        parsed => return record_value::expand(context, parsed, &tokens, input),
    };
    let callee = context.index.callee(context.call(&value.words()));
    let callee = callee.filter(|callee| value.rest.is_some() || callee.shape != value.shape());
    if let Some(error) = callee.and_then(|callee| wrong_names(callee, &value, &tokens)) {
        return error.into_compile_error();
    }
    if let Some(literal) =
        callee.filter(|_| !has_no_registry).and_then(|callee| literal(context, callee, &value))
    {
        return literal;
    }
    let has_rest = value.rest.is_some() || callee.is_some() || leaves_out_defaults(context, &value);
    if has_rest || has_no_registry {
        return reshape::arguments(context, &value, has_rest)
            .unwrap_or_else(Error::into_compile_error);
    }
    record_value::expand(context, Ok(value), &tokens, input)
}

/// Whether a call that has no position is to be read as if it ended in `..`.
fn leaves_out_defaults(context: &Context<'_>, value: &Value<'_>) -> bool {
    let words = value.words();
    if !context.host.has_stale_index() {
        return context.index.partial_args.get(&words) == Some(&true);
    }
    // An editor may guess: the context's type is at worst unknown, which shows no error.
    let shape = value.shape();
    let mut callees = context.index.callees.get(&words).into_iter().flatten();
    let fills = |other: &Shape| other.has_optional() && other.accepts(&shape);
    let is_expression = value.fields.iter().any(|field| cannot_be_pattern(field.value));
    callees.any(|callee| callee.shape != shape)
        || ((is_expression || value.fields.is_empty()) && context.index.shapes.iter().any(fills))
}

/// The error for the first name that the function lacks, or else for those that the call does.
fn wrong_names(callee: &Callee, value: &Value<'_>, tokens: &[TokenTree]) -> Option<Error> {
    let function = &callee.function;
    let parameters = callee.shape.fields();
    let given = || value.fields.iter().map(|field| &field.field);
    let left_out =
        || parameters.iter().filter(|parameter| given().all(|field| field.name != parameter.0));
    if let Some(unknown) =
        given().find(|field| parameters.iter().all(|parameter| parameter.0 != field.name))
    {
        let advice = match name::nearest(&unknown.name, left_out().map(|parameter| parameter.0)) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None if parameters.is_empty() => "it takes none".into(),
            None => format!("its parameters are {}", quoted(callee.shape.names())),
        };
        let message = format!("`{function}` has no parameter `{}`; {advice}", unknown.name);
        return Some(Error::new(unknown.span(), message));
    }
    let missing: Vec<&str> =
        left_out().filter(|parameter| !parameter.1).map(|parameter| parameter.0).collect();
    let (noun, them) = if missing.len() == 1 { ("argument", "it") } else { ("arguments", "them") };
    let names = quoted(missing.iter().copied());
    let message = format!("this call of `{function}` lacks the {noun} {names}; add {them}");
    (!missing.is_empty()).then(|| error(tokens, message))
}

/// The function's own struct, written out, which is the least to compile. `None` for any mistake.
fn literal(context: &Context<'_>, callee: &Callee, value: &Value<'_>) -> Option<TokenStream> {
    value.check_no_types().and(value.check_inert_attributes()).ok()?;
    let mut left_out = callee.shape.fields();
    let mut fields = TokenStream::new();
    for ValueField { field, value, .. } in &value.fields {
        let (_, is_optional) =
            left_out.remove(left_out.iter().position(|parameter| parameter.0 == field.name)?);
        // As generated code, or clippy would object to `name: name`.
        let ident = name::ident(&field.name, generated_at(field.span()));
        let value = operand(value);
        let value = if is_optional && !field.is_optional {
            quote_spanned!(generated_at(field.span())=> ::core::option::Option::Some(#value))
        } else {
            value
        };
        fields.extend(quote!(#ident: #value,));
    }
    let absent = left_out.iter().map(|(name, _)| name::ident(name, Span::call_site()));
    let record = context.record(&callee.shape).ok()?;
    Some(quote!(#record { #fields #(#absent: ::core::option::Option::None,)* }))
}
