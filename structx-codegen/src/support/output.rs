//! Small pieces that many expansions are made of.

use crate::grammar::{grouping, split, tokens};
use crate::model::name;
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};

/// How generated text names the runtime module, where the expansion imports it.
pub const RT: &str = "__rt::";

/// The hash of a field's name, as a const argument.
pub fn hash(name: &str) -> Literal {
    Literal::u128_unsuffixed(name::hash(name))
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
    let tokens = if proc_macro::is_available() {
        text.parse::<proc_macro::TokenStream>().ok().map(Into::into)
    } else {
        text.parse().ok()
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
        if text.contains(Self::PREFIX) { self.replace(lex(text)) } else { lex(text) }
    }

    fn replace(&self, tokens: TokenStream) -> TokenStream {
        let mut filled = TokenStream::new();
        for token in tokens {
            let number = match &token {
                TokenTree::Ident(word) => word
                    .to_string()
                    .strip_prefix(Self::PREFIX)
                    .and_then(|number| number.parse().ok()),
                _ => None,
            };
            match (number.and_then(|number: usize| self.0.get(number)), token) {
                (Some(placeholder), _) => placeholder.to_tokens(&mut filled),
                (_, TokenTree::Group(group)) => {
                    let inner = self.replace(group.stream());
                    filled.append(tokens::enclosed(group.delimiter(), inner, group.span()));
                }
                (_, token) => filled.append(token),
            }
        }
        filled
    }
}

pub fn with_option((is_optional, ty): &(bool, TokenStream)) -> TokenStream {
    if *is_optional { quote!(::core::option::Option<#ty>) } else { ty.clone() }
}

/// A balanced tree of pairs.
pub fn balanced(leaves: &[TokenStream]) -> TokenStream {
    match leaves {
        [] => quote!(()),
        [leaf] => leaf.clone(),
        _ => {
            let (left, right) = leaves.split_at(leaves.len() / 2);
            let left = balanced(left);
            let right = balanced(right);
            quote!((#left, #right))
        }
    }
}
