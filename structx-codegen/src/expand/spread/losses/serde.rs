//! The losses that change what serde writes or reads.

use super::{Heritage, Loss};
use crate::expand::spread::derived::Taken;
use crate::layout::record::Inherited;
use crate::meaning::serde::{SerdeOption, SerdeOptions, is_serde};
use crate::model::attributes::Attributes;
use crate::model::base::{Base, BaseField};
use crate::model::certainty::Certainty;
use crate::model::stored_form::{Direction, Directions};

/// One spread of a record or a struct.
pub struct Comparison<'a> {
    heritage: Heritage<'a>,
    taken: &'a Taken<'a>,
    directions: Directions,
    on_base: SerdeOptions,
    on_derived: SerdeOptions,
}

impl<'a> Comparison<'a> {
    pub fn new(heritage: Heritage<'a>, taken: &'a Taken<'a>) -> Self {
        Self {
            heritage,
            taken,
            directions: heritage.derived.shared_directions(taken.base),
            on_base: SerdeOptions::of_texts(&taken.base.attributes.texts),
            on_derived: SerdeOptions::of_texts(&heritage.derived.attributes.texts),
        }
    }

    pub fn losses(&self) -> Vec<Loss> {
        let Taken { spread, .. } = self.taken;
        let is_compared = !spread.is_patch && !self.taken.is_listed();
        let mut losses = Vec::new();
        for (field, own) in self.taken.fields() {
            match own {
                Some(own) if own.names().any(is_serde) => {}
                Some(_) if spread.is_patch => losses.extend(self.of_replaced_in_patch(field)),
                None if !is_compared => {}
                _ => losses.extend(self.of_field(field, own.is_some())),
            }
        }
        let is_lost = |option: &&SerdeOption| {
            is_compared
                && option.matters_to(self.directions)
                && !matches!(&*option.name, "rename" | "rename_all")
                && !self.on_derived.has(&option.name)
                && !(option.name == "default" && spread.is_optional)
        };
        let on_type = self.on_base.iter().filter(is_lost);
        losses.extend(
            on_type.map(|option| self.heritage.loss_on_type(option.attribute, &option.shown)),
        );
        losses
    }

    /// A skip holds for the new type even where the base is not stored in that direction.
    fn matters(&self, option: &SerdeOption) -> bool {
        option.matters_to(if option.is_skip() {
            self.heritage.derived.directions()
        } else {
            self.directions
        })
    }

    /// A patch's own field has the keys of the one that it replaces, but not its functions.
    fn of_replaced_in_patch(&self, field: &BaseField) -> Vec<Loss> {
        let is_lost = |option: &&SerdeOption| {
            matches!(&*option.name, "skip" | "skip_deserializing")
                || (option.name.ends_with("with") && !field.is_nested)
        };
        let options = SerdeOptions::of_texts(&field.attributes.texts);
        let on_type = self.on_base.iter().filter(|option| option.replaces_fields());
        let lost =
            options.iter().filter(is_lost).chain(on_type).filter(|option| self.matters(option));
        let remedy =
            format!("give the own field `{}` a `#[serde]` attribute that suits it", field.name);
        lost.map(|option| {
            self.heritage.loss(
                option.attribute,
                Some(&field.name),
                &option.shown,
                vec![remedy.clone()],
            )
        })
        .collect()
    }

    fn of_field(&self, field: &BaseField, is_replaced: bool) -> Vec<Loss> {
        let Heritage { derived, .. } = self.heritage;
        let is_optional = self.taken.spread.is_optional;
        let options = SerdeOptions::of_texts(&field.attributes.texts);
        let is_kept = |attribute| !is_replaced && derived.keeps(attribute);
        let is_harmless = |option: &SerdeOption| match &*option.name {
            // The keys are compared below.
            "rename" => true,
            "default" => {
                is_optional
                    || (field.is_written_as_option()
                        && options.value("default", Direction::Read).is_none())
            }
            "skip_serializing_if" => is_optional && derived.name.is_none(),
            _ => false,
        };
        let lost = options.iter().filter(|option| {
            self.matters(option) && !is_kept(option.attribute) && !is_harmless(option)
        });
        let loss = |option: &SerdeOption| {
            let remedy = self.remedy(field, option, is_replaced);
            self.heritage.loss(option.attribute, Some(&field.name), &option.shown, vec![remedy])
        };
        let mut losses: Vec<Loss> = lost.map(loss).collect();

        let none = SerdeOptions::default();
        let new_form =
            if is_kept("serde") { &options } else { &none }.form(&field.name, &self.on_derived);
        for direction in self.directions.iter() {
            let old = &field.form.sides[direction];
            let new = &new_form.sides[direction];
            // The whole of a flattened field may be skipped.
            if old.is_skipped && !new.is_skipped && !options.iter().any(SerdeOption::is_skip) {
                losses.push(self.heritage.loss(
                    "serde",
                    Some(&field.name),
                    "#[serde(skip)]",
                    Vec::new(),
                ));
            }
            // A style of the new type's own is meant, where the base has none.
            let rename = options.get("rename");
            let has_key = old.key.is_some() || (rename.is_some() && !field.is_patched);
            if !has_key || old.is_skipped || old.key == new.key {
                continue;
            }
            losses.push(match rename.filter(|_| !is_kept("serde")) {
                Some(rename) => loss(rename),
                None => self.of_styled_key(field, old.key.as_ref().unwrap_or(&field.name)),
            });
        }
        losses
    }

