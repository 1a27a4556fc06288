//! Field names, and the rules that every list of fields obeys.

use super::split;
use super::tokens::{self, error, is_punct, starts_with_pair};
use crate::grammar::error::{Error, Result};
use crate::model::name;
use crate::model::shape::{MAX_FIELDS, Shape};
use proc_macro2::{Ident, Span, TokenTree};

/// A field's name, as the user wrote it.
#[derive(Clone)]
pub struct Field {
    pub ident: Ident,
    /// Its text, without `r#`.
    pub name: String,
    /// Whether a `?` follows it.
    pub is_optional: bool,
}

impl Field {
    /// Reads a token as a field name.
    pub fn parse(token: &TokenTree) -> Result<Self> {
        let ident = match token {
            TokenTree::Ident(ident) => ident.clone(),
            other => match &tokens::unwrapped(std::slice::from_ref(other))[..] {
                [TokenTree::Ident(ident)] => ident.clone(),
                _ => {
                    return Err(Error::new(other.span(), "expected a field name, as in `name: …`"));
                }
            },
        };
        let written = ident.to_string();
        let problem = match written.as_str() {
            "_" | "self" | "Self" | "super" | "crate" | "$crate" => {
                format!("`{written}` cannot be a field name; choose another")
            }
            "pub" => "a record's fields are always public; remove `pub`".into(),
            // `gen` is a name before the 2024 edition.
            word if word != "gen" && name::is_keyword(word) => {
                format!("`{word}` is a keyword; as a field name, write `r#{word}`")
            }
            _ => {
                let name = written.strip_prefix("r#").map(String::from).unwrap_or(written);
                return Ok(Self { ident, name, is_optional: false });
            }
        };
        Err(Error::new(ident.span(), problem))
    }

    /// Reads a name and the `?` that may follow it. Returns the tokens after them too.
    pub(crate) fn parse_marked<'a>(
        name: &TokenTree,
        rest: &'a [TokenTree],
    ) -> Result<(Self, &'a [TokenTree])> {
        let is_optional = is_punct(rest.first(), '?');
        Ok((Self { is_optional, ..Self::parse(name)? }, &rest[usize::from(is_optional)..]))
    }

    pub fn span(&self) -> Span {
        self.ident.span()
    }
}

/// The shape of these fields.
pub fn shape_of<'a>(fields: impl IntoIterator<Item = &'a Field>) -> Shape {
    Shape::of(fields.into_iter().map(|field| (field.name.as_str(), field.is_optional)))
}

/// Reads `a, b?, c`.
pub fn parse_names(tokens: &[TokenTree]) -> Result<Vec<Field>> {
    let mut fields = Vec::new();
    for item in limited(split::items(tokens, split::type_end))? {
        let marked = item.split_first().map(|(name, rest)| Field::parse_marked(name, rest));
        let Some((field, [])) = marked.transpose()? else {
            return Err(error(item, "expected only field names here, as in `{ a, b }`"));
        };
        push(&mut fields, field)?;
    }
    Ok(fields)
}

impl AsRef<Field> for Field {
    fn as_ref(&self) -> &Field {
        self
    }
}

/// The items of a list of fields, unless there are too many.
pub(crate) fn limited<'a>(
    items: impl Iterator<Item = &'a [TokenTree]>,
) -> Result<Vec<&'a [TokenTree]>> {
    let mut fields = 0;
    let count = |item: &'a [TokenTree]| {
        fields += usize::from(!starts_with_pair(item, '.', '.'));
        if fields > MAX_FIELDS {
            Err(too_many_fields(item.first().map_or_else(Span::call_site, TokenTree::span)))
        } else {
            Ok(item)
        }
    };
    items.map(count).collect()
}

/// Adds a field to a list, unless its name is taken.
pub fn push<T: AsRef<Field>>(list: &mut Vec<T>, item: T) -> Result<()> {
    let field = item.as_ref();
    if list.iter().any(|earlier| earlier.as_ref().name == field.name) {
        let message = format!("the field `{}` is named twice; remove or rename one", field.name);
        return Err(Error::new(field.span(), message));
    }
    list.push(item);
    Ok(())
}

/// The error for a record that is too wide.
pub fn too_many_fields(span: Span) -> Error {
    Error::new(span, "a record has at most 1,024 fields; group some into a nested record")
}

/// Splits `name` or `name: rest`, each perhaps with a `?`. `what` says what follows the colon, for errors.
pub fn split_name<'a>(
    item: &'a [TokenTree],
    what: &str,
) -> Result<(Field, Option<&'a [TokenTree]>)> {
    let Some((name, rest)) = item.split_first() else {
        return Err(error(item, "expected a field, found a comma or an attribute with none"));
    };
    let (field, rest) = Field::parse_marked(name, rest)?;
    if rest.is_empty() {
        return Ok((field, None));
    }
    // A third colon makes it `name:::path`.
    let is_path = starts_with_pair(rest, ':', ':') && !is_punct(rest.get(2), ':');
    let name = &field.name;
    match rest {
        [colon] if is_punct(Some(colon), ':') => {
            Err(error(item, format!("the field `{name}` needs a {what} after its colon")))
        }
        [colon, after @ ..] if is_punct(Some(colon), ':') && !is_path => Ok((field, Some(after))),
        _ => Err(error(
            &item[..2],
            format!("expected `:` or `,` after `{name}`; a field is written `name: {what}`"),
        )),
    }
}

/// Refuses `a: 1 b: 2` and `a: 1; b: 2`, which would hide the second name from the shape.
pub fn check_one_field(after_colon: &[TokenTree]) -> Result<()> {
    let message = "expected `,` between fields";
    let mut may_have_colons = false;
    for at in 0..after_colon.len() {
        let TokenTree::Punct(punct) = &after_colon[at] else { continue };
        match punct.as_char() {
            ';' => return Err(Error::new(punct.span(), format!("{message}, found `;`"))),
            // Closures and generics have colons of their own.
            '|' | '<' => may_have_colons = true,
            ':' if !may_have_colons && is_field_colon(after_colon, at) => {
                return Err(Error::new(
                    after_colon[at - 1].span(),
                    format!("{message}; add one before this name"),
                ));
            }
            _ => {}
        }
    }
    Ok(())
}

fn is_field_colon(tokens: &[TokenTree], at: usize) -> bool {
    at >= 2
        && matches!(tokens[at - 1], TokenTree::Ident(_))
        && !is_punct(tokens.get(at - 2), '\'')
        && !starts_with_pair(&tokens[at..], ':', ':')
}
