//! Hashes of an item's attributes, by which rustc confirms what the build script read.
//!
//! The build script hashes the text of a base. Its derive hashes what it is given, after `cfg` and
//! other macros, and publishes that. Each use of the base compares those that it depends on.

use super::serde::SerdeOptions;
use crate::model::attributes::{is_inert, name_of};
use crate::model::name;

/// The topic of the serde options that a patch copies.
pub const SERDE_FORM: &str = "serde form";

/// Each topic that has an attribute, and its hash. A topic is the name of an attribute, or
/// [`SERDE_FORM`]. Then `serde` has the other options.
pub fn of(texts: &[String]) -> Vec<(String, String)> {
    let options = SerdeOptions::of_texts(texts);
    let mut all = vec![
        (SERDE_FORM.to_owned(), options.form_summary()),
        ("serde".to_owned(), options.other_summary()),
    ];
    for text in texts {
        let name = name_of(text);
        if is_inert(name) || matches!(name, "record" | "serde" | "serde_as") {
            continue;
        }
        // Through tokens, which drops comments.
        let tokens = text.parse::<proc_macro2::TokenStream>().unwrap_or_default();
        let plain = tokens.to_string().replace(char::is_whitespace, "");
        match all.iter_mut().find(|(topic, _)| topic == name) {
            Some((_, known)) => *known += &plain,
            None => all.push((name.into(), plain)),
        }
    }
    all.retain(|(_, text)| !text.is_empty());
    all.into_iter().map(|(topic, text)| (topic, (name::hash(&text) as u64).to_string())).collect()
}

/// The number under which a digest is published. The type itself has no `field`.
pub fn key(field: &str, topic: &str) -> u128 {
    name::hash(&format!("{field} {topic}"))
}
