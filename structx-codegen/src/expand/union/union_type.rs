//! `Enumx!` and `enumx!`.

use crate::expand::spread::checks::Checks;
use crate::expand::spread::inherited_types::{MAX_DOCUMENTED_DEPTH, cfg_check, past_a_limit};
use crate::grammar::error::{Error, Result};
use crate::grammar::grouping;
use crate::grammar::spread::{Selection, Spread};
use crate::grammar::tokens::{generated_at, stream};
use crate::grammar::union::{UnionType, WrittenTag, parse_value};
use crate::layout::union::UnionLayout;
use crate::layout::written_order;
use crate::model::base::Usage;
use crate::model::catalog::in_two_foreign_catalogs;
use crate::model::index::Index;
use crate::model::order::{Entry, Written};
use crate::model::tag::{Tag, UnionShape};
use crate::registry::label::label;
use crate::registry::names::tag_label;
use crate::registry::variants_impl::payload_type;
use crate::registry::{rustdoc, tree};
use crate::support::context::{Context, unknown};
use crate::support::output::lex;
use crate::support::stand_in;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::collections::BTreeMap;

/// Expands `enumx!`. A variant's value and its pattern look alike, so the input is kept as it is.
pub fn union_value(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let expanded = parse_value(&tokens).and_then(|written| {
        let payload = tokens.get(1).filter(|_| written.tag.len > 0);
        let union =
            path(context, &UnionShape::new([written.tag]), &|| vec![written.entry.clone()])?;
        let tag = written.ident;
        Ok(quote!(#union::#tag #payload))
    });
    expanded.unwrap_or_else(Error::into_compile_error)
}

pub fn union_type(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens = grouping::types(input);
    let union = match UnionType::parse(&tokens) {
        Ok(union) => union,
        Err(error) => return stand_in::ty(error),
    };
    expand(context, &union).unwrap_or_else(|error| {
        if context.awaits_save(&error) {
            return context.unsaved();
        }
        let own: Vec<TokenStream> = union.tags.iter().flat_map(|tag| tag.types.clone()).collect();
        past_a_limit(context, Usage::Spread, &union.spreads, &union.words(), &own, &error)
            .unwrap_or_else(|| stand_in::ty(error))
    })
}

/// The path of a shape's enum. In an editor it may lead nowhere until the file is saved.
/// [`Context::record_as_written`] says what the `order` is for.
fn path(
    context: &Context<'_>,
    shape: &UnionShape,
    order: &dyn Fn() -> Vec<Entry>,
) -> Result<TokenStream> {
    if context.host.has_stale_index() || context.index.unions.contains(shape) {
        Ok(context.item(&shape.type_name()))
    } else {
        Err(unknown(&Written::Union(shape, &order()).listed()))
    }
}

fn expand(context: &Context<'_>, union: &UnionType<'_>) -> Result<TokenStream> {
    let words = union.words();
    let layout = UnionLayout::new(union, &mut |path| context.base(Usage::Spread, path, &words))?;
    let path = path(context, &layout.shape, &|| written_order::of_union(union, &layout))?;
    let written: BTreeMap<&str, &[TokenStream]> =
        union.tags.iter().map(|written| (&*written.tag.name, &written.types[..])).collect();
    let written_types = written.values().copied().flatten();
    if union.spreads.is_empty() {
        return Ok(quote!(#path<#(#written_types),*>));
    }
    for tag in layout.shape.tags() {
        if let [first, second, ..] = context.index.foreign_meanings(&layout.shape, tag)[..] {
            return Err(union.spreads[0].error(in_two_foreign_catalogs(
                &layout.shape,
                tag,
                &first.catalog,
                &second.catalog,
            )));
        }
    }
    let losses = Checks::of_union(context, union, &layout);
    let is_for_readers = context.host.has_stale_index() || context.is_documenting();
    if layout.is_spelled(union) && !is_for_readers {
        return Ok(losses.around(context, spelled_out(context, union, &layout, &path)));
    }
    let Index { union_spread_traits, editor_union_spread_traits, .. } = context.index;
    let was_seen = union_spread_traits.contains(&layout.spread_trait)
        || (is_for_readers && editor_union_spread_traits.contains(&layout.spread_trait));
    if !was_seen {
        return Err(union.spreads[0].error(
            "the build script did not see this spread, as happens when a macro supplies a part of \
             it; write the tags out"
                .into(),
        ));
    }

    let bases = layout.named.iter().map(|&spread| stream(union.spreads[spread].ty));
    let bases: Vec<TokenStream> = bases.collect();
    if context.is_documenting()
        && !(layout.is_heavy && layout.bases.iter().any(|base| base.depth >= MAX_DOCUMENTED_DEPTH))
    {
        let module = context.item(&rustdoc::module_of(&layout.spread_trait));
        let mut types = Vec::new();
        for tag in layout.shape.tags() {
            let aliases =
                (0..tag.len).map(|at| format_ident!("{}", rustdoc::payload_alias(tag, at)));
            match written.get(&*tag.name) {
                Some(own) => types.extend(own.iter().cloned()),
                None => types.extend(aliases.map(|alias| quote!(#module::#alias<#(#bases),*>))),
            }
        }
        return Ok(quote!(#path<#(#types),*>));
    }
    let bases = if layout.certainty.is_sure() || context.host.has_stale_index() {
        bases
    } else {
        checked(context, union, &layout)
    };
    // The enum by its name can have an inherent impl. But with no inherited type, nothing in it
    // would have rustc check a base that the scanner is not sure of.
    let inherits_types =
        layout.shape.tags().iter().any(|tag| tag.len > 0 && !written.contains_key(&*tag.name));
    let ty = if layout.is_heavy || !(inherits_types || layout.certainty.is_sure()) {
        let spread_trait = context.item(&layout.spread_trait.trait_name());
        quote!(<(#(#bases,)*) as #spread_trait>::Output<#(#written_types),*>)
    } else if inherits_types {
        let alias = context.item(&layout.spread_trait.alias_name());
        quote!(#alias<#(#bases,)* #(#written_types),*>)
    } else {
        quote!(#path<#(#written_types),*>)
    };
    Ok(losses.around(context, ty))
}

/// The union with each inherited type written out, beside a check of each base.
fn spelled_out(
    context: &Context<'_>,
    union: &UnionType<'_>,
    layout: &UnionLayout,
    path: &TokenStream,
) -> TokenStream {
    let rt = context.rt();
    let mut checks = TokenStream::new();
    let prefix = &context.item_text("rt::");
    let mut inherited: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for ((spread, base), (scanned, given)) in
        union.spreads.iter().zip(&layout.bases).zip(&layout.given)
    {
        let ty = stream(spread.ty);
        let mut own = BTreeMap::<&str, Vec<String>>::new();
        for field in &base.payloads {
            own.entry(&field.name).or_default().extend(field.type_text());
        }
        for tag in given {
            let types = own.entry(&tag.name).or_default();
            let first = inherited.entry(&tag.name).or_insert_with(|| types.clone());
            if scanned.is_none() || first != types {
                let (marker, items) = context.tag_marker(&tag.name, spread.span());
                let payload = lex(&payload_type(prefix, tag, first));
                let function = Ident::new("has_payload", generated_at(spread.span()));
                checks.extend(
                    quote!({ #items #rt::union::#function::<#ty, #marker, _, #payload>(); }),
                );
            }
        }
        if let Some(tags) = scanned {
            let payload = |tag: &Tag| {
                own.get(&*tag.name).map_or("_".into(), |types| payload_type(prefix, tag, types))
            };
            let sum = lex(&tree::sum_text(prefix, &tags.iter().map(payload).collect::<Vec<_>>()));
            let labels = labels(context, tags);
            checks.extend(quote!(#rt::union::as_scanned::<#ty, #labels, #sum>();));
        }
    }
    let types = layout.shape.tags().iter().flat_map(|tag| {
        match union.tags.iter().find(|written| written.tag == *tag) {
            Some(written) => written.types.clone(),
            None => inherited[&*tag.name].iter().map(|ty| lex(ty)).collect(),
        }
    });
    quote!(#rt::WithCheck<#path<#(#types),*>, { #checks true }>)
}

/// The tree of the tags' labels, by the registry's aliases.
fn labels(context: &Context<'_>, tags: &[Tag]) -> TokenStream {
    lex(&context.type_tree(tags.iter().map(|tag| context.item_text(&tag_label(&tag.name)))))
}

/// The bases, each under a check of its tags. The spread's trait makes the same check at less cost, but
/// its error has no advice.
fn checked(context: &Context<'_>, union: &UnionType<'_>, layout: &UnionLayout) -> Vec<TokenStream> {
    let rt = context.rt();
    let prefix = context.item_text("rt::");
    let check = |(at, spread): (usize, &Spread<'_, WrittenTag>)| {
        let base = stream(spread.ty);
        let (Some(tags), Selection::Without(_)) = (&layout.bases[at].tags, &spread.selection)
        else {
            return base;
        };
        let labels = tags.tags().iter().map(|tag| label(&prefix, &tag.name));
        let labels = lex(&context.type_tree(labels));
        let found = quote!(<<#base as #rt::union::Variants>::Keys as #rt::Labelled>::Labels);
        match cfg_check(context, spread, &layout.bases[at], &labels, &found) {
            Some(check) => quote!(#rt::WithCheck<#base, #check>),
            None => quote!(<#base as #rt::union::HasTags<#labels>>::Checked),
        }
    };
    layout.named.iter().map(|&at| check((at, &union.spreads[at]))).collect()
}
