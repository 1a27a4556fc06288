//! The types of inherited fields, and the check that rustc makes of the scanner's word.

use super::{Context, generated_at, label};
use crate::grammar::record_type::Spread;
use crate::grammar::tokens::stream;
use crate::name;
use crate::shape::Shape;
use crate::spread::{Base, Inherited, Layout};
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
        let mut previous = None;
        let with_type = |field| {
            let (field, ty): (&Inherited, _) = (field, self.field_type(field));
            let is_first = previous.replace(field.spread) != Some(field.spread);
            (field, if is_first { self.checked(field.spread, ty) } else { ty })
        };
        self.layout.kept().map(with_type).collect()
    }

    pub fn field_type(&self, field: &Inherited) -> TokenStream {
        let (rt, label) = (self.context.rt(), label(&field.name));
        let base = self.spreads[field.spread].ty;
        // A picked name has a marker if some shape has it, and then the error can print it.
        let is_picked = self.layout.scanned[field.spread].is_none();
        if is_picked && self.context.index.shapes.contains(&self.layout.shape()) {
            let (markers, marker) =
                (self.context.item("__field"), name::ident(&field.name, generated_at(field.span)));
            return quote!(<#(#base)* as #rt::Has<#markers::#marker, #label>>::Found);
        }
        quote!(<#(#base)* as #rt::Field<#label>>::__Value)
    }

    /// `ty`, under the check of each scanned base that gives no field to carry it.
    pub fn with_remaining_checks(&self, ty: TokenStream) -> TokenStream {
        let gives_none = |&spread: &usize| self.layout.kept().all(|field| field.spread != spread);
        (0..self.spreads.len()).filter(gives_none).fold(ty, |ty, spread| self.checked(spread, ty))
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
        let Some(Base { names, .. }) = &self.layout.scanned[spread] else { return ty };
        let rt = self.context.rt();
        let shape = Shape::new(names.iter().map(String::as_str));
        let labels = shape.names().into_iter().map(label).map(|label| quote!(#rt::Label<#label>));
        let labels = tree::type_tokens(&rt, &labels.collect::<Vec<_>>());
        let base = self.spreads[spread].ty;
        quote!(#rt::Checked<#(#base)*, #labels, #ty>)
    }
}
