//! The options in `#[record(…)]` and `#[union(…)]`.

use super::field::{Field, parse_names};
use proc_macro2::{Delimiter, Span, TokenTree};
use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::{Attribute, Error, Path, Result};

const FIELD_OPTIONS: &str =
    "a field takes `skip`, `default`, `into`, `from = name`, `nested`, `optional` and `flatten`";

/// The attributes that have this name.
pub fn named<'a>(all: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    all.iter().filter(move |attribute| attribute.path().is_ident(name))
}

/// Calls `read` with the name of each option. It says whether it knows the option.
fn read_options(
    attributes: &[Attribute],
    attribute: &str,
    known: &str,
    mut read: impl FnMut(&str, Span, &ParseNestedMeta<'_>) -> Result<bool>,
) -> Result<()> {
    let mut seen = Vec::new();
    named(attributes, attribute).try_for_each(|attribute| {
        attribute.parse_nested_meta(|option| {
            let name = option.path.to_token_stream().to_string();
            let span = option.path.get_ident().map_or_else(Span::call_site, |ident| ident.span());
            let refuse = |message: String| Err(Error::new_spanned(&option.path, message));
            // A flag that comes twice says nothing new. A value would replace the first.
            if seen.contains(&name) && matches!(&*name, "crate" | "from" | "flatten") {
                return refuse(format!("`{name}` is given twice; remove one"));
            }
            if !read(&name, span, &option)? {
                return refuse(format!("unknown option `{name}` here; {known}"));
            }
            seen.push(name);
            Ok(())
        })
    })
}

/// What the options on a type say.
#[derive(Default)]
pub struct TypeOptions {
    /// `borrow_only`.
    pub is_borrow_only: bool,
    /// `crate = path`.
    pub crate_path: Option<Path>,
}

impl TypeOptions {
    /// `attribute` is `record` or `union`.
    pub fn parse(attributes: &[Attribute], attribute: &str) -> Result<Self> {
        let (mut options, is_record) = (Self::default(), attribute == "record");
        let known = match is_record {
            true => format!("a type takes `borrow_only` and `crate = path`, and {FIELD_OPTIONS}"),
            false => "a union takes only `crate = path`".into(),
        };
        read_options(attributes, attribute, &known, |name, _, option| {
            match name {
                "borrow_only" if is_record => options.is_borrow_only = true,
                "crate" => {
                    let usage = format!(
                        "expected a path without quotes: `#[{attribute}(crate = records)]`"
                    );
                    let path = option.value().and_then(Path::parse_mod_style);
                    options.crate_path = Some(path.map_err(|it| Error::new(it.span(), usage))?);
                }
                _ => return Ok(false),
            }
            Ok(true)
        })?;
        Ok(options)
    }
}

/// What the options on a field say. Each flag is the span of its word.
#[derive(Default)]
pub struct FieldOptions {
    /// `skip`.
    pub skip: Option<Span>,
    /// `default`.
    pub default: Option<Span>,
    /// `into`.
    pub into: Option<Span>,
    /// `nested`.
    pub nested: Option<Span>,
    /// `optional`.
    pub optional: Option<Span>,
    /// `flatten`.
    pub flatten: Option<Span>,
    /// The names in `flatten(a, b)`.
    pub flattened_names: Option<Vec<Field>>,
    /// The name in `from = name`.
    pub from: Option<Field>,
}

impl FieldOptions {
    pub(super) fn parse(attributes: &[Attribute]) -> Result<Self> {
        let mut options = Self::default();
        read_options(attributes, "record", FIELD_OPTIONS, |name, span, option| {
            match name {
                "skip" => options.skip = Some(span),
                "default" => options.default = Some(span),
                "into" => options.into = Some(span),
                "nested" => options.nested = Some(span),
                "optional" => options.optional = Some(span),
                "from" => {
                    let name = option.value().and_then(|value| value.parse::<TokenTree>());
                    let usage = "expected a name without quotes: `#[record(from = name)]`";
                    options.from = Some(match name {
                        Ok(TokenTree::Literal(_)) | Err(_) => return Err(Error::new(span, usage)),
                        Ok(name) => Field::parse(&name)?,
                    });
                }
                "flatten" => {
                    options.flatten = Some(span);
                    if option.input.peek(syn::token::Paren) {
                        let list = option.input.parse::<TokenTree>()?;
                        let list = super::tokens::group(Some(&list), Delimiter::Parenthesis);
                        let list = list.map(super::tokens::contents).unwrap_or_default();
                        options.flattened_names = Some(parse_names(&list)?);
                    }
                }
                _ => return Ok(false),
            }
            Ok(true)
        })?;
        options.check().map(|()| options)
    }

    /// The first option that says how an offered field is built.
    pub(super) fn building(&self) -> Option<Span> {
        self.into.or(self.nested).or(self.optional).or(self.from.as_ref().map(Field::span))
    }

    fn check(&self) -> Result<()> {
        let conflicts = [
            (
                self.default.filter(|_| self.skip.is_none()),
                "`default` fills a field that is hidden: write `#[record(skip, default)]`",
            ),
            (
                self.skip.and(self.building().or(self.flatten)),
                "a skipped field is not taken from a source, so this has no effect; remove one",
            ),
            (
                self.flatten.and(self.building()),
                "a flattened field is built by the options of its own type; put this there",
            ),
            (self.into.and(self.nested), "`into` and `nested` exclude each other; remove one"),
            (
                self.optional
                    .and(self.into.or(self.nested).or(self.from.as_ref().map(Field::span))),
                "an `optional` field takes no other option; remove one",
            ),
        ];
        let first = conflicts.into_iter().find_map(|(span, message)| Some((span?, message)));
        first.map_or(Ok(()), |(span, message)| Err(Error::new(span, message)))
    }
}
