//! The input of `structx!` and `args!`, and the fields of `reshape!`: `a, b: value, ..base`.

use super::attributes;
use super::classify::{looks_like_type, looks_like_value};
use super::field::{self, Field};
use super::place::is_field_path;
use super::split;
use super::tokens::{self, error, is_punct, is_word, starts_with_pair};
use crate::grammar::error::Result;
use crate::model::shape::Shape;
use proc_macro2::TokenTree;

/// One field of a value or pattern.
pub struct ValueField<'a> {
    /// The attributes before it.
    pub attributes: &'a [TokenTree],
    pub field: Field,
    /// What follows the colon or, for a shorthand, the shorthand.
    pub value: &'a [TokenTree],
    /// Whether only the name is written.
    pub is_shorthand: bool,
}

impl AsRef<Field> for ValueField<'_> {
    fn as_ref(&self) -> &Field {
        &self.field
    }
}

/// A value, a pattern or an update: the macro cannot see which of the first two it is.
pub struct Value<'a> {
    /// In the order written.
    pub fields: Vec<ValueField<'a>>,
    /// The expression after each `..`.
    pub bases: Vec<&'a [TokenTree]>,
    /// A bare `..` at the end.
    pub rest: Option<&'a [TokenTree]>,
}

impl<'a> Value<'a> {
    /// Reads the input of `structx!`.
    pub fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        let value = Self::parse_arguments(tokens)?;
        match value.rest {
            Some(rest) => Err(error(
                rest,
                "`..` needs a base; a pattern names every field, since the names are the type\n\
                 help: to bind some fields, write `unpack!(let { a, b } = record)`\n\
                 help: to match some, use `record.reshape()`, or borrow them by `record.view()`\n\
                 help: to leave optional fields out of a value, write `reshape!(_ { …, .. })`",
            )),
            None => Ok(value),
        }
    }

    /// Reads the input of `args!`.
    pub fn parse_arguments(tokens: &'a [TokenTree]) -> Result<Self> {
        let value = Self::parse_with_any_bases(tokens)?;
        match value.bases.get(1) {
            Some(second) => Err(error(
                second,
                "an update has one base; to merge several, write `reshape!(_ { ..a, ..b })`",
            )),
            None => Ok(value),
        }
    }

    /// Reads the fields of `reshape!`.
    pub fn parse_with_any_bases(tokens: &'a [TokenTree]) -> Result<Self> {
        let mut value = Self { fields: Vec::new(), bases: Vec::new(), rest: None };
        for item in field::limited(split::items(tokens, split::value_end))? {
            let (attributes, item) = attributes::split(item)?;
            let is_base = starts_with_pair(item, '.', '.');
            if value.rest.is_some() || (is_base && item.len() == 2 && !value.bases.is_empty()) {
                let message = "a bare `..` comes last and allows no base; remove one of them";
                return Err(error(item, message));
            } else if is_base {
                attributes::check_inert(attributes)?;
                match &item[2..] {
                    [] => value.rest = Some(item),
                    base => value.bases.push(base),
                }
            } else if value.bases.is_empty() {
                field::push(&mut value.fields, parse_field(attributes, item)?)?;
            } else {
                return Err(error(item, "fields come before `..base`; move this one up"));
            }
        }
        Ok(value)
    }

    /// The shape of the written fields.
    pub fn shape(&self) -> Shape {
        field::shape_of(self.fields.iter().map(AsRef::as_ref))
    }

    /// What tells this call from others: its names, and each base that is one word.
    pub fn words(&self) -> String {
        let first_word = |base: &[TokenTree]| match base.first() {
            Some(TokenTree::Ident(word)) => Some(word.clone()),
            _ => tokens::variable(base),
        };
        let bases = self.bases.iter().filter_map(|base| first_word(base));
        let bases: Vec<String> = bases.map(|base| base.to_string()).collect();
        format!("{} ..{}", self.shape(), bases.join(" .."))
    }

    /// Refuses attributes that an expansion other than a struct literal would drop.
    pub fn check_inert_attributes(&self) -> Result<()> {
        self.fields.iter().try_for_each(|field| attributes::check_inert(field.attributes))
    }

    /// Whether some field cannot be that of a type, so that the call may stand for a value.
    pub fn may_be_meant_as_value(&self) -> bool {
        self.fields.iter().any(|field| field.is_shorthand || looks_like_value(field.value))
    }

    /// Refuses types written where values belong. The shape stands all the same.
    pub fn check_no_types(&self) -> Result<()> {
        let is_typed =
            |field: &&ValueField<'_>| !field.is_shorthand && looks_like_type(field.value);
        match self.fields.iter().find(is_typed) {
            Some(typed) => Err(error(
                typed.value,
                format!(
                    "the field `{}` is given a type, but `structx!` takes values; the type of a \
                     record is written with a capital: `Structx! {{ … }}`",
                    typed.field.name
                ),
            )),
            None => Ok(()),
        }
    }
}

fn parse_field<'a>(attributes: &'a [TokenTree], item: &'a [TokenTree]) -> Result<ValueField<'a>> {
    let named = without_binding_mode(item);
    if let [base, dot, .., last] = named {
        if is_punct(Some(dot), '.') && is_field_path(named) {
            let message = format!(
                "a field needs its name, as in `{last}: {}`\n\
                 help: to take fields from one value, write `pick!({base}, {}, …)`",
                compact(named),
                compact(&named[2..]),
            );
            return Err(error(item, message));
        }
    }
    let (field, value) = field::split_name(named, "value")?;
    match value {
        None => {
            let value = &item[..item.len() - usize::from(field.is_optional)];
            Ok(ValueField { attributes, field, value, is_shorthand: true })
        }
        Some(_) if named.len() < item.len() => {
            let name = &field.name;
            Err(error(
                &item[..1],
                format!("`ref` and `mut` go after the colon: `{name}: mut binding`"),
            ))
        }
        Some(value) => {
            field::check_one_field(value)?;
            Ok(ValueField { attributes, field, value, is_shorthand: false })
        }
    }
}

/// Skips the `ref` and `mut` before a name that a pattern binds.
pub fn without_binding_mode(mut tokens: &[TokenTree]) -> &[TokenTree] {
    while matches!(tokens, [mode, TokenTree::Ident(_), ..]
        if is_word(Some(mode), "ref") || is_word(Some(mode), "mut"))
    {
        tokens = &tokens[1..];
    }
    tokens
}

fn compact(tokens: &[TokenTree]) -> String {
    tokens.iter().map(ToString::to_string).collect()
}
