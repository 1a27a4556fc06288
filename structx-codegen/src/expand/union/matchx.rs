//! `matchx!`. The module `union::matching` of `structx-core` describes the expansion.

use crate::grammar::error::{Error, Result};
use crate::grammar::grouping;
use crate::grammar::matchx::{Arm, LastArm, Matchx, PayloadPattern};
use crate::grammar::tokens::{generated_at, is_word, starts_with_pair, stream};
use crate::model::name;
use crate::support::context::Context;
use crate::support::editor;
use crate::support::output::{hash, local, operand};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use std::collections::BTreeMap;

/// Expands `matchx!`.
pub fn matchx(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let expanded = Matchx::parse(&tokens).and_then(|it| expand(context, &it));
    editor::completing_tags(context, &tokens, expanded.unwrap_or_else(Error::into_compile_error))
}

/// What the arms of one tag have in common.
struct Tag<'a> {
    /// Its name in the first of them, as generated code.
    ident: Ident,
    /// The fields that they name, if the payload has names.
    fields: Option<Vec<&'a str>>,
    /// Whether some pattern claims to name every field.
    is_exact: bool,
    /// Whether no value of it is left for the last arm.
    is_covered: bool,
}

fn tags<'a>(arms: &'a [Arm]) -> Result<BTreeMap<String, Tag<'a>>> {
    let mut tags: BTreeMap<String, Tag<'a>> = BTreeMap::new();
    for arm in arms {
        let (name, has_names) =
            (name::unraw(&arm.tag), matches!(arm.payload, PayloadPattern::Named(..)));
        let tag = tags.entry(name.clone()).or_insert(Tag {
            ident: name::ident(&name, generated_at(arm.tag.span())),
            fields: has_names.then(Vec::new),
            is_exact: false,
            is_covered: false,
        });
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
    let (rt, tags) = (context.rt(), tags(&input.arms)?);
    let (matcher, remainder) = (local("__matcher"), local("__remainder"));
    let variants: Vec<&Ident> = tags.values().map(|tag| &tag.ident).collect();
    let parameters: Vec<Ident> = (0..tags.len()).map(|at| format_ident!("T{at}")).collect();
    let routes = tags.iter().map(|(name, tag)| route(context, name, tag));
    let arms = input.arms.iter().map(|arm| self::arm(&rt, arm, &tags[&name::unraw(&arm.tag)]));
    let arms: Vec<TokenStream> = arms.collect::<Result<_>>()?;

    let others = input.last.as_ref().map(|_| quote!(Others)).into_iter().collect::<Vec<_>>();
    let (mut before, mut end, mut last) = (quote!(), quote!(exhaust()), quote!());
    if let Some(arm @ LastArm { attributes, pattern, body }) = &input.last {
        let body = stream(&grouping::expression(body));
        (end, last) = (quote!(otherwise(__Matchx::__Others)), quote!(#(#attributes)* _ => #body,));
        if !is_word(pattern.first(), "_") {
            let covered = tags.iter().filter(|(_, tag)| tag.is_covered);
            let covered =
                covered.map(|(name, tag)| tagged(context, "without", name, tag, quote!()));
            before = quote!(let #remainder = #matcher.remainder() #(#covered)*;);
            last = binding_arms(context, arm, &tags, &remainder);
        }
    }
    if let Some(span) = input.arms.iter().find_map(Arm::ref_mut) {
        let check = Ident::new("check_ref_mut", generated_at(span));
        before.extend(quote!(use #rt::union::AllowsRefMut as _; #matcher.#check();));
    }
    let union = operand(input.union);
    let begin = Ident::new("matchx_on_a_union", generated_at(input.union[0].span()));
    Ok(quote!({
        use #rt::union::{ByMut as _, ByRef as _, ByValue as _};
        enum __Matchx<#(#parameters,)* #(#others)*> {
            #(#variants(#parameters),)*
            #(__Others(#others))*
        }
        match (#union).#begin() {
            #matcher => {
                #before
                match #matcher #(#routes)* .#end {
                    #(#arms)*
                    #last
                }
            }
        }
    }))
}

/// A call of `method` with a value whose type names the tag, and then `rest`. All calls for one tag
/// have its span, so that rustc reports a wrong tag once.
fn tagged(
    context: &Context<'_>,
    method: &str,
    name: &str,
    tag: &Tag<'_>,
    rest: TokenStream,
) -> TokenStream {
    let (rt, (marker, items)) = (context.rt(), context.tag_marker(name, tag.ident.span()));
    let method = Ident::new(method, tag.ident.span());
    let marker = quote!(#rt::union::PhantomData::<#marker>);
    let marker = if items.is_empty() { marker } else { quote!({ #items #marker }) };
    quote!(.#method(#marker, #rest))
}

/// The call that sends a tag to its variant of the local enum.
fn route(context: &Context<'_>, name: &str, tag: &Tag<'_>) -> TokenStream {
    let (rt, variant) = (context.rt(), &tag.ident);
    let arm = |to| tagged(context, "arm", name, tag, to);
    let Some(fields) = &tag.fields else { return arm(quote!(__Matchx::#variant)) };
    let member = |rest, field: &&str| {
        let hash = hash(field);
        quote!(#rt::union::Member<#hash, _, #rest>)
    };
    let (wanted, payload) = (fields.iter().rfold(quote!(()), member), local("__payload"));
    let select = Ident::new("select", variant.span());
    let others = if tag.is_exact { quote!(()) } else { quote!(_) };
    arm(
        quote!(|#payload| __Matchx::#variant(#rt::union::#select::<#wanted, #others, _, _>(#payload))),
    )
}

fn arm(rt: &TokenStream, arm: &Arm, tag: &Tag<'_>) -> Result<TokenStream> {
    let Arm { attributes, guard, body, .. } = arm;
    let part =
        |pattern: &[TokenTree]| match pattern.len() == 2 && starts_with_pair(pattern, '.', '.') {
            true => stream(pattern),
            false => quote!([#(#pattern)*]),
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
                members = quote!(#rt::union::Member(#pattern, #members));
            }
            quote!((#members, _))
        }
    };
    let (variant, guard, body) =
        (&tag.ident, grouping::expression(guard), grouping::expression(body));
    Ok(quote!(#(#attributes)* __Matchx::#variant(#payload) #(#guard)* => #(#body)*,))
}

/// The arms that bind the rest: one for the tags with no arm, and one for each whose arms may fail.
fn binding_arms(
    context: &Context<'_>,
    LastArm { attributes, pattern, body }: &LastArm,
    tags: &BTreeMap<String, Tag<'_>>,
    remainder: &Ident,
) -> TokenStream {
    let (rt, left, body) = (context.rt(), local("__left"), grouping::expression(body));
    let arm = |variant: &Ident, rest: TokenStream| quote!(#(#attributes)* __Matchx::#variant(#left) => match #rest { #(#pattern)* => #(#body)* },);
    let mut arms = arm(&format_ident!("__Others"), quote!(#remainder.of(#left)));
    for (name, tag) in tags.iter().filter(|(_, tag)| !tag.is_covered) {
        let shown =
            if tag.fields.is_some() { quote!(#rt::union::unselect(#left)) } else { quote!(#left) };
        let call = tagged(context, "of_unmatched", name, tag, shown);
        arms.extend(arm(&tag.ident, quote!(#remainder #call)));
    }
    arms
}
