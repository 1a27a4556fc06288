//! The warnings of a type that is derived from others.

use super::inherited_types::Spreads;
use super::{confirmation, losses};
use crate::grammar::definition::{DefinedField, Definition, Prefix};
use crate::grammar::serde::SerdeOptions;
use crate::grammar::spread::{Selection, Spread, arguments_of};
use crate::grammar::tokens::{generated_at, words};
use crate::grammar::union::UnionType;
use crate::layout::union::UnionLayout;
use crate::model::attributes::Attributes;
use crate::model::base::{Base, IN_ANOTHER_CRATE, Usage};
use crate::model::name;
use crate::model::tag::Tag;
use crate::support::context::Context;
use crate::support::output::lex;
use crate::support::warning::{quoted, warning, warning_if};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// The derives of a struct, each by the last word of its path, and by its name before any `use … as`.
pub struct Derives(Vec<String>);

impl Derives {
    pub fn of(context: &Context<'_>, input: &Definition) -> Self {
        let lists = input.prefix.named("derive").flatten().cloned();
        let names: Vec<String> = words(lists).iter().map(name::unraw).collect();
        let renamed = context.index.renames.iter().filter(|(alias, _)| names.contains(alias));
        Self([renamed.map(|(_, original)| original.clone()).collect(), names].concat())
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|own| own == name)
    }
}

/// The type that takes fields from bases.
#[derive(Default)]
pub struct Derived<'a> {
    /// Its name, if it is a struct with `#[extends]`.
    pub name: Option<&'a Ident>,
    pub derives: &'a [String],
    pub attributes: Attributes,
    /// The names in `keep(…)`.
    pub kept: &'a [String],
    /// Each of its own fields, with its attributes.
    pub fields: Vec<(String, Attributes)>,
}

impl<'a> Derived<'a> {
    pub fn record(context: &Context<'_>) -> Self {
        let texts = SerdeOptions::of_style(context.index.options.key_style.as_deref());
        Self { attributes: Attributes { texts, ..Attributes::default() }, ..Self::default() }
    }

    pub fn of_struct(input: &'a Definition, derives: &'a Derives, kept: &'a [String]) -> Self {
        let attributes = |it: &Prefix| Attributes { texts: it.texts(), ..Attributes::default() };
        let field =
            |it: &DefinedField| Some((name::unraw(it.ident.as_ref()?), attributes(&it.prefix)));
        let fields = input.fields().iter().filter_map(field).collect();
        Self {
            name: Some(&input.ident),
            derives: &derives.0,
            attributes: attributes(&input.prefix),
            kept,
            fields,
        }
    }

    pub fn keeps(&self, name: &str) -> bool {
        self.kept.iter().any(|kept| kept == name)
    }
}

/// The code that gives a type's warnings. It is empty if there can be none.
#[derive(Default)]
pub struct Warnings {
    /// For a constant, which can name no generic parameter.
    pub statements: TokenStream,
    /// For a function that has a struct's generics, and sees the items in `statements`.
    pub probes: TokenStream,
}

