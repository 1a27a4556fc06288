//! `pick!`.

use crate::grammar::error::{Error, Result};
use crate::grammar::grouping;
use crate::grammar::pick::{Pick, Picked};
use crate::grammar::place::is_path;
use crate::grammar::tokens::{self, is_punct, stream, unwrapped};
use crate::layout::written_order;
use crate::model::name;
use crate::support::context::Context;
use crate::support::editor;
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

pub fn pick(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    expand(context, &tokens).unwrap_or_else(Error::into_compile_error)
}

fn expand(context: &Context<'_>, tokens: &[TokenTree]) -> Result<TokenStream> {
    let pick = Pick::parse(tokens)?;
    context.check_not_on_open_record()?;
    let shape = pick.shape();
    let order = || written_order::of_fields(&pick.fields);
    let record = context.record_as_written(&shape, &order)?;
    let from = |base: TokenStream| {
        let field = |Picked { field, borrow, path }: &Picked<'_>| {
            // An editor must take the user's token for the base's field alone.
            let own =
                context.host.edits_names().then(|| name::ident(&field.name, Span::call_site()));
            let name = own.as_ref().unwrap_or(&field.ident);
            quote!(#name: #(#borrow)* #base.#(#path)*)
        };
        let fields = pick.fields.iter().map(field);
        if context.host.edits_names() {
            in_editor(context, &pick, &base, quote!(#(#fields),*))
        } else {
            quote!(#record { #(#fields),* })
        }
    };
    let base_tokens = grouping::expression(pick.base);
    let base = stream(&base_tokens);
    if pick.fields.len() == 1 || is_path(&base_tokens) {
        return Ok(from(quote!((#base))));
    }

    // The base must be evaluated once, so it is bound, in the way that moves the least.
    let plain = unwrapped(&base_tokens);
    let borrow = if pick.fields.iter().any(|picked| picked.borrow.len() == 2) {
        quote!(&mut)
    } else {
        quote!(&)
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

/// The record, after an [`editor::member_of`] for each field.
fn in_editor(
    context: &Context<'_>,
    pick: &Pick<'_>,
    base: &TokenStream,
    fields: TokenStream,
) -> TokenStream {
    let member = |picked: &Picked<'_>| {
        let (before, last) = picked.path.split_at(picked.path.len() - 1);
        let before = &before[..before.len().saturating_sub(1)];
        let dot = (!before.is_empty()).then(|| quote!(.));
        editor::member_of(context, quote!(#base #dot #(#before)*), tokens::variable(last).as_ref())
    };
    let members = pick.fields.iter().map(member);
    let shape = pick.shape();
    let record = match context.record(&shape) {
        Ok(record) if context.index.shapes.contains(&shape) => quote!(#record { #fields }),
        _ => editor::provisional(context, &shape, fields),
    };
    let position = Literal::usize_unsuffixed(pick.fields.len());
    quote!((#(#members,)* #record,).#position)
}
