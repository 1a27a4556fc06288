//! What thiserror's attributes say of a variant: its message and its cause.

use crate::grammar::attributes;
use crate::grammar::definition::{DefinedField, Prefix, Variant};
use crate::grammar::error::{Error, Result};
use crate::grammar::split;
use crate::grammar::tokens::{
    self, any_within, enclosed, error, generated_at, is_punct, is_word, starts_with_pair,
};
use crate::model::name;
use proc_macro2::{Delimiter, Ident, TokenTree};

/// The `#[error(…)]` of a variant.
pub enum Message {
    /// `transparent`.
    Transparent,
    /// `fmt = path`.
    Function(Vec<TokenTree>),
    /// A format string and further arguments.
    Format(Format),
}

/// A call of `write!`, in which each field is a variable named by [`binding`].
pub struct Format {
    /// The user's string, for its span.
    pub literal: TokenTree,
    /// Its text, in which the fields that it shows are the arguments `__shown0`, `__shown1` and so on.
    pub text: String,
    /// For each of those, the field's position and what follows its name in the braces.
    pub shown: Vec<(usize, String)>,
    /// The further arguments, each after a comma.
    pub arguments: Vec<TokenTree>,
}

/// The variable that holds a reference to a field.
pub fn binding(field: &DefinedField, position: usize, variant: &Ident) -> Ident {
    field
        .ident
        .clone()
        .unwrap_or_else(|| Ident::new(&format!("_{position}"), generated_at(variant.span())))
}

/// Whether a field has `#[from]`. With arguments, that attribute is another derive's.
pub fn has_from(field: &DefinedField) -> bool {
    field.prefix.named("from").any(|attribute| attributes::inside(attribute).len() == 1)
}

/// The position of the field that is marked as the cause, or is named `source`.
pub fn source_field(variant: &Variant) -> Option<usize> {
    let is_marked = |field: &DefinedField| field.prefix.has("source") || has_from(field);
    let is_named = |field: &DefinedField| {
        field.ident.as_ref().is_some_and(|ident| name::unraw(ident) == "source")
    };
    variant.fields.iter().position(is_marked).or_else(|| variant.fields.iter().position(is_named))
}

impl Message {
    /// That of a variant or, if it has none, that of its enum.
    pub fn of(variant: &Variant, outer: &Prefix) -> Result<Self> {
        let missing =
            "a catalog takes each tag's message from `#[error(\"…\")]`; give this variant one";
        let attribute = variant.prefix.named("error").chain(outer.named("error")).next();
        let attribute = attribute.ok_or_else(|| Error::new(variant.ident.span(), missing))?;
        let inside = tokens::group(attributes::inside(attribute).get(1), Delimiter::Parenthesis)
            .map(tokens::contents);
        let inside = inside.unwrap_or_default();
        let first = tokens::unwrapped(inside.get(..1).unwrap_or_default()).pop();
        match (first.as_ref().and_then(tokens::string), first) {
            (Some(text), Some(literal)) => {
                Format::parse(literal, &text, &inside[1..], variant).map(Self::Format)
            }
            (_, word) if is_word(word.as_ref(), "transparent") && variant.fields.len() == 1 => {
                Ok(Self::Transparent)
            }
            (_, word) if is_word(word.as_ref(), "fmt") && inside.len() > 2 => {
                Ok(Self::Function(inside[2..].to_vec()))
            }
            _ => Err(error(
                attribute,
                "expected a string, `fmt = path`, or `transparent` with one field",
            )),
        }
    }
}

impl Format {
    fn parse(
        literal: TokenTree,
        mut rest: &str,
        arguments: &[TokenTree],
        variant: &Variant,
    ) -> Result<Self> {
        let no_self = "a union has no `self` for a message to use; name the fields that it needs";
        let is_self =
            |all: &[TokenTree], at| is_word(all.get(at), "self") && !is_punct(all.get(at + 1), ':');
        if any_within(arguments, &mut { is_self }) {
            return Err(error(arguments, no_self));
        }
        let arguments = without_dots(arguments, &variant.ident, false);
        let is_argument = |word: &str| {
            split::items(&arguments, split::value_end).any(|item| match item {
                [TokenTree::Ident(name), after @ ..] => {
                    name::unraw(name) == word
                        && is_punct(after.first(), '=')
                        && !starts_with_pair(after, '=', '=')
                }
                _ => false,
            })
        };
        let mut text = String::new();
        let mut shown = Vec::new();
        while let Some((before, after)) = rest.split_once('{') {
            text = text + before + "{";
            if let Some(after) = after.strip_prefix('{') {
                text.push('{');
                rest = after;
                continue;
            }
            let word;
            (word, rest) = after.split_at(
                after
                    .find(|letter: char| !letter.is_alphanumeric() && letter != '_')
                    .unwrap_or(after.len()),
            );
            let is_it = |(at, field): (usize, &DefinedField)| match &field.ident {
                Some(ident) => name::unraw(ident) == word && !is_argument(word),
                None => word.parse() == Ok(at),
            };
            match variant.fields.iter().enumerate().position(is_it) {
                Some(field) => {
                    text += &format!("__shown{}", shown.len());
                    shown.push((field, rest.split('}').next().unwrap_or_default().into()));
                }
                None if word == "self" => return Err(Error::new(literal.span(), no_self)),
                None => text += word,
            }
        }
        Ok(Self { literal, text: text + rest, shown, arguments })
    }
}

/// Turns `.name` and `.0` at the start of an expression into the variables of those fields.
fn without_dots(tokens: &[TokenTree], variant: &Ident, mut is_start: bool) -> Vec<TokenTree> {
    const BEFORE_OPERAND: [&str; 8] =
        ["break", "continue", "if", "in", "match", "mut", "return", "while"];
    let mut out = Vec::new();
    let mut rest = tokens;
    while let [token, later @ ..] = rest {
        if starts_with_pair(rest, ':', ':') && is_punct(rest.get(2), '<') {
            let turbofish;
            (turbofish, rest) = rest.split_at(2 + split::angles_len(&rest[2..]));
            out.extend_from_slice(turbofish);
            is_start = false;
            continue;
        }
        rest = later;
        match (token, later.first()) {
            (_, Some(TokenTree::Ident(_))) if is_start && is_punct(Some(token), '.') => {}
            (_, Some(TokenTree::Literal(number))) if is_start && is_punct(Some(token), '.') => {
                // `.0.1` comes as one number.
                let number = number.to_string();
                let (field, inner) = number.split_at(number.find('.').unwrap_or(number.len()));
                let is_position = field.bytes().all(|byte| byte.is_ascii_digit());
                out.extend(is_position.then(|| {
                    Ident::new(&format!("_{field}"), generated_at(variant.span())).into()
                }));
                out.extend(inner.parse::<proc_macro2::TokenStream>().unwrap_or_default());
                rest = &later[1..];
            }
            (TokenTree::Group(group), _) if group.delimiter() != Delimiter::None => {
                let inside = without_dots(&tokens::contents(group), variant, true);
                out.push(enclosed(group.delimiter(), tokens::stream(&inside), group.span()));
            }
            _ => out.push(token.clone()),
        }
        is_start = match token {
            TokenTree::Punct(punct) => "+&!^,/=><|%;*-".contains(punct.as_char()),
            word => BEFORE_OPERAND.iter().any(|keyword| is_word(Some(word), keyword)),
        };
    }
    out
}
