//! Parses items with syn, whose parser recurses and so must be kept from very deep input.

use crate::grammar::definition::Definition;
use crate::grammar::error::{Error, Result};
use crate::grammar::{grouping, tokens};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parse;
use syn::{Attribute, Data, DeriveInput};

/// Twice rustc's default `recursion_limit`, and well within the stack that rustc gives a macro.
const MAX_DEPTH: usize = 256;

/// `syn::parse2`, after a check of the depth, and with each fragment kept one operand.
pub fn parse<T: Parse>(input: TokenStream) -> Result<T> {
    let has_fragments = survey(input.clone())?;
    let input = match has_fragments {
        true => tokens::stream(&grouping::item(&input.into_iter().collect::<Vec<_>>())),
        false => input,
    };
    syn::parse2(input).map_err(|error| Error::new(error.span(), error))
}

/// The attributes that have this name.
pub fn named<'a>(all: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    all.iter().filter(move |attribute| attribute.path().is_ident(name))
}

/// What stands in the brackets of each attribute but docs.
pub fn attribute_texts(all: &[Attribute]) -> Vec<String> {
    let others = all.iter().filter(|it| !it.path().is_ident("doc"));
    others.map(|it| it.meta.to_token_stream().to_string()).collect()
}

/// The same type, as the shared grammar reads it.
pub fn definition(input: &DeriveInput) -> Result<Definition> {
    Definition::parse(&input.to_token_stream().into_iter().collect::<Vec<_>>())
}

/// Checks the depth, and says whether there is a `macro_rules!` fragment.
///
/// Groups count, open angle brackets, and the operators since the last comma: `&&&T` nests too.
fn survey(tokens: TokenStream) -> Result<bool> {
    let mut has_fragments = false;
    let mut pending = vec![(tokens, 0)];
    while let Some((tokens, outer)) = pending.pop() {
        let (mut angles, mut operators) = (Vec::new(), 0);
        let mut previous = ' ';
        for token in tokens {
            let current = if let TokenTree::Punct(punct) = &token { punct.as_char() } else { ' ' };
            match current {
                '<' => {
                    operators += 1;
                    angles.push(operators);
                }
                '>' if previous != '-' => operators = angles.pop().map_or(0, |opened| opened - 1),
                ',' => operators = angles.last().copied().unwrap_or(0),
                '&' | '*' | '-' | '!' | '|' => operators += 1,
                _ => {}
            }
            previous = current;
            if outer + operators > MAX_DEPTH {
                let message = format!(
                    "this nests deeper than the limit of {MAX_DEPTH} levels; name a part \
                     of it with a type alias"
                );
                return Err(Error::new(token.span(), message));
            }
            if let TokenTree::Group(group) = token {
                has_fragments |= group.delimiter() == Delimiter::None;
                pending.push((group.stream(), outer + operators + 1));
            }
        }
    }
    Ok(has_fragments)
}

/// An `allow` for each lint that the type or one of its fields allows or expects, since generated
/// code repeats the types of the fields.
pub fn lint_levels(input: &DeriveInput) -> TokenStream {
    let mut all: Vec<&Attribute> = input.attrs.iter().collect();
    match &input.data {
        Data::Struct(data) => all.extend(data.fields.iter().flat_map(|field| &field.attrs)),
        Data::Enum(data) => {
            for variant in &data.variants {
                all.extend(
                    variant.attrs.iter().chain(variant.fields.iter().flat_map(|it| &it.attrs)),
                );
            }
        }
        Data::Union(_) => {}
    }
    all.retain(|it| it.path().is_ident("allow") || it.path().is_ident("expect"));
    let lints = all.iter().filter_map(|it| it.meta.require_list().ok()).map(|list| &list.tokens);
    quote!(#(#[allow(#lints)])*)
}
