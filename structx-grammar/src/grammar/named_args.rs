//! The function under `#[named_args]`.

use super::attributes;
use super::field::{self, Field};
use super::split::{self, outside_angles};
use super::tokens::{self, error, is_punct, is_word, starts_with_pair};
use super::value::without_binding_mode;
use crate::grammar::error::Result;
use crate::model::shape::Shape;
use proc_macro2::{Delimiter, TokenTree};

const CFG_ON_PARAMETER: &str = "`cfg` and `cfg_attr` cannot be used on a named parameter, because the names and \
                                which of them have defaults are the argument's type; choose a default \
                                by `#[default(if cfg!(…) { a } else { b })]`, or put `#[cfg]` on two \
                                whole functions";

/// A parameter that becomes a field.
pub struct Parameter<'a> {
    pub field: Field,
    /// Its attributes, but for `#[default]`.
    pub attributes: Vec<TokenTree>,
    /// `ref` or `mut`, and the name.
    pub binding: &'a [TokenTree],
    /// The `#[default]` of an optional field.
    pub default: Option<DefaultValue>,
    pub ty: &'a [TokenTree],
}

/// `#[default]` or `#[default(value)]`.
pub struct DefaultValue {
    /// The two tokens of the attribute.
    pub attribute: Vec<TokenTree>,
    /// The expression, if there is one.
    pub value: Option<Vec<TokenTree>>,
}

impl AsRef<Field> for Parameter<'_> {
    fn as_ref(&self) -> &Field {
        &self.field
    }
}

pub struct Parameters<'a> {
    /// `self` in any form, if it is a method.
    pub receiver: Option<&'a [TokenTree]>,
    /// The others, in order.
    pub named: Vec<Parameter<'a>>,
}

impl<'a> Parameters<'a> {
    /// Reads what stands in a function's parentheses.
    pub fn parse(list: &'a [TokenTree]) -> Result<Self> {
        let mut parameters = Self { receiver: None, named: Vec::new() };
        for item in field::limited(split::items(list, split::type_end))? {
            let colon = type_colon(item);
            let (binding, typed) = item.split_at(colon.unwrap_or(item.len()));
            if is_word(tokens::unwrapped(binding).last(), "self") {
                parameters.receiver = Some(item);
                continue;
            }
            let (attributes, pattern) = attributes::split_refusing_cfg(binding, CFG_ON_PARAMETER)?;
            let (attributes, default) = take_default(attributes)?;
            let field = match (without_binding_mode(&tokens::unwrapped(pattern)), typed) {
                ([name], [_, _, ..]) => Field::parse(name).ok(),
                _ => None,
            };
            let Some(field) = field else {
                let message = "under `#[named_args]` each parameter is `name: Type`, since callers \
                               name it; give this one a name";
                return Err(error(pattern, message));
            };
            let ty = &typed[1..];
            if let Some(equals) = outside_angles(ty, &mut |rest| is_punct(rest.first(), '=')) {
                let value = tokens::stream(&ty[equals + 1..]).to_string();
                return Err(error(&ty[equals..], default_advice(&field.name, &value)));
            }
            let field = Field { is_optional: default.is_some(), ..field };
            let parameter = Parameter { field, attributes, binding: pattern, default, ty };
            field::push(&mut parameters.named, parameter)?;
        }
        Ok(parameters)
    }

    /// The shape of the one argument.
    pub fn shape(&self) -> Shape {
        field::shape_of(self.named.iter().map(AsRef::as_ref))
    }
}

/// What to say of `name: Type = value`.
pub fn default_advice(name: &str, value: &str) -> String {
    format!("a default goes before its parameter: `#[default({value})] {name}: …`")
}

/// The other attributes, and the `#[default]`.
fn take_default(all: &[TokenTree]) -> Result<(Vec<TokenTree>, Option<DefaultValue>)> {
    let mut others = Vec::new();
    let mut default = None;
    for attribute in all.chunks(2) {
        let inside = attributes::inside(attribute);
        if !is_word(inside.first(), "default") {
            others.extend_from_slice(attribute);
            continue;
        }
        let value = tokens::group(inside.get(1), Delimiter::Parenthesis).map(tokens::contents);
        let is_one = |value: &[TokenTree]| split::items(value, split::value_end).count() == 1;
        let is_valid =
            inside.len() == 1 || (inside.len() == 2 && value.as_deref().is_some_and(is_one));
        if !is_valid || default.is_some() {
            return Err(error(attribute, "expected one `#[default]` or `#[default(value)]`"));
        }
        let value = value.map(|value| value[..split::value_end(&value)].to_vec());
        default = Some(DefaultValue { attribute: attribute.to_vec(), value });
    }
    Ok((others, default))
}

/// The colon before a parameter's type. A pattern may have those of a path before it.
fn type_colon(parameter: &[TokenTree]) -> Option<usize> {
    let mut at = 0;
    while at < parameter.len() {
        // A third colon makes it `name:::path`.
        if starts_with_pair(&parameter[at..], ':', ':') && !is_punct(parameter.get(at + 2), ':') {
            at += 2;
        } else if is_punct(parameter.get(at), ':') {
            return Some(at);
        } else {
            at += 1;
        }
    }
    None
}
