//! The types of inherited fields, and the check that rustc makes of the scanner's word.

use super::context::Context;
use super::output::{label, type_tree};
use crate::grammar::spread::Spread;
use crate::grammar::tokens::{generated_at, stream};
use crate::layout::record::{Inherited, Layout};
use crate::model::name;
use crate::registry::names::FIELD_MODULE;
use proc_macro2::TokenStream;
use quote::quote;

/// The spreads of one type, applied.
pub struct Spreads<'a> {
    pub context: &'a Context<'a>,
    pub spreads: &'a [Spread<'a>],
    pub layout: Layout,
}

impl Spreads<'_> {
    /// The [`Self::projection`] of each field that is kept. The first from each base carries that
    /// base's check.
    pub fn field_types(&self) -> Vec<(&Inherited, TokenStream)> {
        let mut previous = None;
        let mut typed =
            |field: &Inherited| match previous.replace(field.spread) == Some(field.spread) {
                true => self.projection(field),
                false => self.checked(field.spread, self.projection(field)),
            };
        self.layout.kept().map(|field| (field, typed(field))).collect()
    }

    /// The type of a base's field or, if it is optional there, the type inside.
    pub fn projection(&self, inherited: &Inherited) -> TokenStream {
        let (rt, name) = (self.context.rt(), &inherited.field.name);
        let base = self.spreads[inherited.spread].ty;
        let is_checked = self.layout.bases[inherited.spread].scanned().is_some();
        // A name that a macro supplies has no marker, and then only the error is poorer.
        let ty = if is_checked || !self.context.index.names.contains(name) {
            let label = label(&rt, name);
            quote!(<#(#base)* as #rt::Field<#label>>::__Value)
        } else {
            let markers = self.context.item(FIELD_MODULE);
            let marker = name::ident(name, generated_at(inherited.span));
            quote!(#rt::Found<#(#base)*, #markers::#marker>)
        };
        if inherited.was_optional { quote!(#rt::Present<#ty>) } else { ty }
    }

    /// `ty`, under the check of each scanned base that gives no field to carry it.
    pub fn with_remaining_checks(&self, ty: TokenStream) -> TokenStream {
        (0..self.spreads.len())
            .filter(|&spread| self.layout.kept().all(|field| field.spread != spread))
            .fold(ty, |ty, spread| self.checked(spread, ty))
    }

    /// The tree of field types of each scanned base, checked.
    pub fn base_trees(&self) -> Vec<TokenStream> {
        let rt = self.context.rt();
        let tree = |spread: usize| {
            let base = stream(self.spreads[spread].ty);
            self.checked(spread, quote!(#rt::Values<#base>))
        };
        let scanned =
            (0..self.spreads.len()).filter(|&at| self.layout.bases[at].scanned().is_some());
        scanned.map(tree).collect()
    }

    /// `ty`, if the base has exactly the fields that the scanner found.
    pub fn checked(&self, spread: usize, ty: TokenStream) -> TokenStream {
        let Some(scanned) = self.layout.bases[spread].scanned() else { return ty };
        let (rt, shape) = (self.context.rt(), scanned.shape());
        let labels = shape.names().into_iter().map(|name| label(&rt, name));
        let labels = type_tree(&rt, &labels.collect::<Vec<_>>());
        let base = self.spreads[spread].ty;
        quote!(#rt::__Checked<#(#base)*, #labels, #ty>)
    }
}
