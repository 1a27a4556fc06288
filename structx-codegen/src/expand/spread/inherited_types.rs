//! The types of inherited fields, and the check that rustc makes of what the scanner found.

use crate::grammar::spread::Spread;
use crate::grammar::tokens::{generated_at, stream};
use crate::layout::record::{Inherited, Layout};
use crate::model::base::{Base, BaseField};
use crate::model::name;
use crate::registry::names::FIELD_MODULE;
use crate::support::context::Context;
use crate::support::output::lex;
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeMap;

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
        let mut typed = |field: &Inherited| {
            if previous.replace(field.spread) == Some(field.spread) {
                self.projection(field)
            } else {
                self.checked(field.spread, self.projection(field))
            }
        };
        self.layout.kept().map(|field| (field, typed(field))).collect()
    }

    /// The type of a base's field or, if it is optional there, the type inside.
    pub fn projection(&self, inherited: &Inherited) -> TokenStream {
        let rt = self.context.rt();
        let name = &inherited.field.name;
        let base = self.spreads[inherited.spread].ty;
        let is_checked = self.layout.bases[inherited.spread].scanned().is_some();
        // A name that a macro supplies has no marker, and then only the error is poorer.
        let ty = if self.context.is_documenting() {
            let markers = self.context.item(FIELD_MODULE);
            let marker = name::ident(name, generated_at(inherited.span));
            quote!(#rt::FieldOf<#(#base)*, #markers::#marker>)
        } else if is_checked || !self.context.index.names.contains(name) {
            let label = lex(&self.context.label(name));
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

    /// Tells this `#[extends]` from another on the same struct.
    pub fn hash(&self) -> u128 {
        let bases = self.spreads.iter().map(|base| stream(base.ty).to_string());
        let names = self.layout.fields.iter().map(|field| field.name.clone());
        name::hash(&bases.chain(names).collect::<String>())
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
        let scanned = self.layout.bases[spread].scanned();
        let Some(scanned) = scanned.filter(|_| !self.context.is_documenting()) else { return ty };
        let rt = self.context.rt();
        let labels = self.labels(scanned);
        let base = self.spreads[spread].ty;
        let found = quote!(#rt::LabelsOf<#(#base)*>);
        match cfg_check(self.context, &self.spreads[spread], scanned, &labels, &found) {
            Some(check) => quote!(#rt::WithCheck<#ty, #check>),
            None => quote!(#rt::__Checked<#(#base)*, #labels, #ty>),
        }
    }

    /// `ty`, beside a check of each base's names and of the types that were [`spelled`] from it.
    pub fn with_spelling_checked(&self, mut ty: TokenStream) -> TokenStream {
        let rt = self.context.rt();
        for (spread, base) in self.layout.bases.iter().enumerate() {
            let Some(scanned) = base.scanned().filter(|_| !self.context.is_documenting()) else {
                continue;
            };
            let kept = self.layout.kept().filter(|inherited| inherited.spread == spread);
            let kept: BTreeMap<&str, &Inherited> =
                kept.map(|inherited| (&*inherited.field.name, inherited)).collect();
            let whole_type =
                |name: &str| match kept.get(name).map(|inherited| (inherited, &inherited.field.ty))
                {
                    Some((inherited, Some(ty))) if inherited.was_optional => {
                        format!("::core::option::Option<{ty}>")
                    }
                    Some((_, Some(ty))) => ty.clone(),
                    _ => "_".into(),
                };
            let types = self.context.type_tree(scanned.shape().names().into_iter().map(whole_type));
            let labels = self.labels(scanned);
            let types = lex(&types);
            let base = self.spreads[spread].ty;
            ty = quote!(#rt::WithCheck<#ty, { #rt::as_scanned::<#(#base)*, #labels, #types>() }>);
        }
        ty
    }

    fn labels(&self, base: &Base) -> TokenStream {
        let label = |name| self.context.label(name);
        lex(&self.context.type_tree(base.shape().names().into_iter().map(label)))
    }
}

/// For a base with `cfg` inside: a constant that compiles if the labels that are `found` are those that
/// were `scanned`, and whose error names each condition.
pub fn cfg_check<T>(
    context: &Context<'_>,
    spread: &Spread<'_, T>,
    base: &Base,
    scanned: &TokenStream,
    found: &TokenStream,
) -> Option<TokenStream> {
    if base.conditional.is_empty()
        || !spread.is_plain()
        || context.host.has_stale_index()
        || context.index.set_up.has_no_prelude
    {
        return None;
    }
    let (parts, list) = if base.tags.is_some() { ("tags", "A, B(_)") } else { ("fields", "a, b") };
    let text = spread.text();
    let conditions = base.conditional.join("; ").replace('{', "{{").replace('}', "}}");
    let message =
        format!("the {parts} of `{text}` are not those that the build script found: {conditions}");
    let label = format!("the build script read other {parts}");
    let note = format!(
        "it knows the features that this package turns on, and not `test` or custom options; turn the \
         feature on under `[dependencies]`, or list the {parts}: `..{text} {{{{ {list} }}}}`"
    );
    Some(quote!({
        #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
        trait AsScanned {}
        #[diagnostic::do_not_recommend]
        impl AsScanned for #scanned {}
        const fn check<Labels: AsScanned>() -> bool { true }
        check::<#found>()
    }))
}

/// A field's type as the scanner spelled it, where it has no generic argument of the base.
pub fn spelled(field: &BaseField) -> TokenStream {
    field.ty.as_deref().map(lex).unwrap_or_default()
}
