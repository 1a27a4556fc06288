//! `matchx!`. The module `union::matching` of `structx-core` describes the expansion.

use crate::grammar::error::{Error, Result};
use crate::grammar::grouping;
use crate::grammar::matchx::{Arm, LastArm, Matchx, PayloadPattern};
use crate::grammar::tokens::{generated_at, is_word, starts_with_pair, stream};
use crate::model::name;
use crate::registry::tree;
use crate::support::context::Context;
use crate::support::editor;
use crate::support::output::{RT, hash, lex, local, operand};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use std::collections::BTreeMap;

pub fn matchx(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let expanded = Matchx::parse(&tokens).and_then(|parsed| expand(context, &parsed));
    editor::completing_tags(context, &tokens, expanded.unwrap_or_else(Error::into_compile_error))
}

/// What the arms of one tag have in common.
struct Tag<'a> {
    /// Its name in the first of them, as generated code.
    ident: Ident,
    /// A value whose type names it.
    marker: TokenStream,
    /// The statement that defines that value, if the registry cannot.
    marker_definition: TokenStream,
    /// The fields that they name, if the payload has names.
    fields: Option<Vec<&'a str>>,
    /// Whether some pattern claims to name every field.
    is_exact: bool,
    /// Whether no value of it is left for the last arm.
    is_covered: bool,
}

