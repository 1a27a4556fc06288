//! `#[extends(A, B)]`.

use super::inherited_types::Spreads;
use super::patch::Patch;
use super::warnings::{Derived, Derives, Warnings};
use crate::grammar::definition::{Body, Definition, Prefix};
use crate::grammar::error::{Error, Result};
use crate::grammar::generics::{Generics, Kind};
use crate::grammar::grouping;
use crate::grammar::spread::{Arguments, Extends, arguments_of};
use crate::grammar::tokens::{generated_at, is_word, mentions, stream, unwrapped};
use crate::layout::patch::{DENIAL, denies_unknown_keys};
use crate::layout::record::Inherited;
use crate::model::base::{BaseField, Usage};
use crate::model::name;
use crate::support::context::Context;
use crate::support::output::{Placeholders, hash, lex, with_option};
use crate::support::stand_in;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use structx_grammar::sorted::SortedMap;

/// Expands `#[extends]`.
pub fn extends(context: &Context<'_>, bases: TokenStream, item: TokenStream) -> TokenStream {
    let Ok(input @ Definition { body: Body::Struct(_), .. }) = Definition::parse(item.clone())
    else {
        let error =
            Error::new(Span::call_site(), "`#[extends]` goes on a struct with named fields");
        return [error.into_compile_error(), item].into_iter().collect();
    };
    let arguments = Arguments::split(&grouping::types(bases));
    let extends = match arguments.as_ref().map_err(Error::clone).and_then(Extends::parse) {
        Ok(extends) => extends,
        Err(error) => return stand_in::definition(error, &input),
    };
    expand(context, &extends, &input).unwrap_or_else(|error| match context.awaits_save(&error) {
        true => stand_in::alias(&input, context.unsaved()),
        false => stand_in::definition(error, &input),
    })
}

