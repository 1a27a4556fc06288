//! The code that refuses a derived type if it loses something of its bases.

use super::confirmation;
use super::derived::{Derived, Taken};
use super::inherited_types::Spreads;
use super::losses::serde::Comparison;
use super::losses::{self, Heritage, Loss, earlier_bases, other_derives};
use crate::grammar::error::Error;
use crate::grammar::spread::{Selection, Spread, arguments_of, may_be_option};
use crate::grammar::tokens::{generated_at, stream};
use crate::grammar::union::{UnionType, WrittenTag};
use crate::layout::union::UnionLayout;
use crate::model::base::{Base, BaseField, Usage};
use crate::model::base_error::BaseError;
use crate::model::name;
use crate::model::spelling::{Spelling, Word};
use crate::model::tag::Tag;
use crate::support::context::Context;
use crate::support::lint::{denial, denial_if, warning};
use crate::support::output::lex;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// What a denial is shown under.
const DENIAL_NAME: &str = "derived_type_differs_from_its_base";

#[derive(Default)]
pub struct Checks {
    /// For a constant, which can name no generic parameter.
    pub statements: TokenStream,
    /// For a function that has a struct's generics, and sees the items in `statements`.
    pub probes: TokenStream,
}

/// The checks of one spread.
struct SpreadChecks<'a> {
    context: &'a Context<'a>,
    heritage: Heritage<'a>,
    ty: TokenStream,
    span: Span,
    /// Whether generated code can name the base, and so ask rustc about it.
    can_probe: bool,
    /// The names that the spread omits, unless it lists those that it takes.
    omitted: Option<Vec<String>>,
    losses: Vec<Loss>,
    /// Those that matter only if the feature `serde` is on.
    losses_by_feature: Vec<Loss>,
    checks: Checks,
    checks_by_feature: Checks,
}

impl Checks {
    pub fn of_spreads(spreads: &Spreads<'_>, derived: &Derived<'_>) -> Self {
        let Spreads { context, layout, .. } = spreads;
        let mut all = Self::default();
        let mut bases: Vec<Base> = Vec::new();
        if context.host.has_stale_index() {
            return all;
        }
        for (number, (spread, found)) in spreads.spreads.iter().zip(&layout.bases).enumerate() {
            let text = spread.text();
            let heritage = Heritage { base: &text, derived };
            let mut own = SpreadChecks::new(context, heritage, spread, |field| &field.name);
            if found.finding.as_ref().is_err_and(BaseError::is_in_another_crate)
                && !derived.accepts("serde")
            {
                own.checks_by_feature.statements.extend(lost_marks(context, spread));
            }
            // A list takes no field from a sibling's source, and yet loses its attributes.
            let of_sibling = || {
                context
                    .base(Usage::Extends, spread.path.as_ref()?, &name::unraw(derived.name?))
                    .ok()
            };
            if let Some(base) = found.finding.clone().ok().or_else(of_sibling) {
                let inherited = layout
                    .inherited
                    .iter()
                    .filter(|inherited| inherited.spread == number)
                    .collect();
                own.compare(spreads, &Taken { spread, base: &base, inherited, derived }, number);
                bases.push(base);
            }
            all.extend(own.finish());
        }
        if bases.len() == spreads.spreads.len() {
            all.statements.extend(names_in_vain(derived, &bases, spreads.spreads[0].span()));
        }
        all
    }

    pub fn of_union(context: &Context<'_>, union: &UnionType<'_>, layout: &UnionLayout) -> Self {
        let derived = &Derived::union(context, &union.without);
        let mut all = Self::default();
        if context.host.has_stale_index() {
            return all;
        }
        for ((spread, base), (_, given)) in
            union.spreads.iter().zip(&layout.bases).zip(&layout.given)
        {
            let text = spread.text();
            let heritage = Heritage { base: &text, derived };
            let mut own = SpreadChecks::new(context, heritage, spread, |written| &written.tag.name);
            let is_given = |variant: &&BaseField| given.iter().any(|tag| tag.name == variant.name);
            let variants: Vec<&BaseField> = base.fields.iter().filter(is_given).collect();
            if !given.is_empty() {
                own.add_stored(losses::serde::of_union(heritage, base, &variants));
            }
            own.add_debug(other_derives::to_debug(heritage, base, variants.into_iter()));
            own.add_catalog(spread, base, given);
            all.extend(own.finish());
        }
        all
    }

    fn extend(&mut self, other: Self) {
        self.statements.extend(other.statements);
        self.probes.extend(other.probes);
    }

