//! The fields and variants of a type's definition, as the build script and the macros both have them.

use super::attributes;
use super::tokens::{self, is_word, stream};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// What stands before a name or a keyword.
pub struct Prefix {
    /// The attributes, each as `#` and `[…]`.
    pub attributes: Vec<TokenTree>,
    /// `pub`, `pub(…)`, a fragment, or nothing.
    pub visibility: Vec<TokenTree>,
}

impl Prefix {
    /// Splits the prefix off the start of the tokens.
    pub fn split(tokens: &[TokenTree]) -> (Self, &[TokenTree]) {
        let (attributes, rest) = tokens.split_at(attributes::len(tokens));
        let inside = |at, delimiter| tokens::group(rest.get(at), delimiter).map(tokens::contents);
        // In `pub (u8, u8)` the parentheses are a type.
        let is_scope = |inside: Vec<TokenTree>| {
            let inside = tokens::unwrapped(&inside);
            is_word(inside.first(), "in")
                || (inside.len() == 1
                    && ["crate", "self", "super"].contains(&&*inside[0].to_string()))
        };
        let len = match inside(0, Delimiter::None) {
            Some(fragment) => usize::from(fragment.is_empty() || is_word(fragment.first(), "pub")),
            None if is_word(rest.first(), "pub") => {
                1 + usize::from(inside(1, Delimiter::Parenthesis).is_some_and(is_scope))
            }
            None => 0,
        };
        (Self { attributes: attributes.to_vec(), visibility: rest[..len].to_vec() }, &rest[len..])
    }

    /// The attributes that have this name.
    pub fn named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a [TokenTree]> {
        self.attributes.chunks(2).filter(move |attribute| attributes::is_named(attribute, &[name]))
    }

    /// Whether it has an attribute of this name.
    pub fn has(&self, name: &str) -> bool {
        self.named(name).next().is_some()
    }

    /// Whether an attribute of this name, such as `derive`, lists this word.
    pub fn lists(&self, name: &str, word: &str) -> bool {
        self.named(name).any(|attribute| tokens::has_word(attribute, word))
    }

    /// What stands in the brackets of each attribute but docs.
    pub fn contents(&self) -> impl Iterator<Item = TokenStream> {
        let others = self
            .attributes
            .chunks(2)
            .filter(|attribute| !attributes::is_named(attribute, &["doc"]));
        others.map(|attribute| stream(&attributes::inside(attribute)))
    }

    /// The same, as text.
    pub fn texts(&self) -> Vec<String> {
        self.contents().map(|attribute| attribute.to_string()).collect()
    }
}

/// A field of a struct or of a variant.
pub struct DefinedField {
    /// Its attributes and its visibility.
    pub prefix: Prefix,
    /// Its name, if it has one.
    pub ident: Option<Ident>,
    pub ty: TokenStream,
}

impl ToTokens for DefinedField {
    fn to_tokens(&self, out: &mut TokenStream) {
        let Self { prefix: Prefix { attributes, visibility }, ident, ty } = self;
        let ident = ident.iter();
        out.extend(quote!(#(#attributes)* #(#visibility)* #(#ident:)* #ty));
    }
}

/// A variant of an enum.
pub struct Variant {
    pub prefix: Prefix,
    pub ident: Ident,
    pub fields: Vec<DefinedField>,
}