fn expand(
    context: &Context<'_>,
    Extends { bases, kept }: &Extends<'_>,
    input: &Definition,
) -> Result<TokenStream> {
    let Definition { prefix: Prefix { attributes: outer, visibility }, ident, generics, .. } =
        input;
    let own = input.fields();
    let own_names = own.iter().flat_map(|field| &field.ident).map(name::unraw);
    let written: Vec<BaseField> = own_names.map(|name| BaseField::new(&name, false)).collect();
    let layout = context.layout(Usage::Extends, bases, &written, &name::unraw(ident))?;
    let unread = bases.iter().zip(&layout.bases).find(|(_, base)| base.finding.is_err());
    if let Some((base, _)) = unread.filter(|_| !kept.is_empty()) {
        return Err(base.error(format!(
            "`keep` copies attributes that the build script reads, and it cannot read `{}`; write \
             its fields out, with their attributes",
            base.text()
        )));
    }
    let spreads = Spreads { context, spreads: bases, layout };
    let types = field_types(&spreads, input);

    let derives = &Derives::of(context, input);
    let mut fields: SortedMap<&str, TokenStream> =
        written.iter().zip(own).map(|(it, field)| (&*it.name, field.to_token_stream())).collect();
    let rt = &context.rt();
    let patch = Patch { rt, input, derives };
    let mut has_patched_fields = false;
    for (inherited, ty) in &types {
        let (base, mut field) = (&bases[inherited.spread], inherited.field.clone());
        field.keep_attributes(kept);
        let is_patched = base.is_patch || field.is_patched;
        has_patched_fields |= is_patched;
        // A patch writes these itself.
        field
            .attributes
            .retain(&|name| !is_patched || !["serde", "serde_as", "schemars"].contains(&name));
        if let Some((name, reason)) = field.attributes.unreachable.first() {
            let (field, text) = (&field.name, base.text());
            return Err(base
                .error(format!("`#[{name}]` on `{field}` of `{text}` cannot be kept: {reason}")));
        }
        let mut attributes = attributes(field, input, derives.has("Record"));
        attributes.extend(is_patched.then(|| patch.inherited(&inherited.field, base, ty)));
        let ty = with_option(&(inherited.field.is_optional, ty.clone()));
        let name = name::ident(&inherited.field.name, generated_at(inherited.span));
        fields.insert(&inherited.field.name, quote!(#attributes #(#visibility)* #name: #ty));
    }
    let mut probes = TokenStream::new();
    let is_patch = bases.iter().any(|it| it.is_patch);
    for (BaseField { name, .. }, own) in written.iter().zip(own) {
        let replaced = || spreads.layout.inherited.iter().filter(|it| it.field.name == *name);
        let attributes = match replaced().find(|it| bases[it.spread].is_patch) {
            Some(replaced) => Some(patch.replacing(&replaced.field, own)),
            None if is_patch => patch.optional(own, None),
            None => replaced()
                .find(|it| it.field.is_optional && own.prefix.lists("record", "optional"))
                .and_then(|it| patch.optional(own, Some(&it.field))),
        };
        fields.insert(name, quote!(#attributes #own));
        probes.extend(is_patch.then(|| patch.aliased_option(own)).flatten());
    }
    // An own field takes the place of an inherited one, which keeps a `repr(C)` order.
    let fields = spreads.layout.fields.iter().filter_map(|field| fields.get(&*field.name));
    let derived = Derived::of_struct(input, derives, kept);
    let checks = checks(&spreads, &types, &derived, input, probes);
    let Generics { written, where_clause, .. } = generics;
    let definition =
        quote!(#(#visibility)* struct #ident #written #where_clause { #(#fields),* } #checks);
    let first_patch = bases.iter().find(|base| base.is_patch);
    let Some(first_patch) = first_patch.or(bases.first().filter(|_| has_patched_fields)) else {
        return Ok(quote!(#(#outer)* #definition));
    };
    let patched = bases.iter().zip(&spreads.layout.bases).filter(|(base, _)| base.is_patch);
    let denies = patched.filter_map(|(_, it)| it.finding.as_ref().ok()).any(denies_unknown_keys);
    let denial = (denies && !input.prefix.serde_options().has("deny_unknown_fields"))
        .then(|| lex(&format!("#[{DENIAL}]")));
    let message =
        "`patch(…)` needs the feature `serde` of `structx-records`; turn it on, or write `?Base`";
    let refusal = stand_in::definition(first_patch.error(message.into()), input);
    Ok(
        quote!(#rt::if_serde! { { #[derive(#rt::PatchAttributes)] #(#outer)* #denial #definition } { #refusal } }),
    )
}

fn attributes(field: BaseField, input: &Definition, derives_record: bool) -> TokenStream {
    // A narrower visibility has parentheses after its `pub`.
    let (mut attributes, is_public) =
        (field.attributes, unwrapped(&input.prefix.visibility).len() == 1);
    // For the lint `missing_docs`. Any text would be published by other derives.
    if is_public && attributes.named("doc").next().is_none() {
        attributes.texts.push(r#"doc = """#.into());
    }
    if field.is_optional && derives_record {
        attributes.retain(&|name| name != "record");
        attributes.texts.push("record(optional)".into());
    }
    let attributes = attributes.texts.iter().filter_map(|text| text.parse::<TokenStream>().ok());
    quote!(#(#[#attributes])*)
}

/// Each inherited type as the base spells it, so that other derives can read it and lifetimes keep
/// their variance. Where the scanner has no spelling that holds here, it is a projection.
fn field_types<'a>(
    spreads: &'a Spreads<'_>,
    input: &Definition,
) -> Vec<(&'a Inherited, TokenStream)> {
    let parameters = input.generics.names(&[Kind::Lifetime, Kind::Type]);
    let ty = |field: &Inherited| {
        spelled(spreads, field, &parameters).unwrap_or_else(|| spreads.projection(field))
    };
    let mut types: Vec<(&Inherited, TokenStream)> =
        spreads.layout.kept().map(|it| (it, ty(it))).collect();

    // A struct must use each of its parameters, also one that only an omitted field had.
    for parameter in parameters {
        let is_in = |ty: &TokenStream| mentions(ty, &[parameter]);
        let mut all = input.fields().iter().map(|it| &it.ty).chain(types.iter().map(|(_, ty)| ty));
        if all.any(is_in) {
            continue;
        }
        let has_it = |field: &Inherited| is_in(&stream(spreads.spreads[field.spread].ty));
        if let Some((field, ty)) = types.iter_mut().find(|(field, _)| has_it(field)) {
            *ty = spreads.projection(field);
        }
    }
    types
}

fn spelled(
    spreads: &Spreads<'_>,
    inherited: &Inherited,
    parameters: &[&Ident],
) -> Option<TokenStream> {
    let arguments = arguments_of(spreads.spreads[inherited.spread].ty);
    let (mut placeholders, mut text, mut previous) = (Placeholders::default(), String::new(), "");
    for word in inherited.field.ty.as_ref()?.split(' ') {
        let placeholder = match word.strip_prefix('$') {
            _ if word == BaseField::ITEM => {
                let item = |ty, _| quote!(<#ty as ::core::iter::IntoIterator>::Item);
                text.matches('<').fold(spreads.projection(inherited), item)
            }
            Some(number) => {
                let argument = arguments.get(number.parse::<usize>().ok()?)?;
                let needs_parentheses = previous != "<" && previous != "," && !previous.is_empty();
                let has_bounds = is_word(argument.first(), "dyn") && needs_parentheses;
                if has_bounds { quote!((#(#argument)*)) } else { stream(argument) }
            }
            // One of the struct's own parameters would hide what the base means by the word.
            None if parameters.iter().any(|parameter| *parameter == word) => return None,
            None => TokenStream::new(),
        };
        text += &if word.starts_with('$') { placeholders.add(placeholder) } else { word.into() };
        text.push(' ');
        previous = word;
    }
    text.parse::<TokenStream>().ok().map(|_| placeholders.fill(&text))
}

/// Has rustc check what the scanner found on the names and on the types, and carries any warning.
fn checks(
    spreads: &Spreads<'_>,
    types: &[(&Inherited, TokenStream)],
    derived: &Derived<'_>,
    input: &Definition,
    further_probes: TokenStream,
) -> TokenStream {
    let rt = spreads.context.rt();
    let names =
        (0..spreads.spreads.len()).fold(lex("()"), |ty, spread| spreads.checked(spread, ty));
    let Warnings { statements, probes } = Warnings::of_spreads(spreads, derived);
    let types = types.iter().filter(|(it, _)| it.field.ty.is_some()).map(|(inherited, ty)| {
        let (real, base) = (spreads.projection(inherited), spreads.spreads[inherited.spread].ty);
        quote!(#rt::same_field_type::<#ty, #real, #(#base)*>();)
    });
    let (lint_levels, ident) = (input.lint_levels(), &input.ident);
    let ident = name::ident(&name::unraw(ident), generated_at(ident.span()));
    let bases = hash(
        &spreads
            .spreads
            .iter()
            .map(|base| stream(base.ty).to_string())
            .chain(spreads.layout.fields.iter().map(|it| it.name.clone()))
            .collect::<String>(),
    );
    let Generics { parameters, arguments, where_clause, .. } = &input.generics;
    let deprecated = input.prefix.has("deprecated").then(|| quote!(#[allow(deprecated)]));
    quote! {
        #lint_levels
        #deprecated
        const _: () = {
            #statements
            impl<#parameters> #rt::Extends<#bases> for #ident #arguments #where_clause {
                fn check() {
                    let _: #names;
                    #(#types)*
                    #probes
                    #further_probes
                }
            }
        };
    }
}