impl Tag<'_> {
    fn new(context: &Context<'_>, name: &str, span: Span, has_names: bool) -> Self {
        let (ty, items) = context.tag_marker(name, span);
        let mut marker = quote!(__rt::union::PhantomData::<#ty>);
        let mut marker_definition = quote!();
        // Defined where it is used, the type would have a closure in its name, and so would errors.
        if !items.is_empty() {
            let variable = Ident::new(
                &format!("__tag{:x}", name::hash(name)),
                Span::mixed_site().located_at(span),
            );
            (marker_definition, marker) =
                (quote!(let #variable = { #items #marker };), quote!(#variable));
        }
        let ident = name::ident(name, generated_at(span));
        let fields = has_names.then(Vec::new);
        Self { ident, marker, marker_definition, fields, is_exact: false, is_covered: false }
    }

    /// The name in a call about this tag. All such calls have its span, so that rustc reports a wrong
    /// tag once.
    fn method(&self, name: &str) -> Ident {
        Ident::new(name, self.ident.span())
    }
}

fn tags<'a>(context: &Context<'_>, arms: &'a [Arm]) -> Result<BTreeMap<String, Tag<'a>>> {
    let mut tags: BTreeMap<String, Tag<'a>> = BTreeMap::new();
    for arm in arms {
        let name = name::unraw(&arm.tag);
        let has_names = matches!(arm.payload, PayloadPattern::Named(..));
        let tag = tags
            .entry(name.clone())
            .or_insert_with(|| Tag::new(context, &name, arm.tag.span(), has_names));
        tag.is_covered |= arm.covers_tag();
        match (&arm.payload, &mut tag.fields) {
            (PayloadPattern::Unnamed(_), None) => {}
            (PayloadPattern::Named(own, has_rest), Some(fields)) => {
                fields.extend(own.iter().map(|(name, _)| name.as_str()));
                fields.sort();
                fields.dedup();
                tag.is_exact |= !has_rest;
            }
            _ => {
                let message =
                    format!("the tag `{name}` has two kinds of payload in these arms; mend one");
                return Err(Error::new(arm.tag.span(), message));
            }
        }
    }
    Ok(tags)
}

fn expand(context: &Context<'_>, input: &Matchx<'_>) -> Result<TokenStream> {
    let rt = context.rt();
    let tags = tags(context, &input.arms)?;
    let matcher = local("__matcher");
    let remainder = local("__remainder");
    let variants: Vec<&Ident> = tags.values().map(|tag| &tag.ident).collect();
    let parameters: Vec<Ident> = (0..tags.len()).map(|at| format_ident!("T{at}")).collect();
    let routed = routed(&tags, &matcher, input.last.is_some());
    let arms = input.arms.iter().map(|arm| self::arm(arm, &tags[&name::unraw(&arm.tag)]));
    let arms: Vec<TokenStream> = arms.collect::<Result<_>>()?;

    let others = input.last.as_ref().map(|_| quote!(Others)).into_iter().collect::<Vec<_>>();
    let mut before = quote!();
    let mut last = quote!();
    if let Some(arm @ LastArm { attributes, pattern, body }) = &input.last {
        let body = stream(&grouping::expression(body));
        last = quote!(#(#attributes)* _ => #body,);
        if !is_word(pattern.first(), "_") {
            let covered = tags.values().filter(|tag| tag.is_covered);
            let covered = covered.map(|tag| {
                let method = tag.method("without");
                let marker = &tag.marker;
                quote!(.#method(#marker))
            });
            before = quote!(let #remainder = #matcher.remainder() #(#covered)*;);
            last = binding_arms(arm, &tags, &remainder);
        }
    }
    if let Some(span) = input.arms.iter().find_map(Arm::ref_mut).filter(|_| input.may_be_place()) {
        let check = Ident::new("check_ref_mut", generated_at(span));
        before.extend(quote!(use __rt::union::AllowsRefMut as _; #matcher.#check();));
    }
    let marker_definitions = tags.values().map(|tag| &tag.marker_definition);
    let union = operand(input.union);
    let begin = Ident::new("matchx_on_a_union", generated_at(input.union[0].span()));
    Ok(quote!({
        use #rt::{self as __rt, union::{ByMut as _, ByRef as _, ByValue as _}};
        enum __Matchx<#(#parameters,)* #(#others)*> {
            #(#variants(#parameters),)*
            #(__Others(#others))*
        }
        match (#union).#begin() {
            #matcher => {
                #(#marker_definitions)*
                #before
                match #routed {
                    #(#arms)*
                    #last
                }
            }
        }
    }))
}

/// An expression that moves the matcher's payload into the local enum. It goes by way of a sum, since
/// code that is generic over that enum would be compiled anew for each `matchx!`.
fn routed(tags: &BTreeMap<String, Tag<'_>>, matcher: &Ident, has_last_arm: bool) -> TokenStream {
    let table = local("__table");
    let payload = format_ident!("__payload");
    let paths = tree::paths(RT, &[], tags.len());
    let routes = tags.values().zip(paths).map(|(tag, path)| {
        let method = tag.method("arm");
        let path = lex(&path);
        let marker = &tag.marker;
        quote!(.#method::<_, #path>(#marker))
    });
    let sum = lex(&tree::sum_text(RT, &vec!["_".into(); tags.len()]));
    let call = quote!(::<#sum, _>(|#table| #table #(#routes)*));

    let cases = tree::cases(RT, tags.len());
    let cases = cases.iter().map(|(open, close)| lex(&format!("{open}{payload}{close}")));
    let variants = tags.values().map(|tag| variant(tag, &payload));
    if has_last_arm {
        quote!(match #matcher.otherwise #call {
            #(::core::result::Result::Ok(#cases) => #variants,)*
            ::core::result::Result::Err(#payload) => __Matchx::__Others(#payload),
        })
    } else {
        quote!(match #matcher.exhaust #call { #(#cases => #variants,)* })
    }
}

/// The tag's variant of the local enum. Named fields are split into those that its arms name, and the
/// others.
fn variant(tag: &Tag<'_>, payload: &Ident) -> TokenStream {
    let variant = &tag.ident;
    let Some(fields) = &tag.fields else { return quote!(__Matchx::#variant(#payload)) };
    let member = |rest, field: &&str| {
        let hash = hash(field);
        quote!(__rt::union::Member<#hash, _, #rest>)
    };
    let wanted = fields.iter().rfold(quote!(()), member);
    let select = tag.method("select");
    let others = if tag.is_exact { quote!(()) } else { quote!(_) };
    quote!(__Matchx::#variant(__rt::union::#select::<#wanted, #others, _, _>(#payload)))
}

fn arm(arm: &Arm, tag: &Tag<'_>) -> Result<TokenStream> {
    let Arm { attributes, guard, body, .. } = arm;
    let part = |pattern: &[TokenTree]| {
        if pattern.len() == 2 && starts_with_pair(pattern, '.', '.') {
            stream(pattern)
        } else {
            quote!([#(#pattern)*])
        }
    };
    let payload = match &arm.payload {
        PayloadPattern::Unnamed(patterns) => {
            let parts = patterns.iter().map(|pattern| part(pattern));
            quote_spanned!(generated_at(arm.tag.span())=> (#(#parts,)*))
        }
        PayloadPattern::Named(own, has_rest) => {
            let mut members = quote!(_);
            for field in tag.fields.iter().flatten().rev() {
                let pattern = match own.iter().find(|(name, _)| name == field) {
                    Some((_, pattern)) => part(pattern),
                    None if *has_rest => quote!(_),
                    None => {
                        let message = format!(
                            "this pattern does not name the field `{field}`; add it, or `..`"
                        );
                        return Err(Error::new(arm.tag.span(), message));
                    }
                };
                members = quote!(__rt::union::Member(#pattern, #members));
            }
            quote!((#members, _))
        }
    };
    let variant = &tag.ident;
    let guard = grouping::expression(guard);
    let body = grouping::expression(body);
    Ok(quote!(#(#attributes)* __Matchx::#variant(#payload) #(#guard)* => #(#body)*,))
}

/// The arms that bind the rest: one for the tags with no arm, and one for each whose arms may fail.
fn binding_arms(
    LastArm { attributes, pattern, body }: &LastArm,
    tags: &BTreeMap<String, Tag<'_>>,
    remainder: &Ident,
) -> TokenStream {
    let left = local("__left");
    let body = grouping::expression(body);
    let arm = |variant: &Ident, rest: TokenStream| quote!(#(#attributes)* __Matchx::#variant(#left) => match #rest { #(#pattern)* => #(#body)* },);
    let mut arms = arm(&format_ident!("__Others"), quote!(#remainder.of(#left)));
    for tag in tags.values().filter(|tag| !tag.is_covered) {
        let shown =
            if tag.fields.is_some() { quote!(__rt::union::unselect(#left)) } else { quote!(#left) };
        let method = tag.method("of_unmatched");
        let marker = &tag.marker;
        arms.extend(arm(&tag.ident, quote!(#remainder.#method(#marker, #shown))));
    }
    arms
}
