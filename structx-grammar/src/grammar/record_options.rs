//! The options in `#[record(…)]` and `#[union(…)]`.

use super::definition::Prefix;
use super::error::{Error, Result};
use super::field::{Field, parse_names};
use super::spread::path_of;
use super::tokens::{self, error, is_punct, stream};
use super::{attributes, split};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

const FIELD_OPTIONS: &str = "a field takes `skip`, `offer`, `default`, `into`, `from = name`, `nested`, `optional` and `flatten`";

const NESTED_ON_A_TYPE: &str = "`nested` goes on a field that holds a record\n\
                                help: to convert between enums, derive `Union` and call `widen()`";

/// Takes an option's name, its span and the tokens after it. Returns whether it knows the option.
type ReadOption<'a> = &'a mut dyn FnMut(&str, Span, &[TokenTree]) -> Result<bool>;

/// Calls `read` for each option in the attributes of this name. `known` lists them, for errors.
fn read_options(prefix: &Prefix, attribute: &str, known: &str, read: ReadOption<'_>) -> Result<()> {
    let mut seen = Vec::new();
    for whole in prefix.named(attribute) {
        let inside = attributes::inside(whole);
        let list = tokens::group(inside.get(1), Delimiter::Parenthesis).map(tokens::contents);
        let list =
            list.ok_or_else(|| error(&inside, format!("expected `#[{attribute}(…)]`; {known}")))?;
        for item in split::items(&tokens::unwrapped(&list), split::type_end) {
            let Some((word, rest)) = item.split_first() else {
                return Err(error(&list, "expected an option before each comma"));
            };
            let name = word.to_string();
            let refuse = |message: String| Err(Error::new(word.span(), message));
            let takes_value = matches!(&*name, "crate" | "from" | "flatten");
            // A flag that comes twice says nothing new. A value would replace the first.
            if seen.contains(&name) && takes_value {
                return refuse(format!("`{name}` is given twice; remove one"));
            }
            if !read(&name, word.span(), rest)? {
                return refuse(format!("unknown option `{name}` here; {known}"));
            }
            if !takes_value && !rest.is_empty() {
                return Err(error(
                    rest,
                    format!("`{name}` takes no value; put a comma before the next option"),
                ));
            }
            seen.push(name);
        }
    }
    Ok(())
}

/// What follows an option's `=`.
fn value(rest: &[TokenTree]) -> Option<&[TokenTree]> {
    rest.get(1..).filter(|_| is_punct(rest.first(), '='))
}

/// What the options on a type say.
#[derive(Default)]
pub struct TypeOptions {
    /// Whether it has `borrow_only`.
    pub is_borrow_only: bool,
    /// Where `catalog` is written, if it is.
    pub catalog: Option<Span>,
    /// The path in `crate = path`.
    pub crate_path: Option<TokenStream>,
}

impl TypeOptions {
    /// `attribute` is `record` or `union`.
    pub fn parse(prefix: &Prefix, attribute: &str) -> Result<Self> {
        let mut options = Self::default();
        let is_record = attribute == "record";
        let known = if is_record {
            format!("a type takes `borrow_only` and `crate = path`, and {FIELD_OPTIONS}")
        } else {
            "a union takes `catalog` and `crate = path`".into()
        };
        read_options(prefix, attribute, &known, &mut |name, span, rest| {
            match name {
                "nested" if is_record => return Err(Error::new(span, NESTED_ON_A_TYPE)),
                "borrow_only" if is_record => options.is_borrow_only = true,
                "catalog" if !is_record => options.catalog = Some(span),
                "crate" => {
                    let usage = format!(
                        "expected a path without quotes: `#[{attribute}(crate = records)]`"
                    );
                    let path = value(rest).filter(|path| path_of(path).is_some());
                    let span = rest.last().map_or(span, TokenTree::span);
                    options.crate_path = Some(stream(path.ok_or_else(|| Error::new(span, usage))?));
                }
                _ => return Ok(false),
            }
            Ok(true)
        })?;
        Ok(options)
    }
}

/// What the options on a field say.
#[derive(Default)]
pub struct FieldOptions {
    /// Where `skip` is written, if it is.
    pub skip: Option<Span>,
    /// Where `offer` is written, if it is.
    pub offer: Option<Span>,
    /// Where `default` is written, if it is.
    pub default: Option<Span>,
    /// Where `into` is written, if it is.
    pub into: Option<Span>,
    /// Where `nested` is written, if it is.
    pub nested: Option<Span>,
    /// Where `optional` is written, if it is.
    pub optional: Option<Span>,
    /// Where `flatten` is written, if it is.
    pub flatten: Option<Span>,
    /// The names in `flatten(a, b)`.
    pub flattened_names: Option<Vec<Field>>,
    /// The name in `from = name`.
    pub from: Option<Field>,
}

impl FieldOptions {
    pub(super) fn parse(prefix: &Prefix) -> Result<Self> {
        let mut options = Self::default();
        read_options(prefix, "record", FIELD_OPTIONS, &mut |name, span, rest| {
            match name {
                "skip" => options.skip = Some(span),
                "offer" => options.offer = Some(span),
                "default" => options.default = Some(span),
                "into" => options.into = Some(span),
                "nested" => options.nested = Some(span),
                "optional" => options.optional = Some(span),
                "from" => {
                    let usage = "expected a name without quotes: `#[record(from = name)]`";
                    options.from = Some(match value(rest) {
                        Some([name]) if !matches!(name, TokenTree::Literal(_)) => {
                            Field::parse(name)?
                        }
                        _ => return Err(Error::new(span, usage)),
                    });
                }
                "flatten" => {
                    options.flatten = Some(span);
                    options.flattened_names =
                        match (tokens::group(rest.first(), Delimiter::Parenthesis), rest.len()) {
                            (Some(list), 1) => Some(parse_names(&tokens::contents(list))?),
                            (_, 0) => None,
                            _ => return Err(error(rest, "expected `flatten` or `flatten(a, b)`")),
                        };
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
            (self.skip.and(self.offer), "`skip` and `offer` exclude each other; remove one"),
            (self.into.and(self.nested), "`into` and `nested` exclude each other; remove one"),
            (
                self.optional.and(self.into),
                "an optional field, such as one of a patch, cannot be converted by `into`; remove it",
            ),
        ];
        let first = conflicts.into_iter().find_map(|(span, message)| Some((span?, message)));
        first.map_or(Ok(()), |(span, message)| Err(Error::new(span, message)))
    }
}
