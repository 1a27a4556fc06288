//! Adds what a definition inherits, by a spread or by `#[extends]`, to the fields that it writes.

use super::Bases;
use super::spelling::Speller;
use crate::find::resolve::Definition;
use crate::syntax::attributes::{self, Meta};
use crate::syntax::macro_names::Macro;
use crate::syntax::tokens::Tokens;
use crate::syntax::{cfg, convert, lists};
use structx_grammar::grammar::attribute_names::Without;
use structx_grammar::grammar::spread::{Arguments, Extends, Spread};
use structx_grammar::layout::record::{Layout, SpreadBase};
use structx_grammar::meaning::inheritance::{self, DENIAL, denies_unknown_keys};
use structx_grammar::meaning::serde::is_serde;
use structx_grammar::model::attributes::Attributes;
use structx_grammar::model::base::{Base, BaseField, Finding};
use structx_grammar::model::base_error::BaseError;
use structx_grammar::model::certainty::Certainty;
use structx_grammar::model::place::Place;
use structx_grammar::model::spelling::Spelling;

/// What a definition makes of the fields of one of its bases.
pub struct Inheritance {
    pub arguments: Vec<Spelling>,
    /// The attributes that it keeps.
    pub kept: Vec<String>,
    pub without: Without,
}

impl Inheritance {
    fn note_dropped(&self, field: &mut BaseField, base: &SpreadBase, is_patch: bool) {
        let Ok(found) = &base.finding else { return };
        let is_kept = |name: &str| {
            self.kept.iter().any(|kept| kept == name)
                || (is_patch && inheritance::is_carried_by_patch(name))
        };
        let is_accepted = |name: &str| {
            inheritance::is_accepted(&self.without, name) || (base.is_listed && is_serde(name))
        };
        inheritance::note_dropped(field, found, &is_kept, &is_accepted);
    }
}

impl Bases<'_> {
    /// A struct's written fields, and those that its `#[extends]` give it. `embedded` names the written ones that
    /// come from a flattened record.
    pub(super) fn extended(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
        speller: &Speller<'_>,
        written: &[BaseField],
        embedded: &[String],
    ) -> Finding {
        let is_extends = |meta: &Meta| {
            self.sources.names.means(&tokens.name(meta.name), Macro::Extends)
                && cfg::applies(tokens, meta)
        };
        // Each `#[extends]` puts its fields before those that the struct has so far.
        let metas = attributes::before(tokens, keyword).into_iter().filter(is_extends).rev();
        let ranges: Vec<_> = metas.map(|meta| tokens.inside(meta.name + 1)).collect();
        let inputs: Vec<_> = ranges
            .iter()
            .map(|range| Arguments::split(&convert::trees(tokens, range.clone())))
            .collect();
        let mut spreads = Vec::new();
        let mut inheritances = Vec::new();
        for (range, input) in ranges.into_iter().zip(&inputs) {
            let Ok(Ok(Extends { bases, kept, without, .. })) = input.as_ref().map(Extends::parse)
            else {
                continue;
            };
            let starts = lists::split(tokens, range).into_iter().map(|item| item.start);
            let starts = starts.filter(|&at| {
                !matches!(tokens.text(at), "keep" | "without") || tokens.symbol(at + 1) != b'('
            });
            for (base, start) in bases.into_iter().zip(starts) {
                let arguments = speller
                    .arguments(start + usize::from(base.is_optional) + usize::from(base.is_patch));
                inheritances.push(Inheritance {
                    arguments,
                    kept: kept.clone(),
                    without: without.clone(),
                });
                spreads.push(base);
            }
        }
        let mut layout = self.layout(place, &spreads, written)?;
        if spreads.iter().any(|spread| spread.is_patch) {
            let added = layout.fields[layout.inherited.len()..].iter_mut();
            added
                .filter(|field| !embedded.contains(&field.name))
                .for_each(inheritance::patch_added);
        }
        Ok(combine(layout, &spreads, inheritances))
    }

    pub(super) fn layout(
        &mut self,
        place: Place,
        spreads: &[Spread<'_>],
        written: &[BaseField],
    ) -> Result<Layout, BaseError> {
        Layout::new(spreads, written, &mut |path| self.find(place, path))
            .map_err(|error| BaseError::mistake(&error))
    }
}

pub fn combine(layout: Layout, spreads: &[Spread<'_>], inheritances: Vec<Inheritance>) -> Base {
    let unlisted = layout.bases.iter().filter(|base| !base.is_listed);
    let certainties = unlisted
        .map(|base| base.finding.as_ref().map_or(Certainty::Unknown, |base| base.certainty));
    let certainty = certainties.max().unwrap_or_default();
    let denies = |(spread, base): (&Spread<'_>, &SpreadBase)| {
        spread.is_patch && base.finding.as_ref().is_ok_and(denies_unknown_keys)
    };
    let mut attributes = Attributes::default();
    attributes.texts.extend(spreads.iter().zip(&layout.bases).any(denies).then(|| DENIAL.into()));
    let weight = layout.weight();
    let mut fields = layout.fields;
    // The inherited fields come first, in the same order.
    for (field, inherited) in fields.iter_mut().zip(layout.inherited) {
        let is_patch = spreads[inherited.spread].is_patch;
        let form = inherited.field.form.clone();
        if inherited.is_replaced {
            if is_patch {
                inheritance::patch_replacing(field, &form);
            }
            continue;
        }
        let taken = inheritances.get(inherited.spread);
        *field = with_arguments(inherited.field, taken.map_or(&[], |taken| &taken.arguments));
        if let Some(taken) = taken {
            taken.note_dropped(field, &layout.bases[inherited.spread], is_patch);
        }
        inheritance::keep(field, taken.map_or(&[], |taken| &taken.kept));
        if is_patch {
            inheritance::patch_inherited(field, &form);
        }
    }
    Base { fields, certainty, weight, attributes, ..Base::default() }
}

pub fn with_arguments(mut field: BaseField, arguments: &[Spelling]) -> BaseField {
    field.ty = field.ty.map(|ty| ty.substitute(arguments));
    field
}
