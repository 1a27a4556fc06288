//! A struct, an enum or a union that rustc has accepted, taken apart down to its types.

use super::error::Result;
use super::generics::Generics;
use super::tokens::{self, error, is_word, stream};
use super::{attributes, grouping, split};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// An item's tokens, also where `macro_rules!` passed it on as one fragment.
pub fn item_tokens(item: TokenStream) -> Vec<TokenTree> {
    let mut item = Vec::from_iter(item);
    while let [TokenTree::Group(fragment)] = &item[attributes::len(&item)..] {
        let inside = fragment.stream();
        item.pop();
        item.extend(inside);
    }
    item
}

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
        self.attributes.chunks(2).filter(move |it| attributes::is_named(it, &[name]))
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
        let others = self.attributes.chunks(2).filter(|it| !attributes::is_named(it, &["doc"]));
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
    /// Its type.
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
    /// Its attributes.
    pub prefix: Prefix,
    /// Its name.
    pub ident: Ident,
    /// Its payload.
    pub fields: Vec<DefinedField>,
}

/// What a type holds.
pub enum Body {
    /// Named fields, or none.
    Struct(Vec<DefinedField>),
    /// Fields without names.
    TupleStruct,
    /// Variants.
    Enum(Vec<Variant>),
    /// The fields of a C union.
    Union,
}

/// A type's definition.
pub struct Definition {
    /// Its attributes and its visibility.
    pub prefix: Prefix,
    /// Its name.
    pub ident: Ident,
    /// Its parameters and its `where` clause.
    pub generics: Generics,
    /// What it holds.
    pub body: Body,
}

impl Definition {
    /// Reads a whole item, attributes included.
    pub fn parse(item: TokenStream) -> Result<Self> {
        let item = item_tokens(item);
        let refusal = || error(&item, "expected a struct or an enum");
        let (prefix, [keyword, name, header @ .., end]) = Prefix::split(&item) else {
            return Err(refusal());
        };
        let ident = tokens::variable(std::slice::from_ref(name)).ok_or_else(refusal)?;
        let (generics, unnamed_fields) = Generics::split(header);
        let braces = tokens::group(Some(end), Delimiter::Brace).map(tokens::contents);
        let braces = braces.unwrap_or_default();
        let body = match &*keyword.to_string() {
            "struct" if unnamed_fields.is_empty() => Body::Struct(fields(&braces, true)),
            "struct" => Body::TupleStruct,
            "enum" => {
                Body::Enum(split::items(&braces, split::value_end).filter_map(variant).collect())
            }
            "union" => Body::Union,
            _ => return Err(refusal()),
        };
        Ok(Self { prefix, ident, generics, body })
    }

    /// The named fields of a struct. Any other type has none.
    pub fn fields(&self) -> &[DefinedField] {
        if let Body::Struct(fields) = &self.body { fields } else { &[] }
    }

    /// An `allow` for each lint that the type or a part of it allows or expects, for generated code
    /// that repeats the types of its fields.
    pub fn lint_levels(&self) -> TokenStream {
        let variants = if let Body::Enum(variants) = &self.body { &variants[..] } else { &[] };
        let fields = variants.iter().flat_map(|variant| &variant.fields).chain(self.fields());
        let mut prefixes = vec![&self.prefix];
        prefixes.extend(variants.iter().map(|it| &it.prefix).chain(fields.map(|it| &it.prefix)));
        let all = prefixes.into_iter().flat_map(|prefix| prefix.attributes.chunks(2));
        let levels = all.filter(|it| attributes::is_named(it, &["allow", "expect"]));
        let lints = levels.filter_map(|it| attributes::inside(it).into_iter().nth(1));
        quote!(#(#[allow #lints])*)
    }
}

fn variant(item: &[TokenTree]) -> Option<Variant> {
    let (prefix, rest) = Prefix::split(item);
    let fields = match rest.get(1) {
        Some(TokenTree::Group(it)) => {
            fields(&tokens::contents(it), it.delimiter() == Delimiter::Brace)
        }
        _ => Vec::new(),
    };
    Some(Variant { prefix, ident: tokens::variable(rest.get(..1)?)?, fields })
}

fn fields(inside: &[TokenTree], have_names: bool) -> Vec<DefinedField> {
    let field = |item| {
        let (prefix, rest) = Prefix::split(item);
        let ident = rest.get(..1).and_then(tokens::variable).filter(|_| have_names);
        let ty = rest.iter().skip(if have_names { 2 } else { 0 }).cloned();
        DefinedField { prefix, ident, ty: stream(&grouping::types(ty)) }
    };
    split::items(inside, split::type_end).map(field).collect()
}
