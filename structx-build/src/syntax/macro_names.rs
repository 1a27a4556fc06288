//! The names under which the package may call each macro.

use std::collections::BTreeMap;

/// A macro that the scan looks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Macro {
    Value,
    Args,
    Type,
    UnionValue,
    UnionType,
    Reshape,
    Pick,
    Fields,
    Shapes,
    Registry,
    NamedArgs,
    Extends,
    Record,
    Union,
}

/// An alias counts in the whole package. A false match costs no more than an unused shape.
pub struct MacroNames(BTreeMap<String, Vec<Macro>>);

impl MacroNames {
    pub fn new() -> Self {
        let names = [
            ("structx", Macro::Value),
            ("args", Macro::Args),
            ("enumx", Macro::UnionValue),
            ("Enumx", Macro::UnionType),
            ("reshape", Macro::Reshape),
            ("Union", Macro::Union),
            ("Structx", Macro::Type),
            ("pick", Macro::Pick),
            ("fields", Macro::Fields),
            ("shapes", Macro::Shapes),
            ("registry", Macro::Registry),
            ("named_args", Macro::NamedArgs),
            ("extends", Macro::Extends),
            ("Record", Macro::Record),
        ];
        Self(names.into_iter().map(|(name, kind)| (name.into(), vec![kind])).collect())
    }

    pub fn kinds(&self, name: &str) -> &[Macro] {
        self.0.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn means(&self, name: &str, wanted: Macro) -> bool {
        self.kinds(name).contains(&wanted)
    }

    /// Takes note of `use … original as alias`. Returns whether that was news.
    pub fn learn(&mut self, original: &str, alias: &str) -> bool {
        let mut new = self.kinds(original).to_vec();
        new.retain(|kind| !self.means(alias, *kind));
        if alias == "_" || new.is_empty() {
            return false;
        }
        self.0.entry(alias.into()).or_default().extend(new);
        true
    }
}
