//! The losses of attributes that the base had already dropped.
//!
//! A struct that is not serialised may drop its base's `#[serde(skip)]`. One that extends it in turn, and is
//! serialised, would then write the field.

use super::other_derives::options;
use super::{Heritage, Loss};
use crate::expand::spread::derived::Taken;
use crate::meaning::serde::{SerdeOption, SerdeOptions};
use crate::meaning::tools::{self, are_alike};
use crate::model::base::{BaseField, Dropped};

/// The skips and the functions. Keys are the base's own affair.
pub fn to_serde(heritage: Heritage<'_>, taken: &Taken<'_>) -> Vec<Loss> {
    let is_lost = |option: &&SerdeOption| {
        (option.is_skip() || option.name.ends_with("with"))
            && option.matters_to(heritage.derived.directions())
            && !taken.is_listed()
    };
    losses(heritage, taken, |dropped| {
        let options = SerdeOptions::of_texts(&dropped.attributes.texts);
        options
            .iter()
            .filter(is_lost)
            .map(|option| (option.attribute.into(), option.shown.clone()))
            .collect()
    })
}

pub fn to_other_derives(heritage: Heritage<'_>, taken: &Taken<'_>) -> Vec<Loss> {
    let derived = heritage.derived;
    losses(heritage, taken, |dropped| {
        let lost = options(&dropped.attributes).into_iter().filter(|(attribute, option)| {
            (*attribute == "debug" && derived.has_derive("Debug"))
                || tools::may_read(
                    &derived.derives,
                    &dropped.derives,
                    attribute,
                    Some(&option.name),
                )
        });
        lost.map(|(attribute, option)| (attribute.into(), option.shown(attribute))).collect()
    })
}

/// `lost_options` gives the name of each attribute that matters here, and that attribute with one option.
fn losses(
    heritage: Heritage<'_>,
    taken: &Taken<'_>,
    lost_options: impl Fn(&Dropped) -> Vec<(String, String)>,
) -> Vec<Loss> {
    let mut losses = Vec::new();
    // One package's records all have the same derives, so the base has reported what this one would.
    if heritage.derived.name.is_none() && taken.base.name.is_empty() && !taken.base.is_foreign {
        return losses;
    }
    for (field, own) in taken.fields() {
        for dropped in &field.dropped {
            for (attribute, shown) in lost_options(dropped) {
                if own.is_none_or(|own| !own.names().any(|name| are_alike(name, &attribute))) {
                    losses.push(loss(heritage, field, dropped, &attribute, &shown));
                }
            }
        }
    }
    losses
}

fn loss(
    heritage: Heritage<'_>,
    field: &BaseField,
    dropped: &Dropped,
    attribute: &str,
    shown: &str,
) -> Loss {
    let name = &field.name;
    let remedy = heritage.derived.name.map(|_| format!("put `{shown}` on an own field `{name}`"));
    let of_owner = Heritage { base: &dropped.owner, ..heritage };
    let mut loss = of_owner.loss(attribute, Some(name), shown, Vec::from_iter(remedy));
    loss.statement += &format!(" through `{}`", heritage.base);
    loss
}
