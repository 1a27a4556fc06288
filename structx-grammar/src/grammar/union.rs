//! The input of `Enumx!` and `enumx!`, and the enum under `#[derive(Union)]`.

use super::attribute_names::Without;
use super::attributes;
use super::classify::looks_like_value;
use super::definition::{DefinedField, Variant};
use super::field::{self, Field};
use super::record_type::TypedField;
use super::split;
use super::spread::{Selection, Spread};
use super::tokens::{self, error, starts_with_pair, stream};
use super::value::Value;
use crate::grammar::error::{Error, Result};
use crate::model::name;
use crate::model::order::Entry;
use crate::model::tag::{MAX_NAMED, MAX_TAGS, MAX_UNNAMED, Tag};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use std::collections::BTreeSet;

const CFG_ON_TAG: &str = "`cfg` cannot be used on a tag or in its payload, because the tags are the type; put \
                          the tag in an enum with `#[derive(Union)]`, where it can have a `cfg`, and spread \
                          that: `Enumx! { ..Base }`";

/// A tag, as the user wrote it.
pub struct WrittenTag {
    pub ident: Ident,
    pub tag: Tag,
    /// The types of its payload, in the order of [`Tag::fields`], if they are written.
    pub types: Vec<TokenStream>,
    /// Its name, with those of its payload as they are written.
    pub entry: Entry,
}

impl WrittenTag {
    /// `fields` has each field's name, if it has one, and its type.
    fn new(ident: Ident, mut fields: Vec<(Option<String>, TokenStream)>) -> Result<Self> {
        let payload = fields.iter().filter_map(|field| field.0.clone()).collect();
        let entry = Entry { name: name::unraw(&ident), payload };
        fields.sort_by(|left, right| left.0.cmp(&right.0));
        let (names, types): (Vec<_>, Vec<_>) = fields.into_iter().unzip();
        let fields: Vec<String> = names.into_iter().flatten().collect();
        if types.len() > if fields.is_empty() { MAX_UNNAMED } else { MAX_NAMED } {
            let message = format!(
                "a payload has at most {MAX_UNNAMED} fields, or {MAX_NAMED} named ones; put them \
                 in a record"
            );
            return Err(Error::new(ident.span(), message));
        }
        let tag = Tag { name: name::unraw(&ident), len: types.len(), fields };
        Ok(Self { ident, tag, types, entry })
    }
}

/// Whether a word can be a tag. In `matchx!` any other is a binding.
pub(crate) fn is_tag(word: &Ident) -> bool {
    word != "Self"
        && !name::unraw(word)
            .starts_with(|letter: char| letter.is_lowercase() || "_$".contains(letter))
}

fn check_tag(word: &Ident) -> Result<()> {
    let message = format!(
        "`{word}` cannot be a tag, which starts with neither a lower-case letter nor `_`; write it \
         as a variant is written, such as `Empty`"
    );
    if is_tag(word) { Ok(()) } else { Err(Error::new(word.span(), message)) }
}

/// A payload's delimiter and tokens.
pub(super) type Payload = Option<(Delimiter, Vec<TokenTree>)>;

/// Splits `Tag`, `Tag(…)` or `Tag { … }`.
pub(super) fn split_tag(item: &[TokenTree]) -> Result<(Ident, Payload)> {
    let usage = || error(item, "expected a tag: `Empty`, `Bad(…)` or `TooBig { limit: … }`");
    let ident = tokens::variable(item.get(..1).ok_or_else(usage)?).ok_or_else(usage)?;
    check_tag(&ident)?;
    match &item[1..] {
        [] => Ok((ident, None)),
        [TokenTree::Group(group)]
            if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Brace) =>
        {
            Ok((ident, Some((group.delimiter(), tokens::contents(group)))))
        }
        _ => Err(usage()),
    }
}

type Fields = Vec<(Option<String>, TokenStream)>;

/// Reads a tag, with `parse` for a payload that is not empty.
fn parse_tag(
    item: &[TokenTree],
    parse: fn(bool, &[TokenTree]) -> Result<Fields>,
) -> Result<WrittenTag> {
    let (ident, payload) = split_tag(item)?;
    let fields = match payload {
        None => Vec::new(),
        Some((_, inside)) if inside.is_empty() => {
            return Err(error(item, format!("a tag with no payload is written `{ident}`")));
        }
        Some((delimiter, inside)) => parse(delimiter == Delimiter::Brace, &inside)?,
    };
    WrittenTag::new(ident, fields)
}

fn named<'a>(fields: impl Iterator<Item = (&'a Field, &'a [TokenTree])>) -> Result<Fields> {
    let one = |(field, ty): (&Field, &[TokenTree])| {
        if field.is_optional {
            Err(Error::new(field.span(), "a tag's field cannot take a `?`; give it an `Option`"))
        } else {
            Ok((Some(field.name.clone()), stream(ty)))
        }
    };
    fields.map(one).collect()
}

fn unnamed(inside: &[TokenTree], end: split::End) -> Result<Fields> {
    let one = |item: &[TokenTree]| {
        let (attributes, item) = attributes::split_refusing_cfg(item, CFG_ON_TAG)?;
        attributes::check_inert(attributes)?;
        let is_rest = item.len() == 2 && starts_with_pair(item, '.', '.');
        if item.is_empty() || is_rest {
            Err(error(inside, "each field of the payload must stand here, between commas"))
        } else {
            Ok((None, stream(item)))
        }
    };
    split::items(inside, end).map(one).collect()
}

