//! A base and a choice of its fields: `Base`, `?Base`, `Base { a }` or `Base - { a }`.

use super::attribute_names::{self, Without};
use super::classify::{is_common_type, looks_like_value};
use super::field::{self, Field};
use super::tokens::{self, error, is_punct, is_word, starts_with_pair};
use super::{grouping, split};
use crate::grammar::error::{Error, Result};
use crate::model::name;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

/// Which fields or tags of its base a spread gives.
pub enum Selection<T> {
    /// `Base { a, b }`.
    Only(Vec<T>),
    /// `Base - { a, b }`, or a bare `Base`.
    Without(Vec<T>),
}

/// A base and a choice of its fields or tags.
pub struct Spread<'a, T = Field> {
    /// The base's type. Never empty.
    pub ty: &'a [TokenTree],
    /// The type's path without generics, such as `crate::Reading`, if it is a path.
    pub path: Option<String>,
    /// Whether a `?` makes each field optional.
    pub is_optional: bool,
    /// Whether it stands in `patch(…)`, which makes each field optional too.
    pub is_patch: bool,
    /// Whether `patch` or `keep` asks for the attributes of its fields.
    pub needs_source: bool,
    /// Which fields or tags it takes.
    pub selection: Selection<T>,
}

impl<'a> Spread<'a> {
    pub(super) fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        Self::parse_with(tokens, field::parse_names)
    }
}

impl<'a, T> Spread<'a, T> {
    pub(super) fn parse_with(
        all: &'a [TokenTree],
        parse_list: fn(&[TokenTree]) -> Result<Vec<T>>,
    ) -> Result<Self> {
        let is_optional = is_punct(all.first(), '?');
        let tokens = &all[usize::from(is_optional)..];
        let (ty, selection) = match tokens {
            [ty @ .., before, TokenTree::Group(list)]
                if list.delimiter() == Delimiter::Brace && !is_punct(Some(before), '!') =>
            {
                let names = parse_list(&tokens::contents(list))?;
                if is_punct(Some(before), '-') {
                    (ty, Selection::Without(names))
                } else {
                    (&tokens[..=ty.len()], Selection::Only(names))
                }
            }
            _ => (tokens, Selection::Without(Vec::new())),
        };
        if ty.is_empty() || looks_like_value(ty) || is_punct(ty.iter().nth_back(1), '-') {
            let message = "expected a base: `Base`, `Base { a, b }` or `Base - { a, b }`";
            return Err(error(all, message));
        }
        Ok(Self {
            ty,
            path: path_of(ty),
            is_optional,
            is_patch: false,
            needs_source: false,
            selection,
        })
    }

    /// Whether a constant can name its base. It can name no generic parameter.
    pub fn is_plain(&self) -> bool {
        arguments_of(self.ty).is_empty()
            && self.path.as_ref().is_some_and(|path| !path.starts_with("Self"))
    }

    /// Whether it takes every field or tag of its base.
    pub fn is_whole(&self) -> bool {
        matches!(&self.selection, Selection::Without(omitted) if omitted.is_empty())
    }

    /// Where its base is written.
    pub fn span(&self) -> Span {
        self.ty[0].span()
    }

    /// An error at its base.
    pub fn error(&self, message: String) -> Error {
        error(self.ty, message)
    }

    /// The base, for a message.
    pub fn text(&self) -> String {
        self.path.clone().unwrap_or_else(|| tokens::stream(self.ty).to_string())
    }
}

/// The arguments of `#[extends]`.
pub struct Extends<'a> {
    /// In the order written.
    pub bases: Vec<Spread<'a>>,
    /// The names in `keep(…)`.
    pub kept: Vec<String>,
    pub without: Without,
}

/// The arguments of `#[extends]` between their commas, each with whether it stood in `patch(…)`.
pub struct Arguments(Vec<(Vec<TokenTree>, bool)>);

