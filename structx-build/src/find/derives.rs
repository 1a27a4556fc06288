//! Reads what the index needs of a type with `#[derive(Record)]`.

use crate::syntax::attributes;
use crate::syntax::lists::{self, Field};
use crate::syntax::members::configured_struct;
use crate::syntax::tokens::Tokens;
use structx_grammar::grammar::derive::Member;
use structx_grammar::model::base::PartlyHidden;
use structx_grammar::model::index::Index;

/// The keyword of the struct or the enum that an attribute is on.
pub fn keyword_after(tokens: Tokens<'_>, bracket: usize) -> Option<usize> {
    let keyword = lists::after_prefix(tokens, tokens.after(bracket));
    matches!(tokens.text(keyword), "struct" | "enum").then_some(keyword)
}

/// The fields of a struct, or of all the variants of an enum.
pub fn fields(tokens: Tokens<'_>, keyword: usize) -> Vec<Field> {
    let Some(body) = lists::body(tokens, keyword) else { return Vec::new() };
    if tokens.text(keyword) == "struct" {
        return lists::fields(tokens, body);
    }
    let payloads =
        tokens.items(body).into_iter().map(|item| lists::after_prefix(tokens, item.start) + 1);
    payloads.filter(|&at| tokens.is_opener(at)).flat_map(|at| lists::fields(tokens, at)).collect()
}

/// Each word in the attributes of the type at a keyword. Its derives are among them, under any `cfg`.
pub fn attribute_words(tokens: Tokens<'_>, keyword: usize) -> Vec<&str> {
    (attributes::item_start(tokens, keyword)..keyword).map(|at| tokens.text(at)).collect()
}

/// Whether a field has `#[record(flatten)]`.
pub fn is_flattened(tokens: Tokens<'_>, field: &Field) -> bool {
    let mut options = lists::attributes_named(tokens, field, "record").into_iter();
    options.any(|meta| {
        tokens.items(meta.name + 1).iter().any(|option| tokens.text(option.start) == "flatten")
    })
}

/// Notes the names of a struct's fields that are hidden, and of the sources in `from = name`.
pub fn note_options(tokens: Tokens<'_>, keyword: usize, index: &mut Index) -> Option<()> {
    (tokens.text(keyword) == "struct").then_some(())?;
    let members = configured_struct(tokens, keyword)?.members;
    let name = |member: &Member| member.name.clone();
    let hidden: Vec<String> = members.hidden.iter().chain(&members.flattened).map(name).collect();
    if !hidden.is_empty() {
        let offered = members.offered.iter().map(name).collect();
        let is_embedding = !members.flattened.is_empty();
        index.partly_hidden.insert(PartlyHidden { hidden, offered, is_embedding });
    }
    let sources = members.offered.iter().filter_map(|member| member.options.from.as_ref());
    index.names.extend(sources.map(|from| from.name.clone()));
    Some(())
}
