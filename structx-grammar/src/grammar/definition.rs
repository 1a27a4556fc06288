//! A struct, an enum or a union that rustc has accepted, taken apart as far as the derives need.

use super::error::Result;
use super::tokens::{self, error, is_word};
use super::{attributes, split};
use proc_macro2::{Delimiter, Ident, TokenTree};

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
}

/// A field of a struct or of a variant.
pub struct DefinedField {
    /// Its attributes and its visibility.
    pub prefix: Prefix,
    /// Its name, if it has one.
    pub ident: Option<Ident>,
    /// Its type.
    pub ty: Vec<TokenTree>,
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

/// A type's definition, but for its generics.
pub struct Definition {
    /// Its attributes and its visibility.
    pub prefix: Prefix,
    /// Its name.
    pub ident: Ident,
    /// What it holds.
    pub body: Body,
}

impl Definition {
    /// Reads a whole item, attributes included.
    pub fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let (prefix, rest) = Prefix::split(tokens);
        let ident = rest.get(1..2).and_then(tokens::variable);
        let ident = ident.ok_or_else(|| error(tokens, "expected a struct or an enum"))?;
        let after_name = &rest[2..];
        let generics = if tokens::is_punct(after_name.first(), '<') {
            split::angles_len(after_name)
        } else {
            0
        };
        let braces =
            tokens::group(rest.last(), Delimiter::Brace).map(tokens::contents).unwrap_or_default();
        let body = match &*rest[0].to_string() {
            "enum" => {
                Body::Enum(split::items(&braces, split::value_end).filter_map(variant).collect())
            }
            "union" => Body::Union,
            _ if tokens::group(after_name.get(generics), Delimiter::Parenthesis).is_some() => {
                Body::TupleStruct
            }
            _ => Body::Struct(fields(&braces, true)),
        };
        Ok(Self { prefix, ident, body })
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
        DefinedField {
            prefix,
            ident,
            ty: rest.get(if have_names { 2 } else { 0 }..).unwrap_or_default().to_vec(),
        }
    };
    split::items(inside, split::type_end).map(field).collect()
}