    /// All of it as statements, for a type whose probes name no generic parameter.
    fn into_statements(self) -> TokenStream {
        let Self { statements, probes } = self;
        let probes = (!probes.is_empty()).then(|| quote!(let _ = || { #probes };));
        quote!(#statements #probes)
    }

    /// `ty`, with the checks beside it.
    pub fn around(self, context: &Context<'_>, ty: TokenStream) -> TokenStream {
        let statements = self.into_statements();
        if statements.is_empty() || context.is_documenting() {
            return ty;
        }
        let rt = context.rt();
        quote!(#rt::WithCheck<#ty, { #statements true }>)
    }
}

impl<'a> SpreadChecks<'a> {
    fn new<T>(
        context: &'a Context<'a>,
        heritage: Heritage<'a>,
        spread: &Spread<'_, T>,
        name_of: fn(&T) -> &String,
    ) -> Self {
        let omitted = match &spread.selection {
            Selection::Without(omitted) => Some(omitted.iter().map(name_of).cloned().collect()),
            Selection::Only(_) => None,
        };
        Self {
            context,
            heritage,
            ty: stream(spread.ty),
            span: spread.span(),
            can_probe: heritage.derived.name.is_some() || spread.is_plain(),
            omitted,
            losses: Vec::new(),
            losses_by_feature: Vec::new(),
            checks: Checks::default(),
            checks_by_feature: Checks::default(),
        }
    }

    fn compare(&mut self, spreads: &Spreads<'_>, taken: &Taken<'_>, number: usize) {
        let heritage = self.heritage;
        if taken.base.hides_all() && !taken.is_listed() {
            let base = heritage.base;
            let message = format!(
                "`{base}` gives no field here, because all its fields are less visible than itself; make them as \
                 visible as `{base}`"
            );
            self.checks.statements.extend(taken.spread.error(message).into_compile_error());
        }
        if heritage.derived.name.is_none() {
            self.checks.statements.extend(added_by_patch(taken).map(Error::into_compile_error));
        }
        self.losses.extend(other_derives::on_fields(heritage, taken));
        self.losses.extend(earlier_bases::to_other_derives(heritage, taken));
        if !taken.is_listed() {
            self.losses.extend(other_derives::on_type(heritage, taken.base));
        }
        let without_own_attributes = taken.fields().filter(|(field, own)| {
            own.is_none_or(|own| {
                own.names().all(|name| field.attributes.names().all(|of_base| of_base != name))
            })
        });
        self.add_debug(other_derives::to_debug(
            heritage,
            taken.base,
            without_own_attributes.map(|(field, _)| field),
        ));

        let comparison = Comparison::new(heritage, taken);
        self.add_stored(comparison.losses());
        self.add_stored(earlier_bases::to_serde(heritage, taken));
        self.add_stored(comparison.unconfirmed(self.can_probe));
        for inherited in comparison.fields_without_null() {
            let field = &inherited.field;
            if field.is_written_as_option() {
                self.losses.push(comparison.lost_null(field));
            } else if field.ty.as_ref().is_none_or(may_hide_option) {
                let rt = self.context.rt();
                self.add_if(
                    &spreads.projection(inherited),
                    &quote!(#rt::IsOption),
                    vec![comparison.lost_null(field)],
                );
            }
        }
        if self.can_probe {
            let by_feature = heritage.derived.is_stored_by_feature();
            let checks = if by_feature { &mut self.checks_by_feature } else { &mut self.checks };
            let (statements, probes) = confirmation::of(self.context, taken, number);
            checks.extend(Checks { statements, probes });
        }
    }

    fn add_stored(&mut self, losses: Vec<Loss>) {
        if self.heritage.derived.is_stored_by_feature() {
            self.losses_by_feature.extend(losses);
        } else {
            self.losses.extend(losses);
        }
    }

    fn add_debug(&mut self, mut losses: Vec<Loss>) {
        losses.retain(|loss| self.losses.iter().all(|known| known.attribute != loss.attribute));
        if self.can_probe && losses.iter().all(|loss| loss.attribute != "debug") {
            self.add_if(&self.ty.clone(), &quote!(::core::fmt::Debug), losses);
        } else {
            self.losses.extend(losses);
        }
    }

    /// The messages of tags whose catalog the registry cannot name.
    fn add_catalog(&mut self, spread: &Spread<'_, WrittenTag>, base: &Base, given: &[Tag]) {
        let index = self.context.index;
        let is_lost = |tag: &&Tag| !index.adopts && !index.has_in_catalog(tag);
        let heritage = self.heritage;
        let loss = |tag: &Tag| {
            let remedy = "name its crate under `[dependencies]` and in `registry!(…)`".to_owned();
            heritage.loss("error", Some(&tag.name), "#[error(…)]", vec![remedy])
        };
        let unnamed = base.foreign_tags.iter().filter(|foreign| foreign.marker.is_none());
        self.losses.extend(unnamed.map(|foreign| &foreign.tag).filter(is_lost).map(loss));
        // Only rustc knows whether a base that was not read is a catalog.
        if base.tags.is_none() && spread.is_plain() {
            let rt = self.context.rt();
            let losses = given.iter().filter(is_lost).map(loss).collect();
            self.add_if(&self.ty.clone(), &quote!(#rt::union::Catalog), losses);
        }
    }

    /// Adds losses that are real only if a type has a trait.
    fn add_if(&mut self, ty: &TokenStream, bound: &TokenStream, losses: Vec<Loss>) {
        let method = Ident::new(DENIAL_NAME, generated_at(self.span));
        self.checks
            .probes
            .extend(self.message(&losses).map(|note| denial_if(ty, bound, &method, &note)));
    }

    fn message(&self, losses: &[Loss]) -> Option<String> {
        let refused: Vec<&Loss> =
            losses.iter().filter(|loss| !self.heritage.derived.accepts(&loss.attribute)).collect();
        (!refused.is_empty())
            .then(|| losses::message(&refused, self.heritage.base, self.omitted.as_deref()))
    }

    fn finish(self) -> Checks {
        let error = self.message(&self.losses).map(|message| Error::new_spanned(&self.ty, message));
        let denied =
            self.message(&self.losses_by_feature).map(|note| denial(self.span, DENIAL_NAME, &note));
        let mut checks = self.checks;
        checks.statements.extend(error.map(Error::into_compile_error));
        let by_feature = self.checks_by_feature.into_statements();
        if denied.is_some() || !by_feature.is_empty() {
            let rt = self.context.rt();
            checks.statements.extend(quote!(#rt::if_serde! { { #denied #by_feature } {} }));
        }
        checks
    }
}

/// No field of a record is both optional and absent after a `null`, as one that a patch adds is. Either choice
/// would lose something, so the record's author makes it.
fn added_by_patch(taken: &Taken<'_>) -> Option<Error> {
    let is_listed_as_optional = |name: &str| match &taken.spread.selection {
        Selection::Only(listed) => {
            listed.iter().any(|field| field.name == name && field.is_optional)
        }
        Selection::Without(_) => false,
    };
    let kept = taken.inherited.iter().filter(|inherited| !inherited.is_replaced);
    let field = kept
        .map(|inherited| &inherited.field)
        .find(|field| field.is_added_by_patch && !is_listed_as_optional(&field.name))?;
    let base = taken.spread.text();
    let name = name::spelled(&field.name);

    Some(taken.spread.error(format!(
        "`{base}::{name}` is optional and also reads `null` as absent, which a record's field cannot; write \
         `{name}?: …` here, which `assign` passes over when it is absent, or `{name}: Option<…>`, which reads `null`"
    )))
}

/// Whether a type may be an `Option` behind an alias or a parameter.
fn may_hide_option(ty: &Spelling) -> bool {
    let words = ty.words.iter().map(|word| match word {
        Word::Text(text) => text.as_str(),
        _ => "Unknown",
    });
    let tokens = words.collect::<Vec<_>>().join(" ").parse().ok();
    tokens.is_none_or(|tokens| may_be_option(&tokens))
}

/// A warning of each name in `keep(…)` or `without(…)` that nothing in the bases has.
fn names_in_vain(derived: &Derived<'_>, bases: &[Base], span: Span) -> TokenStream {
    let dropped = || bases.iter().flat_map(|base| &base.fields).flat_map(|field| &field.dropped);
    let names = || {
        let own = bases.iter().flat_map(|base| &base.attribute_names).map(String::as_str);
        own.chain(dropped().flat_map(|dropped| dropped.attributes.names()))
    };
    // A macro may add any attribute.
    if bases.iter().any(|base| !base.rewriters.is_empty()) {
        return TokenStream::new();
    }
    let kept =
        derived.kept.iter().filter(|name| *name != "doc").map(|name| (name, "keep", "keeps"));
    // `without(serde)` also accepts keys and forms that come from no attribute.
    let accepted = derived
        .without
        .names
        .iter()
        .filter(|name| *name != "serde")
        .map(|name| (name, "without", "accepts"));
    let in_vain = kept.chain(accepted).filter(|(name, ..)| names().all(|known| known != *name));
    let span = derived.name.map_or(span, Ident::span);
    let warn = |(name, keyword, verb): (&String, _, _)| {
        let advice = name::nearest(name, names())
            .map_or("remove it".into(), |meant| format!("did you mean `{meant}`?"));
        let note = format!(
            "`{keyword}({name})` {verb} nothing, since no base has such an attribute; {advice}"
        );
        warning(span, "no_such_attribute", &note)
    };
    in_vain.map(warn).collect()
}

/// Only rustc knows which fields of another crate's record are optional.
fn lost_marks(context: &Context<'_>, spread: &Spread<'_>) -> TokenStream {
    // A constant can name no generic parameter.
    let (Selection::Only(listed), []) = (&spread.selection, &arguments_of(spread.ty)[..]) else {
        return TokenStream::new();
    };
    let rt = context.rt();
    let base = stream(spread.ty);
    let mut denials = TokenStream::new();
    for field in listed.iter().filter(|field| !field.is_optional) {
        let name = &field.name;
        let label = lex(&context.label(name));
        let method = Ident::new("field_loses_its_mark", generated_at(field.span()));
        let note = format!(
            "`{name}` is optional in `{}`, and a plain `Option` here, which serde stores in another way; list it as \
             `{name}?`, or write `without(serde)` to accept that",
            spread.text()
        );
        denials.extend(denial_if(
            &quote!(#rt::Listed<#base, #label>),
            &quote!(#rt::IsOptional),
            &method,
            &note,
        ));
    }
    denials
}
