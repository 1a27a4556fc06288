//! `#[extends(A, B)]`.

use super::checks::Checks;
use super::conditional::for_each_outcome;
use super::derived::Derived;
use super::inherited_types::{Spreads, past_a_limit};
use super::losses::other_derives::required_in_patch;
use super::patch::Patch;
use crate::grammar::definition::DefinedField;
use crate::grammar::error::{Error, Result};
use crate::grammar::grouping;
use crate::grammar::spread::{Arguments, Extends, arguments_of};
use crate::grammar::tokens::{generated_at, is_word, mentions, stream, unwrapped};
use crate::layout::record::Inherited;
use crate::meaning::inheritance::{self, DENIAL, denies_unknown_keys};
use crate::meaning::options::AttributeOption;
use crate::meaning::serde::SerdeOptions;
use crate::model::attributes::{Attributes, Import, Unreachable};
use crate::model::base::{BaseField, Usage};
use crate::model::name;
use crate::model::spelling::Word;
use crate::support::context::Context;
use crate::support::item::TypeItem;
use crate::support::output::{Placeholders, lex, with_option};
use crate::support::stand_in;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeMap;
use syn::DeriveInput;

pub fn extends(context: &Context<'_>, bases: TokenStream, item: TokenStream) -> TokenStream {
    let refusal =
        || Error::new(Span::call_site(), "`#[extends]` goes on a struct with named fields");
    let Some(input) = TypeItem::parse(item.clone()).ok().filter(TypeItem::is_named_struct) else {
        return [refusal().into_compile_error(), item].into_iter().collect();
    };
    let arguments = Arguments::split(&grouping::types(bases));
    let extends = match arguments.as_ref().map_err(Error::clone).and_then(Extends::parse) {
        Ok(extends) => extends,
        Err(error) => return stand_in::definition(error, &input.input),
    };
    expand(context, &extends, &input).unwrap_or_else(|error| {
        if context.awaits_save(&error) {
            return stand_in::alias(&input.input, context.unsaved());
        }
        let own: Vec<TokenStream> = input.fields.iter().map(|field| field.ty.clone()).collect();
        let words = name::unraw(input.ident());
        match past_a_limit(context, Usage::Extends, &extends.bases, &words, &own, &error) {
            Some(ty) => stand_in::alias(&input.input, ty),
            None => stand_in::definition(error, &input.input),
        }
    })
}

