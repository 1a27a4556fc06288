//! Warns where a spread would change how serde stores a field.

use super::inherited_types::Spreads;
use crate::grammar::serde::SerdeOptions;
use crate::grammar::spread::{Selection, Spread, arguments_of, inside_option};
use crate::grammar::tokens::generated_at;
use crate::layout::record::Inherited;
use crate::model::base::{BaseField, IN_ANOTHER_CRATE};
use crate::support::warning::{quoted, warning};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// How serde stores the type that has the spreads.
pub struct Keys {
    /// Its own options.
    pub outer: SerdeOptions,
    /// Whether it is written, and whether it is read.
    pub directions: [bool; 2],
    /// Whether the attributes of inherited fields are copied.
    pub keeps_serde: bool,
    /// Where its name is, if it is a struct with `#[extends]`.
    pub struct_name: Option<Span>,
}

/// `ty`, with each warning that the spreads call for.
pub fn with_warnings(spreads: &Spreads<'_>, keys: &Keys, ty: TokenStream) -> TokenStream {
    let (rt, layout) = (spreads.context.rt(), &spreads.layout);
    let (mut always, mut with_serde) = (TokenStream::new(), TokenStream::new());
    for (at, (spread, base)) in spreads.spreads.iter().zip(&layout.bases).enumerate() {
        let (text, span) = (spread.text(), spread.span());
        let fields: Vec<&Inherited> = layout.kept().filter(|it| it.spread == at).collect();
        if base.finding.as_ref().is_ok_and(|found| found.hides_all) && !base.is_listed {
            let note = format!(
                "`{text}` gives no field here, because all its fields are less visible than \
                 itself; make them as visible as `{text}`"
            );
            always.extend(warning(span, "base_offers_no_field", &note));
        }
        if spread.is_patch {
            continue;
        }
        let losing = fields.iter().filter(|it| it.field.is_unserialized);
        for name in losing.filter(|_| !keys.keeps_serde && !base.is_listed).map(|it| &it.field.name)
        {
            let note = format!(
                "serde skips `{name}` in `{text}`, and would write it out here; omit it with \
                 `{text} - {{ {name} }}`, list it by name, or give `#[extends]` `keep(serde)`"
            );
            always.extend(warning(span, "field_loses_its_serde_skip", &note));
        }
        with_serde.extend(changed_keys(spread, &fields, keys).filter(|_| !base.is_listed));
        with_serde.extend(lost_null(spread, &fields, keys));
        if base.finding.as_ref().is_err_and(|reason| reason.contains(IN_ANOTHER_CRATE)) {
            with_serde.extend(lost_marks(spreads, spread));
        }
    }
    if !with_serde.is_empty() {
        always.extend(quote!(#rt::if_serde! { { #with_serde } {} }));
    }
    if always.is_empty() || spreads.context.is_documenting() {
        ty
    } else {
        quote!(#rt::WithCheck<#ty, { #always true }>)
    }
}

fn changed_keys(spread: &Spread<'_>, fields: &[&Inherited], keys: &Keys) -> Option<TokenStream> {
    let is_changed = |field: &&BaseField| {
        let own = SerdeOptions::of_texts(if keys.keeps_serde { &field.attributes } else { &[] });
        let new = own.form(&field.name, &keys.outer);
        let differs = |at: usize| {
            let (old, new) = (field.form.sides()[at], new.sides()[at]);
            let is_read_anew = at == 1 && old.is_skipped && !new.is_skipped;
            is_read_anew
                || (!old.is_skipped && (old.key != new.key || old.has_function != new.has_function))
        };
        // A field that loses `skip` has a warning of its own. With no attribute, nothing is lost.
        let has_attribute = field
            .form
            .sides()
            .iter()
            .any(|it| it.key.is_some() || it.is_skipped || it.has_function);
        let is_skipped = field.form.sides().iter().all(|side| side.is_skipped);
        has_attribute && !is_skipped && (0..2).any(|at| keys.directions[at] && differs(at))
    };
    let names = quoted(fields.iter().map(|it| &it.field).filter(is_changed).map(|it| &*it.name));
    let base = spread.text();
    let remedy = match keys.keeps_serde {
        true => format!("give this struct the `rename_all` of `{base}`"),
        false => format!(
            "write `#[extends({base}, keep(serde))]` on a struct with the same `rename_all`"
        ),
    };
    let note = format!(
        "serde stores {names} otherwise here than in `{base}`, whose `rename`, `rename_all`, \
         `skip_deserializing` or `with` is lost; for a patch, write `#[extends(patch({base}))]`; \
         otherwise {remedy}, or list the fields by name to accept the change"
    );
    let span = keys.struct_name.unwrap_or(spread.span());
    (!names.is_empty()).then(|| warning(span, "fields_lose_their_keys", &note))
}

fn lost_null(spread: &Spread<'_>, fields: &[&Inherited], keys: &Keys) -> Option<TokenStream> {
    let is_option = |it: &&&Inherited| {
        let ty = it.field.ty.as_ref().and_then(|ty| ty.replace('$', "T").parse().ok());
        let has_function = keys.keeps_serde && it.field.form.read.has_function;
        !it.was_optional && !has_function && ty.is_some_and(|ty| inside_option(&ty).is_some())
    };
    let (names, base) =
        (quoted(fields.iter().filter(is_option).map(|it| &*it.field.name)), spread.text());
    let note = format!(
        "serde reads `null` for {names} as absent here, so it clears nothing; write \
         `#[extends(patch({base}))]` in place of `?{base}`"
    );
    let applies =
        keys.struct_name.is_some() && keys.directions[1] && spread.is_optional && !names.is_empty();
    applies.then(|| warning(spread.span(), "null_reads_as_absent", &note))
}

/// Only rustc knows which fields of another crate's record are optional. For those, method lookup
/// finds the deprecated method before the other.
fn lost_marks(spreads: &Spreads<'_>, spread: &Spread<'_>) -> TokenStream {
    // A constant can name no generic parameter.
    let (Selection::Only(listed), []) = (&spread.selection, &arguments_of(spread.ty)[..]) else {
        return TokenStream::new();
    };
    let (rt, base) = (spreads.context.rt(), spread.ty);
    let mut warnings = TokenStream::new();
    for field in listed.iter().filter(|field| !field.is_optional) {
        let (name, label) = (&field.name, spreads.context.label(&field.name));
        let method = Ident::new("field_loses_its_mark", generated_at(field.span()));
        let note = format!(
            "`{name}` is optional in `{}`, and a plain `Option` here, which serde stores otherwise; \
             list it as `{name}?`",
            spread.text()
        );
        warnings.extend(quote! {
            let _ = || {
                trait Optional { #[deprecated(note = #note)] fn #method(&self) {} }
                impl<T: #rt::IsOptional> Optional for T {}
                trait Plain { fn #method(&self) {} }
                impl<T> Plain for &T {}
                (&#rt::Listed::<#(#base)*, #label>(::core::marker::PhantomData)).#method();
            };
        });
    }
    warnings
}
