//! `reshape!`.

use super::{Context, generated_at, label, operand};
use crate::grammar::reshape::split_target;
use crate::grammar::tokens::{is_punct, is_word, unwrapped};
use crate::grammar::value::{Value, ValueField};
use crate::name;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

/// `reshape!`.
pub fn reshape(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    expand(&context.rt(), &tokens).unwrap_or_else(Error::into_compile_error)
}

fn expand(rt: &TokenStream, tokens: &[TokenTree]) -> Result<TokenStream> {
    let (target_type, fields) = split_target(tokens)?;
    let value = Value::parse_with_any_bases(&fields)?;
    let target = Ident::new("__target", Span::mixed_site());
    let watchdog = Ident::new("__watchdog", Span::mixed_site());
    let pinned = pin(rt, target_type);
    let written = written(rt, &target, &value.fields);
    let open = |base: &&[TokenTree]| {
        let movable = Ident::new("movable", generated_at(base[0].span()));
        let base = operand(base);
        quote!(#rt::Owned::new(#rt::Base(#base).#movable()))
    };
    let bases = match &value.bases[..] {
        [] => quote!(#rt::NoBase),
        [only] => open(only),
        several => {
            let list = several
                .iter()
                .map(open)
                .rfold(quote!(#rt::NoBase), |rest, base| quote!((#base, #rest)));
            quote!(#rt::Several(#list, #watchdog))
        }
    };
    Ok(quote!({
        use #rt::MovableBase as _;
        let (#target, #watchdog) = (#pinned, 0);
        #rt::Target::build(#target, #written, #bases, #watchdog)
    }))
}

fn pin(rt: &TokenStream, target: &[TokenTree]) -> TokenStream {
    let plain = unwrapped(target);
    let is_bare_path = plain
        .iter()
        .all(|token| matches!(token, TokenTree::Ident(_)) || is_punct(Some(token), ':'));
    if is_bare_path && !is_word(plain.first(), "_") {
        quote!(#rt::Target::matching(|__target| { let #(#plain)* { .. } = *__target; }))
    } else {
        quote!(#rt::Target::<#(#target)*>::NEW)
    }
}

/// The written fields as a balanced tree, in their order.
fn written(rt: &TokenStream, target: &Ident, fields: &[ValueField<'_>]) -> TokenStream {
    match fields {
        [] => quote!(()),
        [ValueField { field, value, .. }] => {
            let (span, value) = (generated_at(field.span()), operand(value));
            let (marker, label) = (name::ident(&field.name, span), label(&field.name));
            // The marker has a block of its own, so that it hides no name from the value.
            quote_spanned!(span=> { enum #marker {} #target.blank::<#marker, #label>() }.write(#value))
        }
        _ => {
            let (left, right) = fields.split_at(fields.len() / 2);
            let (left, right) = (written(rt, target, left), written(rt, target, right));
            quote!(#rt::Fork(#left, #right))
        }
    }
}
