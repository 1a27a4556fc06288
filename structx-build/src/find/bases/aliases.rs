//! Reads the fields or the tags of an alias: of a record, of a union, or of another base.

use super::Bases;
use super::fields;
use super::inheritance::{Inheritance, combine, with_arguments};
use super::spelling::Speller;
use crate::find::resolve::Definition;
use crate::syntax::macro_names::Macro;
use crate::syntax::tokens::Tokens;
use crate::syntax::{convert, lists};
use std::collections::BTreeSet;
use structx_grammar::grammar::record_type::RecordType;
use structx_grammar::grammar::spread::path_of;
use structx_grammar::grammar::union::UnionType;
use structx_grammar::layout::record::Layout;
use structx_grammar::layout::union::UnionLayout;
use structx_grammar::layout::{MAX_WEIGHT, written_order};
use structx_grammar::meaning::{digests, inheritance, style_attributes};
use structx_grammar::model::attributes::Attributes;
use structx_grammar::model::base::{Base, BaseField, Finding, Usage};
use structx_grammar::model::base_error::BaseError;
use structx_grammar::model::certainty::Certainty;
use structx_grammar::model::name;
use structx_grammar::model::place::Place;

/// The weight of a heavy type whose inherited types are written out. To rustc it has none, but an editor walks it.
const SPELLED_WEIGHT: usize = MAX_WEIGHT + 1;

impl Bases<'_> {
    pub(super) fn alias(&mut self, tokens: Tokens<'_>, definition: Definition) -> Option<Finding> {
        let Definition { place, keyword } = definition;
        let end = tokens.find(keyword, b";");
        let start =
            lists::outside_generics(tokens, keyword, b'=').filter(|&equals| equals < end)? + 1;
        let (path, bang) = tokens.path(start);
        let speller = Speller::new(tokens, place, keyword);
        if tokens.symbol(bang) != b'!' {
            let base = self.find(place, &path_of(&convert::trees(tokens, start..end))?);
            let arguments = speller.arguments(start);
            let substituted = |fields: Vec<BaseField>| {
                fields.into_iter().map(|field| with_arguments(field, &arguments)).collect()
            };
            return Some(base.map(|base| Base {
                fields: substituted(base.fields),
                payloads: substituted(base.payloads),
                identity: self.identity(definition),
                included: Vec::new(),
                ..base
            }));
        }
        if self.sources.names.means(path.last()?, Macro::UnionType) {
            let union = self.union_alias(tokens, place, &speller, bang + 1)?;
            Some(union.map(|base| Base { identity: self.identity(definition), ..base }))
        } else if self.sources.names.means(path.last()?, Macro::Type) {
            self.record_alias(tokens, place, &speller, bang + 1)
        } else {
            None
        }
    }

    /// See [`Base::identity`].
    fn identity(&self, definition: Definition) -> String {
        format!("{:x}", name::hash(&self.resolver.full_name(definition)))
    }

    fn union_alias(
        &mut self,
        tokens: Tokens<'_>,
        place: Place,
        speller: &Speller<'_>,
        opener: usize,
    ) -> Option<Finding> {
        let input = convert::trees(tokens, tokens.inside(opener));
        let union = UnionType::parse(&input).ok()?;
        let layout = match UnionLayout::new(&union, &mut |path| self.find(place, path)) {
            Ok(layout) => layout,
            Err(error) => return Some(Err(BaseError::mistake(&error))),
        };
        let mut payloads = fields::payloads(tokens, speller, opener);
        let mut included = BTreeSet::new();
        for (spread, start) in
            base_starts(tokens, opener).into_iter().enumerate().take(layout.bases.len())
        {
            let base = &layout.bases[spread];
            let known: BTreeSet<String> =
                payloads.iter().map(|payload| payload.name.clone()).collect();
            let new = base.payloads.iter().filter(|payload| !known.contains(&payload.name));
            // A parameter of the base is not one of this alias.
            payloads.extend(new.map(|payload| with_arguments(payload.clone(), &[])));

            let gives_all = base
                .tags
                .as_ref()
                .is_some_and(|all| all.tags().len() == layout.given[spread].1.len());
            if gives_all
                && !base.identity.is_empty()
                && speller.are_own_parameters(&speller.arguments(start))
            {
                included.extend(base.included.iter().chain([&base.identity]).cloned());
            }
        }
        let is_spelled = layout.weight > SPELLED_WEIGHT
            && UnionLayout::new(&union, &mut |path| self.find_for(Usage::Spread, place, path))
                .is_ok_and(|layout| layout.is_spelled(&union));
        Some(Ok(Base {
            payloads,
            included: included.into_iter().collect(),
            written_order: written_order::of_union(&union, &layout),
            foreign_tags: layout.foreign_tags().cloned().collect(),
            tags: Some(layout.shape),
            certainty: layout.certainty,
            weight: if is_spelled { SPELLED_WEIGHT } else { layout.weight },
            ..Base::default()
        }))
    }

    fn record_alias(
        &mut self,
        tokens: Tokens<'_>,
        place: Place,
        speller: &Speller<'_>,
        opener: usize,
    ) -> Option<Finding> {
        let input = convert::trees(tokens, tokens.inside(opener));
        let record = RecordType::parse(&input).ok().filter(|record| !record.is_open)?;
        let source = &self.sources.all[place.source];
        let written = lists::fields(tokens, opener).into_iter().filter(|field| field.has_name);
        let written: Vec<BaseField> =
            written.map(|field| fields::describe(source, speller, &field)).collect();
        let layout = match self.layout(place, &record.spreads, &written) {
            Ok(layout) => layout,
            Err(error) => return Some(Err(error)),
        };
        let inherit = |start: usize| Inheritance {
            arguments: speller.arguments(start),
            kept: Vec::new(),
            without: record.without.clone(),
        };
        let inheritances = base_starts(tokens, opener).into_iter().map(inherit).collect();
        let written_order = written_order::of_record(&record, &layout);
        let mut base = combine(layout, &record.spreads, inheritances);
        let is_spelled = base.weight > SPELLED_WEIGHT
            && Layout::new(&record.spreads, &written, &mut |path| {
                self.find_for(Usage::Spread, place, path)
            })
            .is_ok_and(|layout| layout.is_spelled(&record.spreads));
        if is_spelled {
            base.weight = SPELLED_WEIGHT;
        }

        let attributes = self.style_of_keys(place);
        for field in &mut base.fields {
            field.form = inheritance::form(&field.name, &Attributes::default(), &attributes);
            field.attributes.digests = None;
        }
        Some(Ok(Base { attributes, written_order, ..base }))
    }

    /// The attributes that `Scan::rename_all` gives the records at a place.
    fn style_of_keys(&self, place: Place) -> Attributes {
        let Some(sibling) = self.resolver.owner(place) else {
            return Attributes { texts: style_attributes(self.key_style), ..Attributes::default() };
        };
        // A sibling's style is read from the text of its build script.
        let texts = style_attributes(self.sources.siblings[sibling].key_style);
        Attributes {
            digests: Some(digests::of(&texts)),
            texts,
            certainty: Certainty::Likely,
            ..Attributes::default()
        }
    }
}

/// Where the base of each spread begins, in the input of a macro.
fn base_starts(tokens: Tokens<'_>, opener: usize) -> Vec<usize> {
    let spreads = lists::fields(tokens, opener)
        .into_iter()
        .filter(|entry| tokens.symbol(entry.start) == b'.');
    spreads
        .map(|spread| spread.start + 2 + usize::from(tokens.symbol(spread.start + 2) == b'?'))
        .collect()
}