impl Arguments {
    /// Splits the arguments at their commas.
    pub fn split(tokens: &[TokenTree]) -> Result<Self> {
        let mut all = Vec::new();
        for item in split::items(tokens, split::type_end) {
            let inside = tokens::group(item.get(1), Delimiter::Parenthesis).map(tokens::contents);
            let Some(inside) = inside.filter(|_| item.len() == 2 && is_word(item.first(), "patch"))
            else {
                all.push((item.to_vec(), false));
                continue;
            };
            match split::items(&inside, split::type_end).collect::<Vec<_>>()[..] {
                [base] if !is_punct(base.first(), '?') => {
                    all.push((grouping::types(base.to_vec()), true))
                }
                _ => {
                    return Err(error(
                        item,
                        "expected one base with no `?`, as in `patch(Base - { id })`",
                    ));
                }
            }
        }
        Ok(Self(all))
    }
}

impl<'a> Extends<'a> {
    pub fn parse(arguments: &'a Arguments) -> Result<Self> {
        let mut extends = Self { bases: Vec::new(), kept: Vec::new(), without: Without::default() };
        for &(ref item, is_patch) in &arguments.0 {
            if let Some(names) = attribute_names::parse(item, "keep") {
                extends.kept.extend(names?);
            } else if !extends.without.take(item)? {
                let base = Spread::parse(item)?;
                extends.bases.push(Spread {
                    is_optional: base.is_optional || is_patch,
                    is_patch,
                    ..base
                });
            }
        }
        for base in &mut extends.bases {
            base.needs_source = base.is_patch || !extends.kept.is_empty();
        }
        if extends.bases.is_empty() {
            Err(error(
                &arguments.0.iter().flat_map(|argument| argument.0.clone()).collect::<Vec<_>>(),
                "`extends` needs a base, as in `#[extends(Base)]`",
            ))
        } else {
            Ok(extends)
        }
    }
}

/// The path of a type, without `r#` and generics.
pub fn path_of(ty: &[TokenTree]) -> Option<String> {
    let ty = tokens::unwrapped(ty);
    let mut path = String::new();
    let mut rest = &ty[..];
    loop {
        let is_separated = starts_with_pair(rest, ':', ':');
        rest = if is_separated { &rest[2..] } else { rest };
        match rest.first() {
            Some(TokenTree::Ident(segment)) if is_separated || path.is_empty() => {
                path += if is_separated { "::" } else { "" };
                // The scanner reads `$crate` as `crate`.
                path += name::unraw(segment).trim_start_matches('$');
                rest = &rest[1..];
            }
            None => break,
            first if is_punct(first, '<') && split::angles_len(rest) == rest.len() => break,
            _ => return None,
        }
    }
    (!path.is_empty()).then_some(path)
}

/// The `T` of a type that is written `Box<T>`, under any path.
pub fn boxed(ty: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let is_box = path_of(ty)?.rsplit("::").next() == Some("Box");
    <[_; 1]>::try_from(arguments_of(ty)).ok().filter(|_| is_box).map(|[inner]| inner)
}

/// The `T` of a type that is written `Option<T>`.
pub fn inside_option(ty: &TokenStream) -> Option<TokenStream> {
    let ty: Vec<TokenTree> = ty.clone().into_iter().collect();
    let is_option = path_of(&ty)?.rsplit("::").next() == Some("Option");
    arguments_of(&ty).first().filter(|_| is_option).map(|inner| tokens::stream(inner))
}

/// Whether a type is an `Option`, or may be an alias of one.
pub fn may_be_option(ty: &TokenStream) -> bool {
    let ty = tokens::unwrapped(&Vec::from_iter(ty.clone()));
    match path_of(&ty) {
        Some(path) => !is_common_type(&path) && !matches!(&*path, "Box" | "Vec" | "char"),
        None => !is_punct(ty.first(), '&') && !matches!(ty[..], [TokenTree::Group(_)]),
    }
}

/// The generic arguments of a path.
pub fn arguments_of(ty: &[TokenTree]) -> Vec<Vec<TokenTree>> {
    let has_angles = ty.iter().any(|token| is_punct(Some(token), '<'));
    let ty = if has_angles { ty.to_vec() } else { tokens::unwrapped(ty) };
    let open = ty.iter().position(|token| is_punct(Some(token), '<'));
    let inside = open.and_then(|open| ty.get(open + 1..ty.len() - 1)).unwrap_or_default();
    split::items(inside, split::type_end).map(<[_]>::to_vec).collect()
}
