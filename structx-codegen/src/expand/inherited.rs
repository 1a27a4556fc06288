//! How `#[extends]` writes an inherited field's type, and what `#[derive(Record)]` makes of it.
//!
//! rustc works out a record's whole tree of types anew for each field that is looked up, and each
//! inherited type is such a look-up in the base. That is cubic: minutes for 300 fields. So the
//! derive takes each base's tree apart once, in a trait of its own.

use super::{label, lex};
use crate::tree;
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericArgument, PathArguments, Type};

/// The type of a base's field, with its position among the base's `count` fields.
pub fn ty(
    rt: &TokenStream,
    base: &[TokenTree],
    name: &str,
    position: usize,
    count: usize,
) -> TokenStream {
    let (label, [position, count]) =
        (label(name), [position, count].map(Literal::usize_unsuffixed));
    quote!(#rt::__Inherited<#(#base)*, #label, #position, #count>)
}

/// Reads back what [`ty`] wrote: the base, the position and the count.
fn parse(ty: &Type) -> Option<(TokenStream, usize, usize)> {
    let Type::Path(ty) = ty else { return None };
    let last = ty.path.segments.last()?;
    let PathArguments::AngleBracketed(generics) = &last.arguments else { return None };
    if last.ident == "__Checked"
        && let Some(GenericArgument::Type(checked)) = generics.args.last()
    {
        // The struct's own definition keeps the check.
        return parse(checked);
    }
    (last.ident == "__Inherited").then_some(())?;
    let number = |at: usize| generics.args.get(at)?.to_token_stream().to_string().parse().ok();
    Some((generics.args.first()?.to_token_stream(), number(2)?, number(3)?))
}

/// The tree of these field types, and the items that it needs. The runtime module is `__rt`.
pub fn tree_of(types: &[&Type]) -> (TokenStream, TokenStream) {
    let rt = quote!(__rt);
    // Each base's type, and a parameter for each of its fields.
    let mut bases: Vec<(TokenStream, Vec<String>)> = Vec::new();
    let (mut own_types, mut own_parameters, mut leaves) = (Vec::new(), Vec::new(), Vec::new());
    for ty in types {
        let Some((base, position, count)) = parse(ty) else {
            leaves.push(format!("Own{}", own_types.len()));
            own_parameters.extend(leaves.last().cloned());
            own_types.push(ty.to_token_stream());
            continue;
        };
        let known = bases.iter().position(|(known, _)| known.to_string() == base.to_string());
        let number = known.unwrap_or(bases.len());
        let parameter = |position: usize| format!("Base{number}Field{position}");
        if known.is_none() {
            bases.push((base, (0..count).map(parameter).collect()));
        }
        leaves.push(parameter(position));
    }
    let own = tree::type_tokens(&rt, &own_types);
    if bases.is_empty() {
        return (own, TokenStream::new());
    }
    let (bases, mut groups): (Vec<TokenStream>, Vec<Vec<String>>) = bases.into_iter().unzip();
    groups.push(own_parameters);
    let rearrange = lex(&tree::rearranging_trait(
        "__rt::",
        "__Inherit",
        &groups,
        &tree::type_text("__rt::", &leaves),
    ));
    (quote!(<(#(#rt::Values<#bases>,)* #own,) as __Inherit>::Output), rearrange)
}
