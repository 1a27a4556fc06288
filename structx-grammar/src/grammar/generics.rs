//! The generic parameters of a trait in `fields!`, and its `where` clause. They may be half typed, so syn cannot
//! read them.

use super::split::{self, angles_len, outside_angles};
use super::tokens::{is_punct, is_word, stream, unwrapped};
use super::{attributes, grouping};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The generics of an item.
#[derive(Default)]
pub struct Generics {
    /// `<…>` as it is written, or nothing.
    pub written: TokenStream,
    /// `where …` as it is written, or nothing.
    pub where_clause: TokenStream,
    /// The parameters for an impl, which takes no defaults. Each has a comma after it.
    pub parameters: TokenStream,
    /// What follows the item's name in a use of it: `<'a, T, N>`, or nothing.
    pub arguments: TokenStream,
    /// What follows `where`. Each predicate has a comma after it.
    pub predicates: TokenStream,
}

impl Generics {
    /// Reads all from an item's name to its body. Also returns what stands before `where`, such as
    /// supertraits.
    pub fn split(header: &[TokenTree]) -> (Self, Vec<TokenTree>) {
        let header = grouping::types(header.iter().cloned());
        let len = if is_punct(header.first(), '<') { angles_len(&header) } else { 0 };
        let (list, rest) = header.split_at(len);
        let keyword = outside_angles(rest, &mut |rest| is_word(rest.first(), "where"));
        let (between, clause) = rest.split_at(keyword.unwrap_or(rest.len()));
        let predicates = split::items(clause.get(1..).unwrap_or_default(), split::type_end);
        let mut generics = Self {
            written: stream(list),
            where_clause: stream(clause),
            predicates: predicates.map(|predicate| quote!(#(#predicate)*,)).collect(),
            ..Self::default()
        };
        let inside = list.get(1..len.saturating_sub(1)).unwrap_or_default();
        let arguments: Vec<TokenStream> = split::items(inside, split::type_end)
            .filter_map(|parameter| generics.add(parameter))
            .collect();
        if !arguments.is_empty() {
            generics.arguments = quote!(<#(#arguments),*>);
        }
        (generics, between.to_vec())
    }

    /// Adds a parameter, and returns it as an argument.
    fn add(&mut self, parameter: &[TokenTree]) -> Option<TokenStream> {
        let plain = unwrapped(&parameter[attributes::len(parameter)..]);
        let argument = match &plain[..] {
            [TokenTree::Punct(_), TokenTree::Ident(_), ..] => 0..2,
            [TokenTree::Ident(_), TokenTree::Ident(_), ..] => 1..2,
            [TokenTree::Ident(_), ..] => 0..1,
            _ => return None,
        };
        let default = outside_angles(parameter, &mut |rest| is_punct(rest.first(), '='));
        let declaration = &parameter[..default.unwrap_or(parameter.len())];
        self.parameters.extend(quote!(#(#declaration)*,));
        Some(stream(&plain[argument]))
    }
}
