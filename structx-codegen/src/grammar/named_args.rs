//! The function under `#[named_args]`.

use super::field::{self, Field};
use super::split::{self, outside_angles};
use super::tokens::{self, error, is_punct, is_word};
use super::value::without_binding_mode;
use crate::shape::Shape;
use proc_macro2::{Delimiter, TokenTree};
use syn::Result;

/// The position of the parameter list among a function's tokens, and the tokens in it.
pub fn find_parameters(item: &[TokenTree]) -> Result<(usize, Vec<TokenTree>)> {
    let is_list =
        |rest: &[TokenTree]| tokens::group(rest.first(), Delimiter::Parenthesis).is_some();
    let is_function = |pair: &[TokenTree]| is_word(pair.first(), "fn") && !is_list(&pair[1..]);
    let found = item.windows(2).position(is_function).and_then(|keyword| {
        let at = keyword + outside_angles(&item[keyword..], &mut { is_list })?;
        Some((at, tokens::contents(tokens::group(item.get(at), Delimiter::Parenthesis)?)))
    });
    found.ok_or_else(|| error(&[], "`#[named_args]` goes on a function or a method"))
}

/// A parameter that becomes a field.
pub struct Parameter<'a> {
    /// The name.
    pub field: Field,
    /// Its attributes, `ref` or `mut`, and the name: a field of a struct pattern.
    pub binding: &'a [TokenTree],
    /// The type.
    pub ty: &'a [TokenTree],
}

impl AsRef<Field> for Parameter<'_> {
    fn as_ref(&self) -> &Field {
        &self.field
    }
}

/// A function's parameters.
pub struct Parameters<'a> {
    /// `self` in any form, if it is a method.
    pub receiver: Option<&'a [TokenTree]>,
    /// The others, in order.
    pub named: Vec<Parameter<'a>>,
}

impl<'a> Parameters<'a> {
    /// Reads what [`find_parameters`] found.
    pub fn parse(list: &'a [TokenTree]) -> Result<Self> {
        let mut parameters = Self { receiver: None, named: Vec::new() };
        for item in field::limited(split::items(list, split::type_end))? {
            let colon = item.iter().position(|token| is_punct(Some(token), ':'));
            let (binding, typed) = item.split_at(colon.unwrap_or(item.len()));
            if is_word(tokens::unwrapped(binding).last(), "self") {
                parameters.receiver = Some(item);
                continue;
            }
            let (_, pattern) = field::split_attributes(binding)?;
            let field = match (without_binding_mode(&tokens::unwrapped(pattern)), typed) {
                ([name], [_, _, ..]) => Field::parse(name).ok(),
                _ => None,
            };
            let Some(field) = field else {
                let message = "under `#[named_args]` each parameter is `name: Type`, since callers \
                               name it; give this one a name";
                return Err(error(pattern, message));
            };
            field::push(&mut parameters.named, Parameter { field, binding, ty: &typed[1..] })?;
        }
        Ok(parameters)
    }

    /// The shape of the one argument.
    pub fn shape(&self) -> Shape {
        field::shape_of(self.named.iter().map(AsRef::as_ref))
    }
}
