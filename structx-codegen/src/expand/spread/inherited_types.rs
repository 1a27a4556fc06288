//! The types of inherited fields, and the check that rustc makes of what the scanner found.

use crate::grammar::error::Error;
use crate::grammar::spread::Spread;
use crate::grammar::tokens::{generated_at, stream};
use crate::layout::record::{Inherited, Layout};
use crate::model::base::{Base, BaseField, Usage};
use crate::model::base_error::{BaseError, Reason};
use crate::model::name;
use crate::registry::names::FIELD_MODULE;
use crate::support::context::Context;
use crate::support::output::lex;
use crate::support::stand_in;
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeMap;

/// rustdoc is shown each inherited type of a heavy spread only up to this depth, since their cost multiplies.
pub const MAX_DOCUMENTED_DEPTH: usize = 3;

/// The spreads of one type, applied.
pub struct Spreads<'a> {
    pub context: &'a Context<'a>,
    pub spreads: &'a [Spread<'a>],
    pub layout: Layout,
}

/// How rustc confirms the names that the scanner found in a base.
enum Check {
    None,
    /// By the constant of [`cfg_check`].
    Constant(TokenStream),
    /// By a bound with this tree of labels.
    Labels(TokenStream),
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
                self.projection_from(self.checked_base(field.spread), field)
            }
        };
        self.layout.kept().map(|field| (field, typed(field))).collect()
    }

    /// The type of a base's field or, if it is optional there, the type inside.
    pub fn projection(&self, inherited: &Inherited) -> TokenStream {
        self.projection_from(stream(self.spreads[inherited.spread].ty), inherited)
    }

    fn projection_from(&self, base: TokenStream, inherited: &Inherited) -> TokenStream {
        let rt = self.context.rt();
        let name = &inherited.field.name;
        let is_checked = self.layout.bases[inherited.spread].scanned().is_some();
        // A name that a macro supplies has no marker, and then only the error is poorer.
        let ty = if self.context.is_documenting() {
            let markers = self.context.item(FIELD_MODULE);
            let marker = name::ident(name, generated_at(inherited.span));
            quote!(#rt::FieldOf<#base, #markers::#marker>)
        } else if is_checked || !self.context.index.names.contains(name) {
            let label = lex(&self.context.label(name));
            quote!(<#base as #rt::Field<#label>>::__Value)
        } else {
            let markers = self.context.item(FIELD_MODULE);
            let marker = name::ident(name, generated_at(inherited.span));
            quote!(#rt::Found<#base, #markers::#marker>)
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

    /// The base's type, if it has exactly the fields that the scanner found.
    pub fn checked_base(&self, spread: usize) -> TokenStream {
        let rt = self.context.rt();
        let base = stream(self.spreads[spread].ty);
        match self.check(spread) {
            Check::None => base,
            Check::Constant(check) => quote!(#rt::WithCheck<#base, #check>),
            Check::Labels(labels) => quote!(#rt::__CheckedBase<#base, #labels>),
        }
    }

    /// `ty`, under the same condition.
    pub fn checked(&self, spread: usize, ty: TokenStream) -> TokenStream {
        let rt = self.context.rt();
        let base = self.spreads[spread].ty;
        match self.check(spread) {
            Check::None => ty,
            Check::Constant(check) => quote!(#rt::WithCheck<#ty, #check>),
            Check::Labels(labels) => quote!(#rt::__Checked<#(#base)*, #labels, #ty>),
        }
    }

    fn check(&self, spread: usize) -> Check {
        let scanned = self.layout.bases[spread].scanned();
        let Some(scanned) = scanned.filter(|_| !self.context.is_documenting()) else {
            return Check::None;
        };
        let rt = self.context.rt();
        let labels = self.labels(scanned);
        let base = self.spreads[spread].ty;
        let found = quote!(#rt::LabelsOf<#(#base)*>);
        cfg_check(self.context, &self.spreads[spread], scanned, &labels, &found)
            .map_or(Check::Labels(labels), Check::Constant)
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
            let whole_type = |name: &str| {
                let inherited = kept.get(name)?;
                let ty = inherited.field.type_text()?;
                Some(if inherited.was_optional {
                    format!("::core::option::Option<{ty}>")
                } else {
                    ty
                })
            };
            let whole_type = |name| whole_type(name).unwrap_or_else(|| "_".into());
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
    field.type_text().as_deref().map(lex).unwrap_or_default()
}

/// Stands for a type whose chain of bases is past a limit. `own` are the types that it writes itself.
///
/// Only the first such type in a chain gives the error. Its base is then rustc's error type, so those after it add
/// none. Each mentions its base and its own types, or rustc would call its generic parameters unused.
pub fn past_a_limit<T>(
    context: &Context<'_>,
    usage: Usage,
    spreads: &[Spread<'_, T>],
    words: &str,
    own: &[TokenStream],
    error: &Error,
) -> Option<TokenStream> {
    let (base, refusal) = spreads.iter().find_map(|spread| {
        let refusal = context.base(usage, spread.path.as_ref()?, words).err();
        Some((spread.ty, refusal.filter(BaseError::is_past_a_limit)?))
    })?;
    let mentioned = quote!((#(#base)*, #(::core::marker::PhantomData<#own>,)*));
    if refusal.reason == Reason::BaseIsRefused {
        let rt = context.rt();
        Some(quote!(<#mentioned as #rt::RefusedBase>::Derived))
    } else {
        Some(stand_in::ty_mentioning(&mentioned, error.clone()))
    }
}
