//! The losses to derives other than serde's. Every option counts, unless it is known not to matter.

use super::{Heritage, Loss};
use crate::expand::spread::derived::Taken;
use crate::meaning::inheritance::is_carried_by_patch;
use crate::meaning::options::AttributeOption;
use crate::meaning::serde::is_serde;
use crate::meaning::tools::{self, are_alike};
use crate::model::attributes::{Attributes, is_inert, name_of};
use crate::model::base::{Base, BaseField};

/// Each option in attributes that are not serde's, with the name of its attribute.
pub(super) fn options(attributes: &Attributes) -> Vec<(&str, AttributeOption)> {
    let mut all = Vec::new();
    for text in &attributes.texts {
        let attribute = name_of(text);
        if !is_inert(attribute) && !is_serde(attribute) {
            all.extend(
                AttributeOption::of_text(text).into_iter().map(|option| (attribute, option)),
            );
        }
    }
    all
}

pub fn on_fields(heritage: Heritage<'_>, taken: &Taken<'_>) -> Vec<Loss> {
    let derived = heritage.derived;
    let mut losses = Vec::new();
    for (field, own) in taken.fields() {
        for (attribute, option) in options(&field.attributes) {
            let is_copied = derived.keeps(attribute)
                || (taken.spread.is_patch && is_carried_by_patch(attribute));
            let is_there =
                own.map_or(is_copied, |own| own.names().any(|name| are_alike(name, attribute)));
            if is_there
                || !tools::may_read(
                    &derived.derives,
                    &taken.base.derives,
                    attribute,
                    Some(&option.name),
                )
            {
                continue;
            }
            let shown = option.shown(attribute);
            let remedy = match own {
                Some(_) => format!("put `{shown}` on the own field `{}`", field.name),
                None => heritage.keep(attribute),
            };
            losses.push(heritage.loss(attribute, Some(&field.name), &shown, vec![remedy]));
        }
    }
    losses
}

pub fn on_type(heritage: Heritage<'_>, base: &Base) -> Vec<Loss> {
    let own = options(&heritage.derived.attributes);
    let is_lost = |(attribute, option): &(&str, AttributeOption)| {
        tools::matters_on_type(attribute, &option.name)
            && tools::may_read(
                &heritage.derived.derives,
                &base.derives,
                attribute,
                Some(&option.name),
            )
            && !own
                .iter()
                .any(|(name, repeated)| are_alike(name, attribute) && repeated.name == option.name)
    };
    let lost = options(&base.attributes).into_iter().filter(is_lost);
    lost.map(|(attribute, option)| heritage.loss_on_type(attribute, &option.shown(attribute)))
        .collect()
}

/// The attributes that may hide these fields or tags from the base's `Debug`. They are lost only if it has one.
pub fn to_debug<'a>(
    heritage: Heritage<'_>,
    base: &Base,
    items: impl Iterator<Item = &'a BaseField>,
) -> Vec<Loss> {
    let derived = heritage.derived;
    let mut losses = Vec::new();
    for item in items.filter(|_| derived.has_derive("Debug")) {
        for (attribute, option) in options(&item.attributes) {
            if tools::may_hide_from_debug(base, attribute) && !derived.keeps(attribute) {
                let mut loss = heritage.loss(
                    attribute,
                    Some(&item.name),
                    &option.shown(attribute),
                    Vec::new(),
                );
                loss.statement += ", so its `Debug` may print more";
                losses.push(loss);
            }
        }
    }
    losses
}

/// The error for a kept rule that would take each absent field for a missing value.
pub fn required_in_patch(base: &str, field: &BaseField) -> Option<String> {
    let mut all = options(&field.attributes).into_iter();
    let (attribute, _) =
        all.find(|(attribute, option)| tools::requires_presence(attribute, &option.name))?;
    let name = &field.name;
    Some(format!(
        "`{base}::{name}` has `#[{attribute}(required)]`, which would refuse every patch that leaves `{name}` out\n\
         help: write `{name}` as the patch's own field, with one `Option` so that `null` is refused, and with its \
         other rules; if it has none, add `without({attribute})`"
    ))
}
