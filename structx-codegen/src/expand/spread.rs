//! The types of inherited fields, and the check that rustc makes of the scanner's word.

use super::{Context, generated_at, inherited, label};
use crate::grammar::record_type::Spread;
use crate::grammar::tokens::stream;
use crate::name;
use crate::spread::{Inherited, Layout};
use crate::tree;
use proc_macro2::TokenStream;
use quote::quote;

/// The spreads of one type, applied.
pub struct Spreads<'a> {
    pub context: &'a Context<'a>,
    pub spreads: &'a [Spread<'a>],
    pub layout: Layout,
}

impl Spreads<'_> {
    /// The type of each field that is kept. The first from each base carries that base's check.
    pub fn field_types(&self) -> Vec<(&Inherited, TokenStream)> {
        let rt = self.context.rt();
        let mut types = Vec::new();
        for (number, spread) in self.spreads.iter().enumerate() {
            let fields = self.layout.kept().filter(|field| field.spread == number);
            let Some(scanned) = &self.layout.scanned[number] else {
                types.extend(fields.map(|field| (field, self.picked_type(field))));
                continue;
            };
            let shape = scanned.shape();
            let names = shape.names();
            for (earlier, field) in fields.enumerate() {
                let position = names.partition_point(|name| **name < *field.name);
                let ty = inherited::ty(&rt, spread.ty, &field.name, position, names.len());
                types.push((field, if earlier == 0 { self.checked(number, ty) } else { ty }));
            }
        }
        types
    }

    /// The type of a field that the spread lists.
    pub fn picked_type(&self, field: &Inherited) -> TokenStream {
        let (rt, label) = (self.context.rt(), label(&field.name));
        let base = self.spreads[field.spread].ty;
        // A name that a macro supplies has no marker, and then only the error is poorer.
        if !self.context.index.picked_names.contains(&field.name) {
            return quote!(<#(#base)* as #rt::Field<#label>>::__Value);
        }
        let markers = self.context.item("__field");
        let marker = name::ident(&field.name, generated_at(field.span));
        quote!(<#(#base)* as #rt::Has<#markers::#marker, #label>>::Found)
    }

    /// `ty`, under the check of each scanned base that gives no field to carry it.
    pub fn with_remaining_checks(&self, ty: TokenStream) -> TokenStream {
        self.without_fields().fold(ty, |ty, spread| self.checked(spread, ty))
    }

    /// The spreads whose fields are all omitted or replaced.
    pub fn without_fields(&self) -> impl Iterator<Item = usize> {
        (0..self.spreads.len())
            .filter(|&spread| self.layout.kept().all(|field| field.spread != spread))
    }

    /// The tree of field types of each scanned base, checked.
    pub fn base_trees(&self) -> Vec<TokenStream> {
        let rt = self.context.rt();
        let tree = |spread: usize| {
            let base = stream(self.spreads[spread].ty);
            self.checked(spread, quote!(#rt::Values<#base>))
        };
        (0..self.spreads.len()).filter(|&at| self.layout.scanned[at].is_some()).map(tree).collect()
    }

    /// `ty`, if the base has exactly the fields that the scanner found.
    fn checked(&self, spread: usize, ty: TokenStream) -> TokenStream {
        let Some(scanned) = &self.layout.scanned[spread] else { return ty };
        let rt = self.context.rt();
        let shape = scanned.shape();
        let labels = shape.names().into_iter().map(label).map(|label| quote!(#rt::Label<#label>));
        let labels = tree::type_tokens(&rt, &labels.collect::<Vec<_>>());
        let base = self.spreads[spread].ty;
        quote!(#rt::__Checked<#(#base)*, #labels, #ty>)
    }
}