fn typed_payload(has_names: bool, inside: &[TokenTree]) -> Result<Fields> {
    let inside = &super::grouping::types(inside.iter().cloned());
    if !has_names {
        let mut types = split::items(inside, split::type_end);
        return match types.find(|ty| looks_like_value(&ty[attributes::len(ty)..])) {
            Some(value) => Err(error(value, "expected a type; a union's value is `enumx!(…)`")),
            None => unnamed(inside, split::type_end),
        };
    }
    let mut fields = Vec::new();
    for item in field::limited(split::items(inside, split::type_end))? {
        let (attributes, item) = attributes::split_refusing_cfg(item, CFG_ON_TAG)?;
        attributes::check_inert(attributes)?;
        field::push(&mut fields, TypedField::parse(attributes, item)?)?;
    }
    named(fields.iter().map(|typed| (&typed.field, typed.ty)))
}

fn value_payload(has_names: bool, inside: &[TokenTree]) -> Result<Fields> {
    if !has_names {
        return unnamed(inside, split::value_end);
    }
    let value = Value::parse_with_any_bases(inside)?;
    match value.rest.or(value.bases.first().copied()) {
        Some(rest) => Err(error(rest, "the field names are part of the tag, so name every one")),
        None => named(value.fields.iter().map(|field| (&field.field, field.value))),
    }
}

/// Reads the input of `enumx!`.
pub fn parse_value(tokens: &[TokenTree]) -> Result<WrittenTag> {
    let mut items = split::items(tokens, split::value_end);
    let tag = parse_tag(items.next().unwrap_or_default(), value_payload)?;
    match items.next() {
        Some(second) => Err(error(second, "a value has one tag; a union's type is `Enumx! { … }`")),
        None => Ok(tag),
    }
}

/// Reads tags without their types: `Empty, Bad(_), TooBig { limit }`.
pub(super) fn parse_listed(tokens: &[TokenTree]) -> Result<Vec<WrittenTag>> {
    let items = split::items(tokens, split::value_end);
    distinct(items.map(|item| parse_tag(item, value_payload)))
}

fn distinct(tags: impl Iterator<Item = Result<WrittenTag>>) -> Result<Vec<WrittenTag>> {
    let mut seen = BTreeSet::new();
    let check = |written: Result<WrittenTag>| {
        let written = written?;
        let name = &written.tag.name;
        let span = written.ident.span();
        if !seen.insert(name.clone()) {
            let message = format!("the tag `{name}` is named twice; remove or rename one");
            return Err(Error::new(span, message));
        }
        if seen.len() > MAX_TAGS { Err(too_many_tags(span)) } else { Ok(written) }
    };
    tags.map(check).collect()
}

pub(crate) fn too_many_tags(span: Span) -> Error {
    Error::new(span, "a union has at most 1,024 tags; group some into a nested union")
}

pub struct UnionType<'a> {
    /// In the order written.
    pub tags: Vec<WrittenTag>,
    /// In the order written.
    pub spreads: Vec<Spread<'a, WrittenTag>>,
    /// For each spread, how many tags are written before it.
    pub spread_positions: Vec<usize>,
    pub without: Without,
}

impl<'a> UnionType<'a> {
    /// Reads the input of `Enumx!`.
    pub fn parse(tokens: &'a [TokenTree]) -> Result<Self> {
        let mut tags = Vec::new();
        let mut spreads = Vec::new();
        let mut spread_positions = Vec::new();
        let mut without = Without::default();
        for item in split::items(tokens, split::type_end) {
            let (attributes, item) = attributes::split_refusing_cfg(item, CFG_ON_TAG)?;
            attributes::check_inert(attributes)?;
            if without.take(item)? {
                continue;
            }
            if !starts_with_pair(item, '.', '.') {
                tags.push(item);
                continue;
            }
            let spread = match &item[2..] {
                [] => Err(error(item, "a union cannot be open; name a base: `..Base`")),
                base => Spread::parse_with(base, parse_listed),
            }?;
            if spread.is_optional {
                return Err(error(&item[2..3], "a tag cannot be optional; remove the `?`"));
            }
            spreads.push(spread);
            spread_positions.push(tags.len());
        }
        let tags = distinct(tags.into_iter().map(|item| parse_tag(item, typed_payload)))?;
        if spreads.is_empty() {
            without.refuse("this union has no base")?;
        }
        Ok(Self { tags, spreads, spread_positions, without })
    }

    /// What tells this call from others: the tags that it writes, lists or omits.
    pub fn words(&self) -> String {
        let selected = self.spreads.iter().flat_map(|spread| match &spread.selection {
            Selection::Only(tags) | Selection::Without(tags) => tags,
        });
        let all = self.tags.iter().chain(selected);
        all.map(|written| written.tag.name.as_str()).collect::<Vec<_>>().join(" ")
    }
}

/// The variants of an enum with `#[derive(Union)]`, in name order.
pub fn tags_of(variants: &[Variant]) -> Result<Vec<WrittenTag>> {
    let mut tags = distinct(variants.iter().map(|variant| {
        check_tag(&variant.ident)?;
        let prefixes = variant.fields.iter().map(|field| &field.prefix).chain([&variant.prefix]);
        if let Some(attribute) = prefixes.flat_map(|prefix| prefix.named("union")).next() {
            return Err(error(attribute, "only the enum takes a `union` option"));
        }
        let field =
            |field: &DefinedField| (field.ident.as_ref().map(name::unraw), field.ty.clone());
        WrittenTag::new(variant.ident.clone(), variant.fields.iter().map(field).collect())
    }))?;
    tags.sort_by(|left, right| left.tag.cmp(&right.tag));
    Ok(tags)
}
