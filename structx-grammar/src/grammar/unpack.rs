//! The input of `unpack!`: `let { a, mut b, ref c, d: pattern } = value`.

use super::error::Result;
use super::field::{self, Field};
use super::split;
use super::tokens::{self, error, is_punct, is_word, starts_with_pair};
use super::value::without_binding_mode;
use proc_macro2::{Delimiter, TokenTree};
use std::collections::BTreeSet;

const USAGE: &str = "expected one `let`, as in `unpack!(let { a, mut b, c: pattern } = value)`";

/// One field, and the pattern that it is bound to.
pub struct Binding<'a> {
    /// A name, or a tuple's position.
    pub member: &'a TokenTree,
    pub pattern: &'a [TokenTree],
}

/// The two sides of the `let`.
pub struct Unpack<'a> {
    /// What stands in the braces.
    list: Vec<TokenTree>,
    /// An expression. Never empty.
    pub value: &'a [TokenTree],
}

impl<'a> Unpack<'a> {
    pub fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        let tokens = &tokens[..tokens.len() - usize::from(is_punct(tokens.last(), ';'))];
        let [keyword, braces, equals, value @ ..] = tokens else {
            return Err(error(tokens, USAGE));
        };
        let has_form =
            is_word(Some(keyword), "let") && is_punct(Some(equals), '=') && !value.is_empty();
        match tokens::group(Some(braces), Delimiter::Brace) {
            Some(list) if has_form => Ok(Self { list: tokens::contents(list), value }),
            _ => Err(error(tokens, USAGE)),
        }
    }

    /// Each field, or what is wrong with it. A last `..` says what holds anyway, and is passed over.
    pub fn fields(&self) -> impl Iterator<Item = Result<Binding<'_>>> {
        let mut items: Vec<&[TokenTree]> = split::items(&self.list, split::value_end).collect();
        if items.last().is_some_and(|last| last.len() == 2 && starts_with_pair(last, '.', '.')) {
            items.pop();
        }
        let mut seen = BTreeSet::new();
        items.into_iter().map(move |item| {
            let binding = Binding::parse(item)?;
            let member = binding.member.to_string();
            if seen.insert(member.trim_start_matches("r#").to_owned()) {
                Ok(binding)
            } else {
                Err(error(item, format!("the field `{member}` is named twice; remove one")))
            }
        })
    }

    /// The fields, if the whole input is right.
    pub fn bindings(&self) -> Result<Vec<Binding<'_>>> {
        let position = |word: &str| self.value.iter().position(|token| is_word(Some(token), word));
        if let Some(at) = position("else").filter(|_| position("if").is_none()) {
            let message = "`unpack!` takes no `else`; bind the field, and then match on it";
            return Err(error(&self.value[at..], message));
        }
        if let Some(at) = self.value.iter().position(|token| is_punct(Some(token), ';')) {
            return Err(error(&self.value[at..], USAGE));
        }
        let bindings: Vec<Binding<'_>> = self.fields().collect::<Result<_>>()?;
        if bindings.is_empty() {
            return Err(error(
                &self.list,
                "`unpack!` needs a field to bind: `let { name } = value`",
            ));
        }
        Ok(bindings)
    }
}

impl<'a> Binding<'a> {
    fn parse(item: &'a [TokenTree]) -> Result<Self> {
        let forms = "expected `name`, `mut name`, `ref name`, `ref mut name` or `name: pattern`";
        let (member, pattern) = match (item, without_binding_mode(item)) {
            (_, [name]) => (name, item),
            ([member, colon, pattern @ ..], _)
                if is_punct(Some(colon), ':') && !pattern.is_empty() =>
            {
                field::check_one_field(pattern)?;
                if matches!(member, TokenTree::Literal(_)) {
                    return Ok(Self { member, pattern });
                }
                (member, pattern)
            }
            _ => return Err(error(item, forms)),
        };
        Field::parse(member)?;
        Ok(Self { member, pattern })
    }
}