    fn of_styled_key(&self, field: &BaseField, key: &str) -> Loss {
        let style = self.on_base.get("rename_all");
        let remedy = style
            .map(|style| self.patch_remedy().unwrap_or_else(|| self.heritage.repeat(&style.shown)));
        Loss {
            attribute: "serde".into(),
            item: Some(field.name.clone()),
            statement: format!(
                "{} has the key {key:?} by serde's `rename_all`, which {} does not inherit",
                self.heritage.owner(Some(&field.name)),
                self.heritage.derived.called()
            ),
            remedies: Vec::from_iter(remedy),
        }
    }

    fn remedy(&self, field: &BaseField, option: &SerdeOption, is_replaced: bool) -> String {
        if is_replaced {
            return format!("put `{}` on the own field `{}`", option.shown, field.name);
        }
        self.patch_remedy().unwrap_or_else(|| self.heritage.keep(option.attribute))
    }

    fn patch_remedy(&self) -> Option<String> {
        let base = self.heritage.base;
        self.taken
            .spread
            .is_optional
            .then(|| format!("use a struct with `#[extends(patch({base}))]`"))
    }

    /// The fields that read `null` as absent, and so cannot be cleared if they are an `Option` in the base.
    pub fn fields_without_null(&self) -> impl Iterator<Item = &'a Inherited> {
        let Taken { spread, derived, inherited, .. } = self.taken;
        let is_read =
            !spread.is_patch && derived.name.is_some() && derived.has_derive("Deserialize");
        inherited.iter().copied().filter(
            move |Inherited { field, was_optional, is_replaced, .. }| {
                let has_function = derived.keeps("serde") && field.form.sides.read.has_function;
                let is_made_optional = spread.is_optional && !was_optional && !has_function;
                let loses_patch = field.is_patched && *was_optional && !derived.keeps("serde");
                is_read && !is_replaced && (is_made_optional || loses_patch)
            },
        )
    }

    pub fn lost_null(&self, field: &BaseField) -> Loss {
        Loss {
            attribute: "serde".into(),
            item: Some(field.name.clone()),
            statement: format!(
                "{} is an `Option`, and in {} serde would read its `null` as absent, which clears nothing",
                self.heritage.owner(Some(&field.name)),
                self.heritage.derived.called()
            ),
            remedies: vec![self.patch_remedy().unwrap_or_else(|| self.heritage.keep("serde"))],
        }
    }

    /// The options that neither the build script knows nor rustc confirms. rustc is asked if `is_checked`.
    pub fn unconfirmed(&self, is_checked: bool) -> Vec<Loss> {
        if self.taken.is_listed() || !(self.taken.spread.is_patch || self.directions.any()) {
            return Vec::new();
        }
        let fields = self.taken.fields().filter(|(_, own)| own.is_none());
        let items = fields.map(|(field, _)| (Some(&*field.name), &field.attributes));
        let items = items.chain([(None, &self.taken.base.attributes)]);
        unknown(
            self.heritage,
            items.filter(|(_, attributes)| !is_checked || attributes.digests.is_none()),
        )
    }
}

/// The losses of a union that takes these variants.
pub fn of_union(heritage: Heritage<'_>, base: &Base, variants: &[&BaseField]) -> Vec<Loss> {
    let directions = heritage.derived.shared_directions(base);
    let items = variants.iter().map(|variant| (Some(&*variant.name), &variant.attributes));
    let items = items.chain([(None, &base.attributes)]);
    let mut losses = unknown(heritage, items.clone());
    for (item, attributes) in items {
        let options = SerdeOptions::of_texts(&attributes.texts);
        let is_lost = |option: &&SerdeOption| {
            option.matters_to(directions) && (item.is_some() || option.name != "rename")
        };
        let remedy = || vec!["use an enum with `#[derive(Union)]`".to_owned()];
        losses.extend(
            options
                .iter()
                .filter(is_lost)
                .map(|option| heritage.loss(option.attribute, item, &option.shown, remedy())),
        );
    }
    losses
}

fn unknown<'a>(
    heritage: Heritage<'_>,
    items: impl Iterator<Item = (Option<&'a str>, &'a Attributes)>,
) -> Vec<Loss> {
    let loss = |(item, _): (Option<&str>, _)| Loss {
        attribute: "serde".into(),
        item: item.map(String::from),
        statement: format!(
            "a `cfg_attr` or another macro may give {} options for serde, which {} does not inherit",
            heritage.owner(item),
            heritage.derived.called()
        ),
        remedies: Vec::new(),
    };
    items.filter(|(_, attributes)| attributes.certainty == Certainty::Unknown).map(loss).collect()
}
