//! The tags of a union type with spreads.

use super::{Find, MAX_WEIGHT, MAX_WEIGHT_WITH_REPEATS, find_base, lacks};
use crate::grammar::error::{Error, Result};
use crate::grammar::spread::{Selection, Spread, arguments_of};
use crate::grammar::tokens::stream;
use crate::grammar::union::{UnionType, WrittenTag, too_many_tags};
use crate::model::base::{Base, Finding};
use crate::model::base_error::Listing;
use crate::model::catalog::ForeignTag;
use crate::model::certainty::Certainty;
use crate::model::spread_trait::UnionSpreadTrait;
use crate::model::tag::{MAX_TAGS, Tag, UnionShape};
use proc_macro2::Span;
use std::collections::{BTreeMap, BTreeSet};

/// The tags of a union type.
pub struct UnionLayout {
    /// The written and the inherited tags.
    pub shape: UnionShape,
    /// The positions of the spreads whose bases the type names. [`Self::spread_trait`] has only those.
    pub named: Vec<usize>,
    /// For each spread: all its base's tags, if they rest on what the scanner found, and those that it gives.
    pub given: Vec<(Option<Vec<Tag>>, Vec<Tag>)>,
    pub spread_trait: UnionSpreadTrait,
    /// What the scanner found of each base, with only the payloads and the foreign tags that it gives.
    pub bases: Vec<Base>,
    /// That of its least certain base.
    pub certainty: Certainty,
    /// Whether naming the bases once for each inherited type would cost too much.
    pub is_heavy: bool,
    /// The [`weight`](crate::model::base::Base::weight) of the whole, as an alias.
    pub weight: usize,
}

impl UnionLayout {
    /// Applies the spreads. A tag that two bases share is one tag, as two errors' `Io` is.
    pub fn new(union: &UnionType<'_>, find: Find<'_>) -> Result<Self> {
        let mut written: Vec<Tag> = union.tags.iter().map(|written| written.tag.clone()).collect();
        written.sort();
        let mut all: BTreeMap<String, (Tag, Span)> = (union.tags.iter())
            .map(|written| (written.tag.name.clone(), (written.tag.clone(), written.ident.span())))
            .collect();
        let mut bases = Vec::new();
        let mut certainty = Certainty::Sure;
        let mut found = Vec::new();
        for spread in &union.spreads {
            let finding = find_base(spread, find);
            let mut given = select(spread, &finding)?;
            for tag in &given {
                let (known, span) =
                    all.entry(tag.name.clone()).or_insert_with(|| (tag.clone(), spread.span()));
                if known != tag {
                    let span = if written.contains(known) { *span } else { spread.span() };
                    return Err(two_kinds(known, tag, spread, span));
                }
            }
            if all.len() > MAX_TAGS {
                return Err(too_many_tags(spread.span()));
            }
            given.retain(|tag| written.binary_search(tag).is_err());
            let mut base = finding.unwrap_or_else(|_| Base::unknown());
            let names: BTreeSet<&str> = given.iter().map(|tag| &*tag.name).collect();
            base.payloads.retain(|field| names.contains(&*field.name));
            base.foreign_tags.retain(|foreign| given.contains(&foreign.tag));
            // The tags of a base with `cfg` are checked apart, for an error that names the condition.
            let is_listed =
                matches!(spread.selection, Selection::Only(_)) || !base.conditional.is_empty();
            certainty = certainty.max(base.certainty);
            bases.push((
                base.tags.as_ref().filter(|_| !is_listed).map(|tags| tags.tags().to_vec()),
                given,
            ));
            found.push(base);
        }
        let shape = UnionShape::new(all.into_iter().map(|(_, (tag, _))| tag));
        let len = |tags: &[Tag]| tags.iter().map(|tag| tag.len).sum::<usize>();
        let named = named_bases(union, &found);
        let weight = 1 + named.iter().map(|&spread| found[spread].weight).sum::<usize>();
        let type_by_type = weight.saturating_mul(len(shape.tags()) - len(&written));
        let is_heavy = type_by_type > MAX_WEIGHT;
        // Unit tags name no base, but the check of them does.
        let weight = if is_heavy { weight } else { type_by_type.max(union.spreads.len()) };
        let spread_trait = UnionSpreadTrait {
            bases: named.iter().map(|&spread| bases[spread].clone()).collect(),
            written,
        };
        Ok(Self {
            shape,
            named,
            given: bases,
            spread_trait,
            bases: found,
            certainty,
            is_heavy,
            weight,
        })
    }

