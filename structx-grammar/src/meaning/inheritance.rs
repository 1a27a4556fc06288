//! The attributes and the stored form that a field has after it is kept, flattened or put in a patch.
//!
//! The macros write these attributes, and the build script must know them where the result is a base itself.

use super::serde::{self, SerdeOptions, is_serde};
use crate::grammar::attribute_names::Without;
use crate::model::attributes::{Attributes, is_inert};
use crate::model::base::{Base, BaseField, Dropped};
use crate::model::certainty::Certainty;
use crate::model::stored_form::{Direction, Directions, StoredForm};

/// The attribute of a patch whose base [`denies_unknown_keys`].
pub const DENIAL: &str = "serde(deny_unknown_fields)";

pub fn denies_unknown_keys(base: &Base) -> bool {
    SerdeOptions::of_texts(&base.attributes.texts).has("deny_unknown_fields")
}

/// Whether a type's author accepts the loss of these attributes. `serde_as` only stands for a `serde`.
pub fn is_accepted(without: &Without, attribute: &str) -> bool {
    without.has(attribute) || (is_serde(attribute) && without.has("serde"))
}

/// Whether `patch(…)` carries these attributes over in a form of its own, with no `keep`.
pub fn is_carried_by_patch(attribute: &str) -> bool {
    is_serde(attribute) || attribute == "schemars"
}

/// Leaves a field its docs and the attributes with these names.
pub fn keep(field: &mut BaseField, names: &[String]) {
    let is_kept = |name: &str| name == "doc" || names.iter().any(|kept| kept == name);
    field.attributes.retain(&is_kept);
    field.attributes.certainty = Certainty::Sure;
    field.is_patched &= is_kept("serde");
    field.is_nested &= is_kept("record");
    field.source.take_if(|_| !is_kept("record"));
}

/// Notes the attributes that a field of `base` is about to lose, so that a later type in the chain answers for them.
pub fn note_dropped(
    field: &mut BaseField,
    base: &Base,
    is_kept: &dyn Fn(&str) -> bool,
    is_accepted: &dyn Fn(&str) -> bool,
) {
    let mut attributes =
        Attributes { texts: field.attributes.texts.clone(), ..Attributes::default() };
    attributes.retain(&|name| !is_inert(name) && !is_kept(name));
    field.dropped.push(Dropped {
        owner: base.name.clone(),
        derives: base.derives.clone(),
        attributes,
    });
    field.dropped.retain_mut(|dropped| {
        dropped.attributes.retain(&|name| !is_accepted(name));
        !dropped.attributes.texts.is_empty()
    });
}

/// The form of a field with these attributes, in a type with the attributes `outer`.
pub fn form(name: &str, attributes: &Attributes, outer: &Attributes) -> StoredForm {
    SerdeOptions::of_texts(&attributes.texts).form(name, &SerdeOptions::of_texts(&outer.texts))
}

/// The form of a flattened record's field, in the struct that has `outer` among its fields.
pub fn flattened_form(mut inner: StoredForm, outer: &BaseField) -> StoredForm {
    let whole = form(&outer.name, &outer.attributes, &Attributes::default());
    for direction in Direction::BOTH {
        inner.sides[direction].is_skipped |= whole.sides[direction].is_skipped;
    }
    if !whole.is_flattened {
        inner.obstacle =
            Some(format!("it is stored inside `{}`, which has no `serde(flatten)`", outer.name));
    } else if inner.has_function() || whole.has_function() {
        inner.obstacle = Some(format!("it is stored by a function, inside `{}`", outer.name));
    }
    inner
}

/// The directions in which a struct with these derives and `keep` calls the base's function for a field.
pub fn called_functions(
    field: &BaseField,
    is_patch: bool,
    kept: &[String],
    derives: &[&str],
) -> Directions {
    let is_patched = is_patch || (field.is_patched && kept.iter().any(|name| name == "serde"));
    let mut derived = serde::possibly_derived(derives.iter().copied());
    // schemars names a field's `serialize_with` too.
    derived.write |= derives.contains(&"JsonSchema");
    Directions::from_fn(|direction| {
        is_patched && derived[direction] && field.form.sides[direction].has_function
    })
}

/// The options that say where a field with this form stands, unless those that are `written` do.
///
/// They give a key even where it is the field's name, so that no `rename_all` on the patch changes it.
pub fn key_options(name: &str, form: &StoredForm, written: &SerdeOptions) -> Vec<String> {
    let mut options = Vec::new();
    if written.has("flatten") || written.has("skip") {
        return options;
    }
    if form.sides.write.is_skipped && !written.has("skip_serializing") {
        options.push("skip_serializing".into());
    }
    if written.has("rename") {
        return options;
    }
    options.extend(form.aliases.iter().map(|alias| format!("alias = {alias:?}")));
    let write = form.sides.write.key.as_deref().unwrap_or(name);
    let read = form.sides.read.key.as_deref().unwrap_or(name);
    options.push(if form.is_flattened {
        "flatten".into()
    } else if write == read {
        // utoipa reads only this short form.
        format!("rename = {read:?}")
    } else {
        format!("rename(serialize = {write:?}, deserialize = {read:?})")
    });
    options
}

/// Gives an inherited field what `patch(…)` makes of its base's `form`.
pub fn patch_inherited(field: &mut BaseField, form: &StoredForm) {
    field.attributes.retain(&|name| !is_serde(name));
    // Only the base's derive can name its functions.
    let with_function =
        Direction::BOTH.into_iter().filter(|&direction| form.sides[direction].has_function);
    let mut options: Vec<String> =
        with_function.map(|direction| format!("{}_with = \"\"", serde::verb(direction))).collect();
    options.extend(form.borrows.then(|| "borrow".into()));
    add_patch_options(field, form, options);
}

/// The same for a field of the patch's own, in the place of one with this `form`.
pub fn patch_replacing(field: &mut BaseField, form: &StoredForm) {
    field.make_option_optional();
    add_patch_options(field, form, Vec::new());
}

fn add_patch_options(field: &mut BaseField, form: &StoredForm, further: Vec<String>) {
    let mut options =
        key_options(&field.name, form, &SerdeOptions::of_texts(&field.attributes.texts));
    options.extend(further);
    field.attributes.texts.push(format!("serde({})", options.join(", ")));
    field.is_patched = field.is_optional;
    field.is_added_by_patch = false;
    field.attributes.digests = None;
}

/// The same for a field that a patch adds to its base's.
pub fn patch_added(field: &mut BaseField) {
    field.make_option_optional();
    field.is_patched = field.is_optional;
    field.is_added_by_patch = field.is_optional;
}