impl Warnings {
    pub fn of_spreads(spreads: &Spreads<'_>, derived: &Derived<'_>) -> Self {
        let Spreads { context, layout, .. } = spreads;
        let (mut warnings, mut with_serde) = (Self::default(), Self::default());
        // What is lost in any case, and what is lost only to the feature `serde`.
        let (mut always, mut to_serde) = (Vec::new(), Vec::new());
        let mut bases: Vec<Base> = Vec::new();
        for (at, (spread, found)) in spreads.spreads.iter().zip(&layout.bases).enumerate() {
            if found.finding.as_ref().is_err_and(|reason| reason.contains(IN_ANOTHER_CRATE)) {
                with_serde.statements.extend(lost_marks(spreads, spread));
            }
            // A list takes no field from a sibling's source, and yet loses its attributes.
            let of_sibling = || {
                context
                    .base(Usage::Extends, spread.path.as_ref()?, &name::unraw(derived.name?))
                    .ok()
            };
            let Some(base) = found.finding.clone().ok().or_else(of_sibling) else { continue };
            let inherited = layout.inherited.iter().filter(|it| it.spread == at).collect();
            let taken = losses::Taken { spread, base: &base, inherited, derived };
            if base.hides_all() && !found.is_listed {
                let text = spread.text();
                always.push(format!(
                    "`{text}` gives no field here, because all its fields are less visible than \
                     itself; make them as visible as `{text}`"
                ));
            }
            always.extend(taken.lost_to_other_derives());
            to_serde.extend(taken.lost_null());
            let is_struct = derived.name.is_some();
            // A record's checks are in a constant, which can name no generic parameter.
            let is_checked = is_struct || spread.is_plain();
            let lost = taken.lost_to_serde().into_iter().chain(taken.unconfirmed(is_checked));
            if is_struct { &mut always } else { &mut to_serde }.extend(lost);
            if is_checked && !context.is_editor() {
                confirmation::add(
                    context,
                    &taken,
                    at,
                    if is_struct { &mut warnings } else { &mut with_serde },
                );
            }
            bases.push(base);
        }
        always.splice(..0, losses::kept_in_vain(derived, &bases));
        let span = derived.name.map_or(spreads.spreads[0].span(), Ident::span);
        let Self { statements, probes } = with_serde;
        let probes = (!probes.is_empty()).then(|| quote!(let _ = || { #probes };));
        let all = one_warning(span, &[&always[..], &to_serde].concat());
        if to_serde.is_empty() {
            warnings.statements.extend(all);
            return warnings.and(context, quote!(#statements #probes), TokenStream::new());
        }
        warnings.and(context, quote!(#all #statements #probes), one_warning(span, &always))
    }

    pub fn of_union(context: &Context<'_>, union: &UnionType<'_>, layout: &UnionLayout) -> Self {
        let (mut warnings, mut lost) = (Self::default(), Vec::new());
        for ((spread, base), (_, given)) in
            union.spreads.iter().zip(&layout.bases).zip(&layout.spread_trait.bases)
        {
            let text = spread.text();
            lost.extend(losses::lost_by_union(&text, base, given));
            let variants =
                base.fields.iter().filter(|it| given.iter().any(|tag| tag.name == it.name));
            let items =
                variants.map(|it| (&*it.name, &it.attributes)).chain([("", &base.attributes)]);
            lost.extend(losses::unconfirmed(&text, items, "write the tags out"));
            let is_lost = |tag: &&Tag| !context.index.adopts && !context.index.has_in_catalog(tag);
            let note = |tags: Vec<&Tag>| {
                (!tags.is_empty()).then(|| format!(
                    "the messages and causes that `{text}` has for {} are lost here; name its crate under \
                     `[dependencies]` and in `registry!(…)`, or give these tags a catalog in this package",
                    quoted(tags.iter().map(|tag| &*tag.name))
                ))
            };
            let unnamed =
                base.foreign_tags.iter().filter(|it| it.marker.is_none()).map(|it| &it.tag);
            if let Some(note) = note(unnamed.filter(is_lost).collect()) {
                warnings.statements.extend(one_warning(spread.span(), &[note]));
            }
            // Only rustc knows whether a base that was not read is a catalog.
            if let Some(note) = note(given.iter().filter(is_lost).collect())
                .filter(|_| base.tags.is_none() && spread.is_plain())
            {
                let (rt, ty) = (context.rt(), spread.ty);
                let method = Ident::new("tags_lose_their_catalog", generated_at(spread.span()));
                warnings.statements.extend(warning_if(
                    &quote!(#(#ty)*),
                    &quote!(#rt::union::Catalog),
                    &method,
                    &note,
                ));
            }
        }
        warnings.and(context, one_warning(union.spreads[0].span(), &lost), TokenStream::new())
    }

    /// Adds statements for where records are serialized, and for where they are not.
    fn and(
        mut self,
        context: &Context<'_>,
        with_serde: TokenStream,
        otherwise: TokenStream,
    ) -> Self {
        let mut derives = context.index.options.record_derives.iter();
        if derives.any(|path| path.ends_with("erialize")) {
            self.statements.extend(with_serde);
        } else if !with_serde.is_empty() {
            let rt = context.rt();
            self.statements.extend(quote!(#rt::if_serde! { { #with_serde } { #otherwise } }));
        }
        self
    }

    /// `ty`, with the warnings beside it.
    pub fn around(self, context: &Context<'_>, ty: TokenStream) -> TokenStream {
        let (rt, statements) = (context.rt(), self.statements);
        match statements.is_empty() || context.is_documenting() {
            true => ty,
            false => quote!(#rt::WithCheck<#ty, { #statements true }>),
        }
    }
}

fn one_warning(span: Span, sentences: &[String]) -> TokenStream {
    match sentences.is_empty() {
        true => TokenStream::new(),
        false => warning(
            span,
            "derived_type_differs_from_its_base",
            &sentences.join(". Also, ").replace("?. Also", "? Also"),
        ),
    }
}

/// Only rustc knows which fields of another crate's record are optional.
fn lost_marks(spreads: &Spreads<'_>, spread: &Spread<'_>) -> TokenStream {
    // A constant can name no generic parameter.
    let (Selection::Only(listed), []) = (&spread.selection, &arguments_of(spread.ty)[..]) else {
        return TokenStream::new();
    };
    let (rt, base) = (spreads.context.rt(), spread.ty);
    let mut warnings = TokenStream::new();
    for field in listed.iter().filter(|field| !field.is_optional) {
        let (name, label) = (&field.name, lex(&spreads.context.label(&field.name)));
        let method = Ident::new("field_loses_its_mark", generated_at(field.span()));
        let note = format!(
            "`{name}` is optional in `{}`, and a plain `Option` here, which serde stores otherwise; \
             list it as `{name}?`",
            spread.text()
        );
        let listed = quote!(#rt::Listed<#(#base)*, #label>);
        warnings.extend(warning_if(&listed, &quote!(#rt::IsOptional), &method, &note));
    }
    warnings
}