fn expand(context: &Context<'_>, extends: &Extends<'_>, input: &TypeItem) -> Result<TokenStream> {
    let DeriveInput { attrs: outer, vis, ident, generics, .. } = &input.input;
    let bases = &extends.bases;
    let own_names = input.fields.iter().flat_map(|field| &field.ident).map(name::unraw);
    let written: Vec<BaseField> = own_names.map(|name| BaseField::new(&name, false)).collect();
    let layout = context.layout(Usage::Extends, bases, &written, &name::unraw(ident))?;
    let unread = bases.iter().zip(&layout.bases).find(|(_, base)| base.finding.is_err());
    if let Some((base, _)) = unread.filter(|_| !extends.kept.is_empty()) {
        return Err(base.error(format!(
            "`keep` copies attributes that the build script reads, and it cannot read `{}`; write \
             its fields out, with their attributes",
            base.text()
        )));
    }
    let spreads = Spreads { context, spreads: bases, layout };
    let types = field_types(&spreads, input);
    let rt = &context.rt();
    let derived = &Derived::of_struct(context, input, extends);
    let mut fields = Fields {
        spreads: &spreads,
        patch: Patch { rt, input, derived },
        by_name: BTreeMap::new(),
        imports: Vec::new(),
        probes: TokenStream::new(),
        has_patched: false,
    };
    for (inherited, ty) in &types {
        fields.add_inherited(inherited, ty)?;
    }
    for (field, own) in written.iter().zip(&input.fields) {
        fields.add_own(&field.name, own)?;
    }

    // An own field takes the place of an inherited one, which keeps a `repr(C)` order.
    let in_order = spreads.layout.fields.iter().filter_map(|field| fields.by_name.get(&field.name));
    let checks = checks(&spreads, &types, derived, input, &fields.probes);
    let imports = imports(ident, &fields.imports, &spreads);
    let where_clause = &generics.where_clause;
    let definition =
        quote!(#vis struct #ident #generics #where_clause { #(#in_order),* } #checks #imports);
    let first_patch = bases.iter().find(|base| base.is_patch);
    let Some(first_patch) = first_patch.or(bases.first().filter(|_| fields.has_patched)) else {
        return Ok(quote!(#(#outer)* #definition));
    };
    let patched = bases.iter().zip(&spreads.layout.bases).filter(|(base, _)| base.is_patch);
    let denies =
        patched.filter_map(|(_, base)| base.finding.as_ref().ok()).any(denies_unknown_keys);
    let denial = (denies && !SerdeOptions::of(&input.prefix).has("deny_unknown_fields"))
        .then(|| lex(&format!("#[{DENIAL}]")));
    let message =
        "`patch(…)` needs the feature `serde` of `structx-records`; turn it on, or write `?Base`";
    let refusal = stand_in::definition(first_patch.error(message.into()), &input.input);
    Ok(
        quote!(#rt::if_serde! { { #[derive(#rt::PatchAttributes)] #(#outer)* #denial #definition } { #refusal } }),
    )
}

/// The fields of the struct, as they are put together.
struct Fields<'a> {
    spreads: &'a Spreads<'a>,
    patch: Patch<'a>,
    by_name: BTreeMap<String, TokenStream>,
    imports: Vec<Import>,
    probes: TokenStream,
    /// Whether some field has the attributes of a patch.
    has_patched: bool,
}

impl Fields<'_> {
    fn add_inherited(&mut self, inherited: &Inherited, ty: &TokenStream) -> Result<()> {
        let Patch { input, derived, .. } = self.patch;
        let base = &self.spreads.spreads[inherited.spread];
        let mut field = inherited.field.clone();
        inheritance::keep(&mut field, derived.kept);
        self.has_patched |= base.is_patch || field.is_patched;
        let whole_type = with_option(&(field.is_optional, ty.clone()));
        let mut of_patch = Vec::new();
        if base.is_patch || (field.is_patched && !field.is_added_by_patch) {
            of_patch = self.patch.inherited(&inherited.field, base, ty);
            field.attributes.retain(&|name| !inheritance::is_carried_by_patch(name));
        } else if field.is_patched {
            let kept = SerdeOptions::of_texts(&field.attributes.texts);
            of_patch.extend(self.patch.added(&kept, &whole_type));
        }
        if let Some(Unreachable { attribute, reason }) = field.attributes.unreachable.first() {
            let message = format!(
                "`#[{attribute}]` on `{}` of `{}` cannot be kept: {reason}",
                field.name,
                base.text()
            );
            return Err(base.error(message));
        }
        if let Some(message) = required_in_patch(&base.text(), &field).filter(|_| base.is_optional)
        {
            return Err(base.error(message));
        }
        self.imports.append(&mut field.attributes.imports);
        if field.is_optional && derived.has_derive("Record") {
            mark_optional(&mut field.attributes, inherited.was_optional);
        }
        let attributes = attributes(field.attributes, input);
        let visibility = &input.prefix.visibility;
        let name = name::ident(&inherited.field.name, generated_at(inherited.span));
        self.by_name.insert(
            inherited.field.name.clone(),
            quote!(#attributes #(#[#of_patch])* #(#visibility)* #name: #whole_type),
        );
        Ok(())
    }

    fn add_own(&mut self, name: &str, own: &DefinedField) -> Result<()> {
        let Self { spreads: Spreads { spreads: bases, layout, .. }, patch, .. } = self;
        let is_patch = bases.iter().any(|base| base.is_patch);
        let replaced = || layout.inherited.iter().filter(|inherited| inherited.field.name == name);
        let in_patch = replaced().find(|inherited| bases[inherited.spread].is_patch);
        let optional = replaced().find(|inherited| inherited.field.is_optional);
        let attributes = for_each_outcome(&own.prefix, |prefix| match (in_patch, optional) {
            (Some(replaced), _) => patch.replacing(&replaced.field, prefix, &own.ty),
            (None, _) if is_patch => {
                let stored = patch.added(&SerdeOptions::of(prefix), &own.ty);
                stored.into_iter().chain(patch.optional(prefix, &own.ty, None)).collect()
            }
            (None, Some(replaced)) if prefix.lists("record", "optional") => {
                patch.optional(prefix, &own.ty, Some(&replaced.field))
            }
            (None, _) => Vec::new(),
        })?;
        self.by_name.insert(name.into(), quote!(#attributes #own));
        self.probes.extend(patch.aliased_option(own).filter(|_| is_patch));
        Ok(())
    }
}

/// Brings into scope the names that kept attributes may need. Any number of globs can import one item, and an
/// item of the user's own hides them.
fn imports(ident: &Ident, imports: &[Import], spreads: &Spreads<'_>) -> Option<TokenStream> {
    let by_name: BTreeMap<&str, &str> =
        imports.iter().map(|import| (&*import.name, &*import.path)).collect();
    by_name.first_key_value()?;
    let module =
        format_ident!("__structx_imports_{}_{}", ident, spreads.hash(), span = Span::call_site());
    let items = by_name
        .iter()
        .map(|(name, path)| lex(&format!("pub(super) use {path} as {};", name::spelled(name))));
    Some(quote!(mod #module { #(#items)* } use #module::*;))
}

/// Adds `#[record(optional)]`. The other options of a field that was required, such as `into`, may not suit that.
fn mark_optional(attributes: &mut Attributes, was_optional: bool) {
    if !was_optional {
        attributes.retain(&|name| name != "record");
    }
    let is_marked = attributes
        .named("record")
        .flat_map(|text| AttributeOption::of_text(text))
        .any(|option| option.name == "optional");
    if !is_marked {
        attributes.texts.push("record(optional)".into());
    }
}

fn attributes(mut attributes: Attributes, input: &TypeItem) -> TokenStream {
    // A narrower visibility has parentheses after its `pub`.
    let is_public = unwrapped(&input.prefix.visibility).len() == 1;
    // For the lint `missing_docs`. Any text would be published by other derives.
    if is_public && attributes.named("doc").next().is_none() {
        attributes.texts.push(r#"doc = """#.into());
    }
    let attributes = attributes.texts.iter().filter_map(|text| text.parse::<TokenStream>().ok());
    quote!(#(#[#attributes])*)
}

/// Each inherited type as the base spells it, so that other derives can read it and lifetimes keep
/// their variance. Where the scanner has no spelling that holds here, it is a projection.
fn field_types<'a>(
    spreads: &'a Spreads<'_>,
    input: &TypeItem,
) -> Vec<(&'a Inherited, TokenStream)> {
    let parameters = [input.lifetimes(), input.type_parameters()].concat();
    let ty = |field: &Inherited| {
        spelled(spreads, field, &parameters).unwrap_or_else(|| spreads.projection(field))
    };
    let mut types: Vec<(&Inherited, TokenStream)> =
        spreads.layout.kept().map(|inherited| (inherited, ty(inherited))).collect();

    // A struct must use each of its parameters, also one that only an omitted field had.
    for parameter in parameters {
        let is_in = |ty: &TokenStream| mentions(ty, &[parameter]);
        let mut all =
            input.fields.iter().map(|field| &field.ty).chain(types.iter().map(|(_, ty)| ty));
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
    let mut placeholders = Placeholders::default();
    let mut text = String::new();
    let words = &inherited.field.ty.as_ref()?.words;
    for (at, word) in words.iter().enumerate() {
        let before = &words[..at];
        let piece = match word {
            // One of the struct's own parameters would hide what the base means by the word.
            Word::Text(text) if parameters.iter().any(|parameter| *parameter == text) => {
                return None;
            }
            Word::Text(text) => text.clone(),
            Word::Path { .. } => return None,
            Word::Parameter(position) => {
                let argument = arguments.get(*position)?;
                let stands_alone =
                    before.last().is_none_or(|word| word.is_text("<") || word.is_text(","));
                let needs_parentheses = is_word(argument.first(), "dyn") && !stands_alone;
                placeholders.add(if needs_parentheses {
                    quote!((#(#argument)*))
                } else {
                    stream(argument)
                })
            }
            // Both `Option` and `Vec` give what they hold as their `Item`.
            Word::Unnamed => {
                let wrappers = before.iter().filter(|word| word.is_text("<"));
                let item = |ty, _| quote!(<#ty as ::core::iter::IntoIterator>::Item);
                placeholders.add(wrappers.fold(spreads.projection(inherited), item))
            }
        };
        text += &piece;
        text.push(' ');
    }
    text.parse::<TokenStream>().ok().map(|_| placeholders.fill(&text))
}

/// Has rustc check what the scanner found on the names and on the types, and refuses any loss.
fn checks(
    spreads: &Spreads<'_>,
    types: &[(&Inherited, TokenStream)],
    derived: &Derived<'_>,
    input: &TypeItem,
    further_probes: &TokenStream,
) -> TokenStream {
    let rt = spreads.context.rt();
    let names =
        (0..spreads.spreads.len()).fold(lex("()"), |ty, spread| spreads.checked(spread, ty));
    let Checks { statements, probes } = Checks::of_spreads(spreads, derived);
    let types = types.iter().filter(|(inherited, _)| inherited.field.ty.is_some()).map(
        |(inherited, ty)| {
            let real = spreads.projection(inherited);
            let base = spreads.spreads[inherited.spread].ty;
            quote!(#rt::same_field_type::<#ty, #real, #(#base)*>();)
        },
    );
    let lint_levels = input.lint_levels();
    let ident = input.ident();
    let ident = name::ident(&name::unraw(ident), generated_at(ident.span()));
    let bases = Literal::u128_unsuffixed(spreads.hash());
    let whole = whole(spreads, input, &ident);
    let (generics, arguments, where_clause) = input.generics().split_for_impl();
    let deprecated = input.prefix.has("deprecated").then(|| quote!(#[allow(deprecated)]));
    quote! {
        #lint_levels
        #deprecated
        const _: () = {
            #statements
            #whole
            impl #generics #rt::Extends<#bases> for #ident #arguments #where_clause {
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

/// Says which type a patch is for, if it is for one.
fn whole(spreads: &Spreads<'_>, input: &TypeItem, ident: &Ident) -> Option<TokenStream> {
    let optional: Vec<_> = spreads.spreads.iter().filter(|spread| spread.is_optional).collect();
    let [base] = optional[..] else { return None };
    let rt = spreads.context.rt();
    let whole = stream(base.ty);
    let (generics, arguments, _) = input.generics().split_for_impl();
    let predicates = input.predicates();
    // For a generic type rustc could not tell whether there is a default.
    let bound = mentions(&whole, &input.type_parameters())
        .then(|| quote!(#whole: ::core::default::Default));
    Some(quote! {
        use #rt::NoDefault as _;
        impl #generics #rt::PatchFor<#whole> for #ident #arguments where #predicates #bound {
            const DEFAULT: ::core::option::Option<fn() -> #whole> = #rt::DefaultOf::<#whole>::DEFAULT;
        }
    })
}
