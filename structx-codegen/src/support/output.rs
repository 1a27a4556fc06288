//! Small pieces that many expansions are made of.

use crate::grammar::{grouping, split, tokens};
use crate::model::name;
use crate::registry::label::digits;
use crate::registry::tree;
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// How generated text names the runtime module, where the expansion imports it.
pub const RT: &str = "__rt::";

/// The hash of a field's name, as a const argument.
pub fn hash(name: &str) -> Literal {
    Literal::u128_unsuffixed(name::hash(name))
}

/// The label of a name, with `rt` as the runtime module.
pub fn label(rt: &TokenStream, name: &str) -> TokenStream {
    let digit = |rest, digit: usize| {
        let digit = format_ident!("D{digit}");
        quote!(#rt::#digit<#rest>)
    };
    let (hash, digits) = (hash(name), digits(name).rfold(quote!(()), digit));
    quote!(#rt::Label<#hash, #digits>)
}

/// A variable that the user's code cannot name.
pub fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// An expression without the user's outer parentheses or braces, which a struct literal allows and
/// an argument or an assignment would warn of.
pub fn operand(tokens: &[TokenTree]) -> TokenStream {
    if let Some(block) =
        tokens::group(tokens.first(), Delimiter::Brace).filter(|_| tokens.len() == 1)
    {
        // Braces have a meaning, so they stay, as the expansion's own.
        let span = Span::call_site().located_at(block.span());
        return tokens::enclosed(Delimiter::Brace, block.stream(), span).into();
    }
    let group = tokens::group(tokens.first(), Delimiter::Parenthesis).filter(|_| tokens.len() == 1);
    let is_one =
        |inner: Vec<TokenTree>| !inner.is_empty() && split::value_end(&inner) == inner.len();
    match group.filter(|group| is_one(tokens::contents(group))) {
        Some(group) => group.stream(),
        None => tokens::stream(&grouping::expression(tokens)),
    }
}

/// Lexes generated text.
pub fn lex(text: &str) -> TokenStream {
    // proc-macro2 would first check the text with its own lexer, which takes longer than rustc's.
    let tokens = match proc_macro::is_available() {
        true => text.parse::<proc_macro::TokenStream>().ok().map(Into::into),
        false => text.parse().ok(),
    };
    tokens.expect("generated code is made of valid tokens")
}

/// The user's tokens that stand in generated text. As text they would lose their spans.
#[derive(Default)]
pub struct Placeholders(Vec<TokenStream>);

impl Placeholders {
    const PREFIX: &str = "__placeholder";

    /// The word that stands for these tokens.
    pub fn add(&mut self, tokens: TokenStream) -> String {
        self.0.push(tokens);
        format!("{}{}", Self::PREFIX, self.0.len() - 1)
    }

    /// Lexes the text, and puts the tokens in the place of their words.
    pub fn fill(&self, text: &str) -> TokenStream {
        self.replace(lex(text))
    }

    fn replace(&self, tokens: TokenStream) -> TokenStream {
        let mut filled = Vec::new();
        for token in tokens {
            match &token {
                TokenTree::Group(group) => {
                    filled.push(tokens::enclosed(
                        group.delimiter(),
                        self.replace(group.stream()),
                        group.span(),
                    ));
                }
                TokenTree::Ident(word) => {
                    let number =
                        word.to_string().strip_prefix(Self::PREFIX).and_then(|it| it.parse().ok());
                    match number.and_then(|number: usize| self.0.get(number)) {
                        Some(placeholder) => filled.extend(placeholder.clone()),
                        None => filled.push(token),
                    }
                }
                _ => filled.push(token),
            }
        }
        filled.into_iter().collect()
    }
}

/// The tree of these types, with `rt` as the runtime module.
pub fn type_tree(rt: &TokenStream, leaves: &[TokenStream]) -> TokenStream {
    let mut tuple = |row: tree::Row| {
        let leaves = &leaves[row.leaves];
        quote!((#(#leaves,)*))
    };
    tree::fold(leaves.len(), &mut tuple, &|left, right| quote!(#rt::Fork<#left, #right>))
}

/// A field's whole type.
pub fn with_option((is_optional, ty): &(bool, TokenStream)) -> TokenStream {
    if *is_optional { quote!(::core::option::Option<#ty>) } else { ty.clone() }
}
