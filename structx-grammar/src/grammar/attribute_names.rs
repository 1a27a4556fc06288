//! `keep(serde, arg)` and `without(serde)`, each of which lists the names of attributes.

use super::error::{Error, Result};
use super::split;
use super::tokens::{self, error, is_word};
use crate::model::name;
use proc_macro2::{Delimiter, Span, TokenTree};

/// The names in an item, if it is this keyword with a list.
pub fn parse(item: &[TokenTree], keyword: &str) -> Option<Result<Vec<String>>> {
    let list = tokens::group(item.get(1), Delimiter::Parenthesis)?;
    (item.len() == 2 && is_word(item.first(), keyword)).then_some(())?;
    let list = tokens::contents(list);
    let words: Option<Vec<_>> =
        split::items(&list, split::type_end).map(tokens::variable).collect();
    Some(match words.filter(|words| !words.is_empty()) {
        Some(words) => Ok(words.iter().map(name::unraw).collect()),
        None => Err(error(
            item,
            format!("expected names of attributes, as in `{keyword}(serde, validate)`"),
        )),
    })
}

/// The attributes whose loss a type accepts.
#[derive(Clone, Default)]
pub struct Without {
    pub names: Vec<String>,
    span: Option<Span>,
}

impl Without {
    /// Takes an item if it is a `without(…)`, and says whether it was.
    pub fn take(&mut self, item: &[TokenTree]) -> Result<bool> {
        let Some(names) = parse(item, "without") else { return Ok(false) };
        self.names.extend(names?);
        self.span = Some(item[0].span());
        Ok(true)
    }

    /// Refuses any `without(…)`, where nothing could be lost for this `reason`.
    pub fn refuse(&self, reason: &str) -> Result<()> {
        let refusal = |span| {
            Err(Error::new(
                span,
                format!("`without` has no effect here, since {reason}; remove it"),
            ))
        };
        self.span.map_or(Ok(()), refusal)
    }

    pub fn has(&self, attribute: &str) -> bool {
        self.names.iter().any(|name| name == attribute)
    }
}
