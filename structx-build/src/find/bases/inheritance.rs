//! Adds what a definition inherits, by a spread or by `#[extends]`, to the fields that it writes.

use super::Bases;
use super::spelling::{Speller, substitute};
use crate::files::sources::Place;
use crate::find::resolve::Definition;
use crate::syntax::attributes::{self, Meta};
use crate::syntax::macro_names::Macro;
use crate::syntax::tokens::Tokens;
use crate::syntax::{cfg, convert, lists};
use structx_grammar::grammar::serde::SerdeOptions;
use structx_grammar::grammar::spread::{Arguments, Extends, Spread};
use structx_grammar::layout::patch;
use structx_grammar::layout::record::{Layout, SpreadBase};
use structx_grammar::model::attributes::Attributes;
use structx_grammar::model::base::{Base, BaseField, Finding};
use structx_grammar::model::serde_form::{DIRECTIONS, SerdeForm};

/// What a definition makes of the fields of one of its bases.
pub struct Inheritance {
    /// The base's generic arguments.
    pub arguments: Vec<String>,
    /// The attributes that it keeps.
    pub kept: Vec<String>,
}

impl Bases<'_> {
    /// A struct's written fields, and those that its `#[extends]` give it.
    pub(super) fn extended(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
        speller: &Speller<'_>,
        written: &[BaseField],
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
        let (mut spreads, mut inheritances) = (Vec::new(), Vec::new());
        for (range, input) in ranges.into_iter().zip(&inputs) {
            let Ok(Ok(Extends { bases, kept })) = input.as_ref().map(Extends::parse) else {
                continue;
            };
            let starts = lists::split(tokens, range).into_iter().map(|item| item.start);
            let starts =
                starts.filter(|&at| tokens.text(at) != "keep" || !tokens.is_opener(at + 1));
            for (base, start) in bases.into_iter().zip(starts) {
                let arguments = speller
                    .arguments(start + usize::from(base.is_optional) + usize::from(base.is_patch));
                inheritances.push(Inheritance { arguments, kept: kept.clone() });
                spreads.push(base);
            }
        }
        Ok(combine(self.layout(place, &spreads, written)?, &spreads, inheritances))
    }

    pub(super) fn layout(
        &mut self,
        place: Place,
        spreads: &[Spread<'_>],
        written: &[BaseField],
    ) -> Result<Layout, String> {
        Layout::new(spreads, written, &mut |path| self.find(place, path))
            .map_err(|error| error.to_string())
    }
}

pub fn combine(layout: Layout, spreads: &[Spread<'_>], inheritances: Vec<Inheritance>) -> Base {
    let is_certain = layout
        .bases
        .iter()
        .all(|base| base.is_listed || base.finding.as_ref().is_ok_and(|it| it.is_certain));
    let denies = |(spread, base): (&Spread<'_>, &SpreadBase)| {
        spread.is_patch && base.finding.as_ref().is_ok_and(patch::denies_unknown_keys)
    };
    let mut attributes = Attributes::default();
    attributes
        .texts
        .extend(spreads.iter().zip(&layout.bases).any(denies).then(|| patch::DENIAL.into()));
    let (weight, mut fields) = (layout.weight(), layout.fields);
    // The inherited fields come first, in the same order.
    for (field, inherited) in fields.iter_mut().zip(layout.inherited) {
        let (inheritance, form) =
            (inheritances.get(inherited.spread), inherited.field.form.clone());
        if !inherited.is_replaced {
            *field = with_arguments(inherited.field, inheritance.map_or(&[], |it| &it.arguments));
            field.keep_attributes(inheritance.map_or(&[], |it| &it.kept));
        }
        if spreads[inherited.spread].is_patch {
            patch_field(field, &form, inherited.is_replaced);
        }
    }
    Base { fields, is_certain, weight, attributes, ..Base::default() }
}

pub fn with_arguments(mut field: BaseField, arguments: &[String]) -> BaseField {
    field.ty = field.ty.map(|ty| substitute(&ty, arguments));
    field
}

/// Gives a field what `patch(…)` makes of its base's `form`. It `is_own` if the patch declares it.
fn patch_field(field: &mut BaseField, form: &SerdeForm, is_own: bool) {
    if !is_own {
        field.attributes.retain(&|name| !name.starts_with("serde"));
    } else if field
        .ty
        .as_ref()
        .and_then(|it| it.split(' ').next())
        .is_some_and(|it| it.ends_with("Option"))
    {
        (field.is_optional, field.ty) = (true, None);
    }
    let mut options =
        patch::keys(&field.name, form, &SerdeOptions::of_texts(&field.attributes.texts));
    // Only the base's derive can name its functions.
    let sides =
        form.sides().into_iter().zip(DIRECTIONS).filter(|(side, _)| side.has_function && !is_own);
    options.extend(sides.map(|(_, direction)| format!("{direction}_with = \"\"")));
    options.extend((form.borrows && !is_own).then(|| "borrow".into()));
    field.attributes.texts.push(format!("serde({})", options.join(", ")));
    field.is_patched = field.is_optional;
    field.attributes.digests = None;
}
