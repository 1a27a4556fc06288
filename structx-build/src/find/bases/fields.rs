//! Reads what one definition says of its own fields or variants.

use super::spelling::Speller;
use crate::syntax::attributes::{self, Meta};
use crate::syntax::cfg;
use crate::syntax::lists::{self, Field};
use crate::syntax::source::Source;
use crate::syntax::tokens::Tokens;
use structx_grammar::meaning::shapes_stored_form;
use structx_grammar::model::attributes::Attributes;
use structx_grammar::model::base::BaseField;
use structx_grammar::model::certainty::Certainty;
use structx_grammar::model::order::Entry;

/// The attributes that apply to the items at these positions.
pub fn attributes_of(tokens: Tokens<'_>, items: &[usize]) -> Attributes {
    let text = |meta: &Meta| {
        // A path in a macro's input starts from the base's file, and a `$` from its macro.
        let is_portable = tokens.text(meta.name) != "doc" || tokens.string(meta.name + 2).is_some();
        let end = tokens.find(meta.name, b",").max(meta.name + 1);
        (cfg::applies(tokens, meta) && is_portable && tokens.text(meta.name) != "cfg")
            .then(|| tokens.span_text(meta.name..end).into())
    };
    let metas: Vec<Meta> = items.iter().flat_map(|&at| attributes::before(tokens, at)).collect();
    let is_undecided =
        |meta: &Meta| shapes_stored_form(tokens.text(meta.name)) && cfg::is_undecided(tokens, meta);
    Attributes {
        texts: metas.iter().filter_map(text).collect(),
        certainty: Certainty::Sure.lowered_if(metas.iter().any(is_undecided), Certainty::Unknown),
        ..Attributes::default()
    }
}

/// A field's name, type, docs and attributes.
pub fn describe(source: &Source, speller: &Speller<'_>, field: &Field) -> BaseField {
    let tokens = source.tokens();
    let comments =
        source.doc_comments(attributes::item_start(tokens, field.start) - 1, field.start);
    let mut attributes = attributes_of(tokens, &[field.start]);
    attributes.texts.splice(..0, comments.iter().map(|text| format!("doc = {text:?}")));
    BaseField {
        ty: Some(speller.note(field.ty.clone())),
        attributes,
        ..BaseField::new(&tokens.name(field.start), tokens.symbol(field.start + 1) == b'?')
    }
}

/// The fields of each variant in a group, as [`Base::payloads`](structx_grammar::model::base::Base::payloads) has them.
pub fn payloads(tokens: Tokens<'_>, speller: &Speller<'_>, opener: usize) -> Vec<BaseField> {
    let mut all = Vec::new();
    for name in tokens.items(opener).into_iter().map(|item| lists::after_prefix(tokens, item.start))
    {
        if tokens.is_word(name) && tokens.is_opener(name + 1) {
            let mut fields = lists::fields(tokens, name + 1);
            fields.sort_by_key(|field| field.has_name.then(|| tokens.name(field.start)));
            let unnamed = BaseField::new(&tokens.name(name), false);
            all.extend(
                fields
                    .into_iter()
                    .map(|field| BaseField { ty: Some(speller.note(field.ty)), ..unnamed.clone() }),
            );
        }
    }
    all
}

/// The variant with this name as a field, with its own attributes and those of its fields, if there are any.
pub fn attributed_variant(tokens: Tokens<'_>, name: usize) -> Option<BaseField> {
    let fields = tokens.is_opener(name + 1).then(|| lists::fields(tokens, name + 1));
    let starts: Vec<usize> =
        fields.into_iter().flatten().map(|field| field.start).chain([name]).collect();
    let attributes = attributes_of(tokens, &starts);
    (attributes != Attributes::default())
        .then(|| BaseField { attributes, ..BaseField::new(&tokens.name(name), false) })
}

/// The variant with this name, and the names of its fields in their order.
pub fn written_entry(tokens: Tokens<'_>, name: usize) -> Entry {
    let fields =
        if tokens.symbol(name + 1) == b'{' { lists::fields(tokens, name + 1) } else { Vec::new() };
    let compiled = fields.iter().filter(|field| cfg::is_compiled(tokens, field.start));
    Entry {
        name: tokens.name(name).into(),
        payload: compiled.map(|field| tokens.name(field.start).into()).collect(),
    }
}
