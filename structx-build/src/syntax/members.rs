//! Reads the fields of a struct and the variants of an enum, as their derives will see them.

use super::lists::{self, Field};
use super::tokens::Tokens;
use super::{attributes, cfg, convert};
use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream};
use structx_grammar::grammar::definition::{DefinedField, Prefix};
use structx_grammar::grammar::derive::Members;
use structx_grammar::grammar::tokens::{stream, variable};
use structx_grammar::model::tag::Tag;

/// A struct as its derive will see it, with `cfg` applied.
pub struct ConfiguredStruct {
    pub members: Members,
    pub fields: Vec<Field>,
    /// Whether any field has a `cfg`.
    pub has_conditions: bool,
    /// See [`Base::conditional`](structx_grammar::model::base::Base::conditional).
    pub conditional: Vec<String>,
}

pub fn configured_struct(tokens: Tokens<'_>, keyword: usize) -> Option<ConfiguredStruct> {
    let mut fields = match lists::body(tokens, keyword) {
        Some(brace) => lists::fields(tokens, brace),
        None if tokens.symbol(keyword + 2) == b';' => Vec::new(),
        None => return None,
    };
    fields.iter().all(|field| field.has_name).then_some(())?;
    let has_conditions = fields.iter().any(|field| has_condition(tokens, field.start));
    let conditional = fields.iter().filter_map(|field| condition(tokens, field.start)).collect();
    fields.retain(|field| cfg::is_compiled(tokens, field.start));

    let visibility =
        |word: usize| convert::trees(tokens, attributes::visibility_start(tokens, word)..word);
    // Of the attributes only `record` counts, and no type does, so one that a macro supplies does no harm.
    let defined = |field: &Field| {
        let options =
            lists::attributes_named(tokens, field, "record").into_iter().flat_map(|meta| {
                let inside = convert::trees(tokens, meta.name..tokens.after(meta.name + 1));
                [
                    Punct::new('#', Spacing::Alone).into(),
                    Group::new(Delimiter::Bracket, stream(&inside)).into(),
                ]
            });
        DefinedField {
            prefix: Prefix { attributes: options.collect(), visibility: visibility(field.start) },
            ident: variable(&convert::trees(tokens, field.start..field.start + 1)),
            ty: TokenStream::new(),
        }
    };
    let defined: Vec<DefinedField> = fields.iter().map(defined).collect();
    let members = Members::of_struct(&defined, &visibility(keyword)).ok()?;
    Some(ConfiguredStruct { members, fields, has_conditions, conditional })
}

/// The `cfg` of the field or the variant with this name, in words for an error.
pub fn condition(tokens: Tokens<'_>, name: usize) -> Option<String> {
    let meta = attributes::before(tokens, name)
        .into_iter()
        .find(|meta| tokens.text(meta.name) == "cfg")?;
    let text = tokens.span_text(meta.name..tokens.after(meta.name + 1));
    let guess = if cfg::is_compiled(tokens, name) { "on" } else { "off" };
    Some(format!("`{}` has `{text}`, which it took to be {guess}", tokens.name(name)))
}

fn has_condition(tokens: Tokens<'_>, at: usize) -> bool {
    let metas = attributes::before(tokens, at);
    metas.iter().any(|meta| tokens.text(meta.name) == "cfg" || !meta.conditions.is_empty())
}

/// The tags of the enum at a keyword under any `cfg`, each with the position of its name, and whether any has one.
pub fn all_variants(tokens: Tokens<'_>, keyword: usize) -> Option<(Vec<(usize, Tag)>, bool)> {
    let mut tags = Vec::new();
    let mut has_conditions = false;
    for item in tokens.items(lists::body(tokens, keyword)?) {
        let name = lists::after_prefix(tokens, item.start);
        let mut fields =
            if tokens.is_opener(name + 1) { lists::fields(tokens, name + 1) } else { Vec::new() };
        let is_repeated =
            |field: &Field| tokens.symbol(field.start) == b'$' && tokens.is_opener(field.start + 1);
        let has_names = tokens.symbol(name + 1) == b'{';
        if !tokens.is_word(name)
            || fields.iter().any(|field| is_repeated(field) || field.has_name != has_names)
        {
            return None;
        }
        has_conditions |= fields
            .iter()
            .map(|field| field.start)
            .chain([name])
            .any(|at| has_condition(tokens, at));
        fields.retain(|field| cfg::is_compiled(tokens, field.start));
        let mut names: Vec<String> = fields
            .iter()
            .filter(|field| field.has_name)
            .map(|field| tokens.name(field.start).into())
            .collect();
        names.sort();
        tags.push((name, Tag { name: tokens.name(name).into(), len: fields.len(), fields: names }));
    }
    Some((tags, has_conditions))
}
