//! `#[named_args]`.

use super::{Context, stand_in};
use crate::grammar::named_args::{Parameters, find_parameters};
use crate::grammar::tokens::{enclosed, error, is_punct, is_word, stream, unwrapped};
use crate::grammar::{grouping, split};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

/// `#[named_args]`. Only the parameter list changes, so the body is never read.
pub fn named_args(context: &Context<'_>, options: TokenStream, item: TokenStream) -> TokenStream {
    let mut tokens = unwrapped_item(item.clone());
    let (at, list) = match find_parameters(&tokens) {
        Ok(found) => found,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    let has_body = !is_punct(tokens.last(), ';');
    let options: Vec<TokenTree> = options.into_iter().collect();
    let parameters = match options.is_empty() {
        true => one_parameter(context, &grouping::types(list.iter().cloned()), has_body),
        false => Err(error(&options, "`#[named_args]` takes no options; remove these")),
    };
    let parameters = parameters.unwrap_or_else(|error| {
        if has_body {
            // The body would miss its parameters.
            tokens.pop();
            tokens.extend(quote!({ ::core::unreachable!() }));
        }
        any_argument(&list, error)
    });
    tokens[at] = enclosed(Delimiter::Parenthesis, parameters, tokens[at].span());
    grouping::types(tokens).into_iter().collect()
}

/// The item's tokens, also when `macro_rules!` passed it on as one fragment.
fn unwrapped_item(item: TokenStream) -> Vec<TokenTree> {
    let tokens: Vec<TokenTree> = item.into_iter().collect();
    if find_parameters(&tokens).is_ok() { tokens } else { unwrapped(&tokens) }
}

fn one_parameter(context: &Context<'_>, list: &[TokenTree], has_body: bool) -> Result<TokenStream> {
    let mut parameters = Parameters::parse(list)?;
    let record = context.record(&parameters.shape())?;
    let receiver = parameters.receiver.map(stream).into_iter();
    let bindings = parameters.named.iter().map(|parameter| stream(parameter.binding));
    // Only a function with a body may have a pattern.
    let pattern = if has_body { quote!(#record { #(#bindings),* }) } else { quote!(args) };
    parameters.named.sort_by(|left, right| left.field.name.cmp(&right.field.name));
    let types = parameters.named.iter().map(|parameter| stream(parameter.ty));
    Ok(quote!(#(#receiver,)* #pattern: #record<#(#types),*>))
}

/// One parameter that accepts whatever the callers pass.
fn any_argument(list: &[TokenTree], error: Error) -> TokenStream {
    let first = split::items(list, split::type_end).next();
    let is_receiver = |item: &&[TokenTree]| item.iter().any(|token| is_word(Some(token), "self"));
    let receiver = first.filter(is_receiver).map(stream).into_iter();
    let mistake = stand_in::ty(error);
    quote!(#(#receiver,)* _: #mistake)
}
