//! `reshape!`, and `args!` where its type comes from the context.

use super::moved_base::{MovedBase, late_value};
use crate::grammar::error::{Error, Result};
use crate::grammar::reshape::split_target;
use crate::grammar::tokens::{generated_at, is_punct, is_word, unwrapped};
use crate::grammar::value::{Value, ValueField};
use crate::support::context::Context;
use crate::support::editor;
use crate::support::output::{balanced, local, operand};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub fn reshape(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let expand = |(target, fields): (&[TokenTree], Vec<TokenTree>)| {
        Call::new(context, &Value::parse_with_any_bases(&fields)?).expand(target)
    };
    split_target(&tokens).and_then(expand).unwrap_or_else(Error::into_compile_error)
}

/// `args!`, as `reshape!(_ { … })`. With `has_rest`, it is read as if it ended in `..`.
pub(crate) fn arguments(
    context: &Context<'_>,
    value: &Value<'_>,
    has_rest: bool,
) -> Result<TokenStream> {
    value.check_no_types()?;
    Call { has_rest, ..Call::new(context, value) }
        .expand(&[Ident::new("_", Span::call_site()).into()])
}

pub(super) struct Call<'a> {
    pub context: &'a Context<'a>,
    pub value: &'a Value<'a>,
    pub rt: TokenStream,
    pub target: Ident,
    /// Whether the optional fields that are not written are absent.
    has_rest: bool,
}

impl<'a> Call<'a> {
    fn new(context: &'a Context<'a>, value: &'a Value<'a>) -> Self {
        Self {
            context,
            value,
            rt: context.rt(),
            target: local("__target"),
            has_rest: value.rest.is_some(),
        }
    }

    fn expand(&self, target_type: &[TokenTree]) -> Result<TokenStream> {
        let Self { context, value, rt, target, .. } = self;
        value.check_inert_attributes()?;
        let pinned = pin(rt, target_type);
        let built = match self.moves(target_type) {
            Some(moves) => self.moving_out(&moves),
            None if value.bases.is_empty() => self.filled(),
            None => {
                let bases = value.bases.iter().map(|base| self.source(base, &[])).collect();
                self.build(self.written(&value.fields, &[], &[]), bases)
            }
        };
        let import = (!value.bases.is_empty()).then(|| quote!(use #rt::MovableBase as _;));
        let expression = quote!({ #import let #target = #pinned; #built });
        Ok(editor::completing(context, value, expression))
    }

    /// See the module `filling` of `structx-core`.
    fn filled(&self) -> TokenStream {
        let Self { rt, target, has_rest, value, .. } = self;
        let slots = local("__slots");
        let values = local("__values");
        let draft = local("__draft");
        // As calls, these structs would give each error twice.
        let for_slot = |ValueField { field, value, .. }: &ValueField<'_>| {
            let span = generated_at(field.span());
            let value = operand(value);
            let (marker, items) = self.context.marker(&field.name, field.span());
            let target = Ident::new("__target", target.span().located_at(span));
            if field.is_optional {
                let blank = quote_spanned!(span=> { #items #target.blank::<#marker, ()>() });
                return quote_spanned!(span=> #rt::ForOption { 0: #blank, 1: #value });
            }
            let place =
                quote_spanned!(span=> __Place::<#marker, _, _> { 0: #target, 1: [], 2: [] });
            quote_spanned!(span=> #rt::ForSlot { 0: #slots, 1: { #items #place.2 }, 2: #value })
        };
        let put = |(at, ValueField { field, .. }): (usize, &ValueField<'_>)| {
            let method = if field.is_optional { "put_option" } else { "put" };
            let method = Ident::new(method, generated_at(field.span()));
            let at = Literal::usize_unsuffixed(at);
            quote!(#draft.#method(#values.#at))
        };
        let made = value.fields.iter().map(for_slot);
        let given = balanced(&value.fields.iter().enumerate().map(put).collect::<Vec<_>>());
        quote! {
            use #rt::Place as __Place;
            let #slots = ::core::marker::PhantomData;
            #rt::Target::filled(#target, #slots, match (#(#made,)*) {
                #values => {
                    let mut #draft = #rt::Draft::EMPTY;
                    let _ = #rt::Checked::<#has_rest, _, _, _> { 0: #target, 1: #given, 2: 0 };
                    #draft
                }
            })
        }
    }

    pub fn build(&self, written: TokenStream, mut bases: Vec<TokenStream>) -> TokenStream {
        let Self { rt, target, .. } = self;
        match bases.len() {
            1 => {
                let base = bases.remove(0);
                quote!(#rt::Target::coerce(#target, #rt::Parts(#target, #written, #base).reshaped()))
            }
            _ => {
                let marker = local("__progress");
                let list =
                    bases.iter().rfold(quote!(()), |rest, base| quote!(#rt::Fork(#base, #rest)));
                quote! {
                    let #marker = 0;
                    #rt::merged(#target, #written, #rt::Several(#list, #marker), #marker)
                }
            }
        }
    }

    pub fn source(&self, base: &[TokenTree], moved: &[&MovedBase]) -> TokenStream {
        let movable = Ident::new("movable", generated_at(base[0].span()));
        let rt = &self.rt;
        let base = late_value(moved, base);
        quote!(#rt::IntoSource::into_source(#rt::Base(#base).#movable()))
    }

    /// The written fields as a balanced tree, which an early return drops from the last to the first.
    /// They run after `moved` are bound.
    /// `sides` lead to this tree from that of all written fields.
    pub fn written(
        &self,
        fields: &[ValueField<'_>],
        moved: &[&MovedBase],
        sides: &[bool],
    ) -> TokenStream {
        let Self { rt, target, .. } = self;
        match fields {
            [] => quote!(()),
            [ValueField { field, value, .. }] => {
                let span = generated_at(field.span());
                let value = late_value(moved, value);
                let (marker, items) = self.context.marker(&field.name, field.span());
                let write =
                    Ident::new(if field.is_optional { "write_option" } else { "write" }, span);
                let path = sides.iter().rfold(quote!(#rt::Here), |path, &is_right| {
                    if is_right { quote!(#rt::Right<#path>) } else { quote!(#rt::Left<#path>) }
                });
                // The marker has a block of its own, so that it hides no name from the value.
                quote_spanned!(span=> { #items #target.blank::<#marker, #path>() }.#write(#value))
            }
            _ => {
                let (left, right) = fields.split_at(fields.len() / 2);
                let half = |fields, side| self.written(fields, moved, &[sides, &[side]].concat());
                let left = half(left, false);
                let right = half(right, true);
                quote!(#rt::SlotFork { first: #left, second: #right })
            }
        }
    }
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
