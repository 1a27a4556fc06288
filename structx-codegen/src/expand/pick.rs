//! `pick!`.

use super::Context;
use crate::grammar::grouping;
use crate::grammar::pick::{Pick, Picked};
use crate::grammar::tokens::{self, is_punct, stream, unwrapped};
use crate::name;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

/// `pick!`.
pub fn pick(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    expand(context, &tokens).unwrap_or_else(Error::into_compile_error)
}

fn expand(context: &Context<'_>, tokens: &[TokenTree]) -> Result<TokenStream> {
    let pick = Pick::parse(tokens)?;
    let record = context.record(&pick.shape())?;
    let from = |base: TokenStream| {
        let field = |Picked { field, borrow, path }: &Picked<'_>| {
            let name = &field.ident;
            quote!(#name: #(#borrow)* #base.#(#path)*)
        };
        let fields = pick.fields.iter().map(field);
        quote!(#record { #(#fields),* })
    };
    let base_tokens = grouping::expression(pick.base);
    let base = stream(&base_tokens);
    if pick.fields.len() == 1 || is_path(&base_tokens) {
        return Ok(from(quote!((#base))));
    }

    // The base must be evaluated once, so it is bound, in the way that moves the least.
    let plain = unwrapped(&base_tokens);
    let borrow = match pick.fields.iter().any(|picked| picked.borrow.len() == 2) {
        true => quote!(&mut),
        false => quote!(&),
    };
    let moves = pick.fields.iter().any(|picked| picked.borrow.is_empty());
    let is_element = plain.len() > 1 && tokens::group(plain.last(), Delimiter::Bracket).is_some();
    let is_member = plain.len() > 2 && is_punct(plain.get(plain.len() - 2), '.');
    let rt = context.rt();
    let bound = if is_element || is_punct(plain.first(), '*') || (is_member && !moves) {
        quote!(#borrow (#base))
    } else if moves {
        base
    } else {
        quote!(#rt::Temporary::new(#base).lend())
    };
    let variable = Ident::new("__base", Span::mixed_site());
    let record = from(quote!(#variable));
    Ok(quote!(match (#bound) { mut #variable => #record }))
}

/// Whether the base is a variable or a field path, perhaps behind `*`: a place with no effects.
fn is_path(base: &[TokenTree]) -> bool {
    let mut tokens = unwrapped(base);
    loop {
        let stars = tokens.iter().take_while(|token| is_punct(Some(token), '*')).count();
        tokens.drain(..stars);
        let Some(inner) = tokens::group(tokens.first(), Delimiter::Parenthesis) else { break };
        let inner = unwrapped(&tokens::contents(inner));
        tokens.splice(..1, inner);
    }
    let is_part = |token: &TokenTree| match token {
        TokenTree::Ident(word) => !name::is_keyword(&word.to_string()),
        TokenTree::Literal(_) => true,
        other => is_punct(Some(other), '.') || is_punct(Some(other), ':'),
    };
    matches!(tokens.first(), Some(TokenTree::Ident(_)))
        && tokens.iter().all(is_part)
        && !(0..tokens.len()).any(|at| tokens::starts_with_pair(&tokens[at..], '.', '.'))
}
