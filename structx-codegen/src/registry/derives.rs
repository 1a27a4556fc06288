//! The further derives that `Scan::derive` asks for.

use super::generics::bounded;
use crate::model::key_style;

/// The derives of the user's choosing. Each takes the place of the impl that a feature would add.
pub struct Derives<'a>(pub Vec<&'a str>);

impl Derives<'_> {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|path| is_named(path, name))
    }

    /// The bounds for ts-rs, which does not see the parameter of an optional field.
    pub fn bounds_attribute(&self, parameters: &[String]) -> String {
        let path = self.0.iter().find(|path| is_named(path, "TS"));
        path.map(|path| format!("#[ts(bound = {:?})]", bounded(parameters, path)))
            .unwrap_or_default()
    }

    /// What tells ts-rs the key of a record's field in JSON, and whether that key may be missing.
    pub fn field_attribute(&self, style: Option<&str>, name: &str, is_optional: bool) -> String {
        if !self.has("TS") {
            return String::new();
        }
        let optional = if is_optional { ", optional" } else { "" };
        format!("#[ts(rename = {:?}{optional})]", key_style::key(style, name))
    }

    /// The type parameter of a record that the registry defines before all others.
    ///
    /// A derive that does not suit generic types fails in its own code, where rustc's error has no words of ours
    /// but the name of a parameter.
    pub fn telling_parameter(&self) -> String {
        let names: Vec<&str> =
            self.0.iter().filter_map(|path| path.rsplit([':', '#']).next()).collect();
        format!("AnyFieldType__Scan_derive_needs_{}_to_suit_generic_types", names.join("_and_"))
    }
}

pub fn is_named(path: &str, name: &str) -> bool {
    // rkyv's traits have the names of serde's.
    path.rsplit("::").next() == Some(name) && !path.starts_with("::rkyv")
}
