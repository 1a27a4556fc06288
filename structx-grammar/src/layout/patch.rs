//! The serde options that a patch takes from its base. The macro writes them, and the build script
//! must know them where the patch is a base itself.

use crate::grammar::serde::SerdeOptions;
use crate::model::base::Base;
use crate::model::serde_form::SerdeForm;

/// The attribute of a patch whose base [`denies_unknown_keys`].
pub const DENIAL: &str = "serde(deny_unknown_fields)";

/// Whether a base has `serde(deny_unknown_fields)`.
pub fn denies_unknown_keys(base: &Base) -> bool {
    SerdeOptions::of_texts(&base.attributes.texts).has("deny_unknown_fields")
}

/// The options that say where a field with this form stands, unless those that are `written` do.
///
/// They give a key even where it is the field's name, so that no `rename_all` on the patch changes it.
pub fn keys(name: &str, form: &SerdeForm, written: &SerdeOptions) -> Vec<String> {
    let mut options = Vec::new();
    if written.has("flatten") || written.has("skip") {
        return options;
    }
    if form.write.is_skipped && !written.has("skip_serializing") {
        options.push("skip_serializing".into());
    }
    if written.has("rename") {
        return options;
    }
    options.extend(form.aliases.iter().map(|alias| format!("alias = {alias:?}")));
    // utoipa reads only the short form.
    options.push(match form.sides().map(|side| side.key.as_deref().unwrap_or(name)) {
        _ if form.is_flattened => "flatten".into(),
        [write, read] if write == read => format!("rename = {read:?}"),
        [write, read] => format!("rename(serialize = {write:?}, deserialize = {read:?})"),
    });
    options
}