    /// The tags that come from other crates' catalogs.
    pub fn foreign_tags(&self) -> impl Iterator<Item = &ForeignTag> {
        self.bases.iter().flat_map(|base| &base.foreign_tags)
    }

    /// Whether each inherited type is written out. Otherwise rustc walks a base at each mention of the
    /// union, and in it that base's bases. A simple spread stays short, for clippy's `type_complexity`.
    pub fn is_spelled(&self, union: &UnionType<'_>) -> bool {
        let mut payloads = self.bases.iter().flat_map(|base| &base.payloads);
        let given: usize = self.given.iter().map(|(_, tags)| tags.len()).sum();
        let overlaps = given + union.tags.len() > self.shape.tags().len();
        (overlaps || self.bases.iter().any(|base| base.weight > 0))
            && self.certainty.is_sure()
            && union.spreads.iter().all(Spread::is_plain)
            && payloads.all(|payload| payload.has_type_text())
    }
}

/// Where each union spreads the two before it, naming both would multiply the weight at each step. But the
/// nearer one has all the tags of the other, and rustc has confirmed that at its definition.
fn named_bases(union: &UnionType<'_>, bases: &[Base]) -> Vec<usize> {
    let is_too_heavy =
        bases.iter().map(|base| base.weight).sum::<usize>() > MAX_WEIGHT_WITH_REPEATS;
    let arguments = |at: usize| -> Vec<String> {
        arguments_of(union.spreads[at].ty)
            .iter()
            .map(|argument| stream(argument).to_string())
            .collect()
    };
    let includes = |outer: usize, inner: usize| {
        union.spreads[outer].is_whole()
            && bases[outer].included.contains(&bases[inner].identity)
            && bases[outer].certainty.max(bases[inner].certainty).is_sure()
            && arguments(outer) == arguments(inner)
    };
    let all = 0..bases.len();
    all.clone()
        .filter(|&inner| !is_too_heavy || !all.clone().any(|outer| includes(outer, inner)))
        .collect()
}

/// The tags that a spread gives.
fn select(spread: &Spread<'_, WrittenTag>, finding: &Finding) -> Result<Vec<Tag>> {
    let base = spread.text();
    let (tags, is_certain) = match finding {
        Ok(found) => {
            let message = format!("`{base}` is a record; its fields spread into `Structx!`");
            (
                found.tags.as_ref().ok_or_else(|| spread.error(message))?.tags(),
                found.certainty.is_sure(),
            )
        }
        Err(error) if matches!(spread.selection, Selection::Only(_)) && !error.refuses_a_list() => {
            (&[][..], false)
        }
        Err(error) => return Err(spread.error(error.message(Listing::Tags))),
    };
    let known = |listed: &WrittenTag| {
        let name = &listed.tag.name;
        let span = listed.ident.span();
        match tags.iter().find(|tag| tag.name == *name) {
            Some(tag) if listed.tag.len == 0 || listed.tag == *tag => Ok(tag.clone()),
            Some(tag) => Err(two_kinds(&listed.tag, tag, spread, span)),
            None => {
                Err(lacks(&base, "tag", (name, span), tags.iter().map(|tag| &*tag.name).collect()))
            }
        }
    };
    match &spread.selection {
        Selection::Only(listed) => {
            let or_as_listed = |listed: &WrittenTag| {
                known(listed)
                    .or_else(|error| if is_certain { Err(error) } else { Ok(listed.tag.clone()) })
            };
            listed.iter().map(or_as_listed).collect()
        }
        Selection::Without(omitted) => {
            let omitted = omitted.iter().map(known).collect::<Result<Vec<Tag>>>()?;
            Ok(tags.iter().filter(|tag| !omitted.contains(tag)).cloned().collect())
        }
    }
}

fn two_kinds(known: &Tag, new: &Tag, spread: &Spread<'_, WrittenTag>, span: Span) -> Error {
    let name = &new.name;
    let base = spread.text();
    let message = format!(
        "the tag `{name}` has two kinds of payload: `{known}`, and `{new}` in `{base}`; omit one, \
         as in `..{base} - {{ {name} }}`"
    );
    Error::new(span, message)
}
