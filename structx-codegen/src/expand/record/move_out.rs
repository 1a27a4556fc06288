//! A `reshape!` whose values move fields out of a base. See the module `move_out` of `structx-core`.

use super::moved_base::MovedBase;
use super::reshape::Call;
use crate::grammar::mentions::{Mention, Mentions};
use crate::grammar::spread::path_of;
use crate::grammar::tokens::{enclosed, stream};
use crate::model::base::{PartlyHidden, Usage};
use crate::model::name;
use crate::support::output::{hash, local};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::collections::BTreeMap;

/// The bases that the values from `first` on move fields out of.
pub struct Moves {
    first: usize,
    /// Each with its position among the bases.
    bases: Vec<(usize, MovedBase)>,
    /// The names that the target takes from its bases.
    needed: Vec<String>,
    /// Whether the scanner knows the target.
    is_known: bool,
}

impl Call<'_> {
    /// `None` if no value seems to move out of a base, or the target's fields are not known.
    pub fn moves(&self, target_type: &[TokenTree]) -> Option<Moves> {
        let Self { context, value, .. } = self;
        let bases = value.bases.iter().enumerate();
        let mut bases: Vec<(usize, MovedBase)> = bases
            .filter_map(|(at, base)| Some((at, MovedBase::of(context, value, base)?)))
            .collect();
        // The other bases are evaluated last, and may be fields of this one.
        for (at, base) in &mut bases {
            let others = value.bases.iter().enumerate().filter(|(other, _)| other != at);
            let others = others.map(|(_, other)| {
                enclosed(Delimiter::Parenthesis, stream(other), Span::call_site())
            });
            base.mentions.push(Mentions::of(&others.collect::<Vec<_>>(), &base.variable));
        }
        bases.retain(|(_, base)| base.fields_from(0).any(|mention| mention.may_move));
        bases.first()?;

        let target = path_of(target_type)
            .and_then(|path| context.base(Usage::Target, &path, &value.words()).ok());
        // If the target is not known, any field that a value uses may be needed, so all values come first.
        let earliest = if target.is_some() { 0 } else { value.fields.len() };
        let is_known = target.is_some();
        let target = target.unwrap_or_default();
        let is_written = |name: &str| value.fields.iter().any(|written| written.field.name == name);
        let unwritten = target.fields.into_iter().filter(|field| !is_written(&field.name));
        let needed: Vec<String> =
            unwritten.map(|field| field.source.unwrap_or(field.name)).collect();
        let first_move = |base: &MovedBase, from: usize| {
            // A method may only borrow a field that such a target needs.
            let is_moved = |mention: &Mention| {
                mention.may_move
                    && !needed.contains(&name::unraw(&mention.field))
                    && (is_known || !mention.may_mutate)
            };
            (from.max(earliest)..base.mentions.len())
                .find(|&at| base.mentions[at].fields.iter().any(is_moved))
        };
        // Afterwards only offered fields are there, so every other use must come first.
        let needs_whole = |base: &MovedBase| {
            let is_hidden =
                |mention: &Mention| self.may_hide(&name::unraw(&mention.field), &needed);
            let last = base
                .mentions
                .iter()
                .rposition(|mention| mention.is_whole || mention.fields.iter().any(is_hidden));
            last.map_or(0, |at| at + 1)
        };
        bases.retain(|(_, base)| first_move(base, needs_whole(base)).is_some());
        let from = bases.iter().map(|(_, base)| needs_whole(base)).max()?;
        let first = bases.iter().filter_map(|(_, base)| first_move(base, from)).min()?;
        Some(Moves { first, bases, needed, is_known })
    }

    /// Whether a base may be a struct that hides this field. A macro knows no types, so any struct
    /// counts that could supply the needed fields.
    fn may_hide(&self, field: &str, needed: &[String]) -> bool {
        let could_be_base = |hiding: &PartlyHidden| {
            let supplied = hiding.offered.iter().filter(|name| needed.contains(name)).count();
            hiding.is_embedding
                || supplied == needed.len()
                || (self.value.bases.len() > 1 && supplied > 0)
        };
        let mut all = self.context.index.partly_hidden.iter();
        all.any(|hiding| hiding.hidden.iter().any(|name| name == field) && could_be_base(hiding))
    }

    pub fn moving_out(&self, moves: &Moves) -> TokenStream {
        let Self { rt, target, value, .. } = self;
        let early = local("__early");
        let early_fields = self.written(&value.fields[..moves.first], &[], &[false]);
        let moved: Vec<&MovedBase> = moves.bases.iter().map(|(_, base)| base).collect();
        let mut sources: Vec<TokenStream> =
            value.bases.iter().map(|base| self.source(base, &moved)).collect();
        let mut bindings = TokenStream::new();
        for (at, base) in &moves.bases {
            let binding;
            (binding, sources[*at]) = self.take_apart(moves, *at, base);
            bindings.extend(binding);
        }
        let late = self.written(&value.fields[moves.first..], &moved, &[true]);
        let built = self.build(quote!(#rt::SlotFork { first: #early, second: #late }), sources);
        quote! {
            let #early;
            #rt::Target::after(#target, #early = #early_fields, { #bindings #built })
        }
    }

    /// The statements that bind a base's mentioned fields under its name, and its source afterwards.
    fn take_apart(
        &self,
        moves: &Moves,
        number: usize,
        base: &MovedBase,
    ) -> (TokenStream, TokenStream) {
        let rt = &self.rt;
        let variable = &base.variable;
        let rebound = base.rebound();
        let mut mentioned: BTreeMap<String, Vec<&Mention>> = BTreeMap::new();
        for mention in base.fields_from(moves.first) {
            mentioned.entry(name::unraw(&mention.field)).or_default().push(mention);
        }
        let slots = local(&format!("__slots{number}"));
        let mut statements = TokenStream::new();
        let mut restored = TokenStream::new();
        let mut source = quote!(#slots);
        let mut parameters = Vec::new();
        let mut fields = Vec::new();
        let mut mentions = Vec::new();
        for (at, (name, uses)) in mentioned.iter().enumerate() {
            let field = &uses[0].field;
            let mention = local(&format!("__mention{number}_{at}"));
            let (marker, items) = self.context.marker(name, field.span());
            let mut handle = quote!(({ #items #rt::Target::of(&#variable).mention::<#marker>() }));
            let may_mutate = uses.iter().any(|mention| mention.may_mutate);
            let is_only_borrowed =
                uses.iter().all(|mention| !mention.may_move || mention.may_mutate);
            if moves.needed.contains(name) || (!moves.is_known && is_only_borrowed) {
                restored.extend(quote!(#mention.restore(&mut #slots, #rebound.#field);));
            } else {
                let hash = hash(name);
                source = quote!(#mention.leave_out::<_, #hash>(#source));
                // An unknown target may need the field too, which a copy leaves in the base.
                if !moves.is_known && !may_mutate {
                    let check = quote!(#rt::CopyCheck::of(&#variable.#field));
                    handle = quote!(#check.choose(#rt::NotOffered, #handle));
                }
            }
            let prepare = local(if may_mutate { "prepare_mut" } else { "prepare" });
            statements.extend(quote!(let mut #mention = #handle.#prepare(&#variable.#field);));
            parameters.push(format_ident!("T{at}"));
            fields.push(name::ident(name, Span::call_site()));
            mentions.push(mention);
        }
        let mut taken = quote!({
            struct Mentioned<#(#parameters),*> { #(#fields: #parameters),* }
            Mentioned { #(#fields: #mentions.take(&mut #slots)),* }
        });

        let may_be_mutated = base.may_be_mutated(&self.value.fields[moves.first..])
            || base.fields_from(moves.first).any(|mention| mention.may_mutate);
        if may_be_mutated {
            // The values get a `&` to a base that is `Copy`. They can borrow from it, and not mutate it.
            let check = local(&format!("__check{number}"));
            let borrow = local(&format!("__borrow{number}"));
            statements.extend(quote! {
                let #check = #rt::CopyCheck::of(&#variable);
                let #borrow = #check.choose(&#variable, ());
            });
            taken = quote!(#check.choose(#borrow, #taken));
            restored.extend(quote!(let _ = &#borrow;));
        }
        let opened = self.source(self.value.bases[number], &[]);
        statements.extend(quote!(let mut #slots = #opened;));
        statements.extend(if may_be_mutated {
            // The borrow spares the user's own token a warning that it need not be `mut`.
            quote!(let mut #rebound = #taken; let _ = &mut #rebound;)
        } else {
            quote!(let #rebound = #taken;)
        });
        (statements, quote!({ #restored #source }))
    }
}
