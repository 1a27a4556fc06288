//! The attributes of a base, or of one of its fields.

use super::certainty::Certainty;

/// Attributes that no derive reads.
const INERT: [&str; 12] = [
    "allow",
    "cfg",
    "deny",
    "deprecated",
    "derive",
    "doc",
    "expect",
    "forbid",
    "must_use",
    "non_exhaustive",
    "repr",
    "warn",
];

/// What the build script read before an item.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Attributes {
    /// What stands in each `#[…]`, with paths that hold where the base is used.
    pub texts: Vec<String>,
    /// The names in them that must be brought into scope there.
    pub imports: Vec<Import>,
    pub unreachable: Vec<Unreachable>,
    /// The [`digests`](crate::meaning::digests) that the base's derive should find. `None` where it
    /// need not agree.
    pub digests: Option<Vec<(String, String)>>,
    /// Whether a derive sees these attributes and no others.
    pub certainty: Certainty,
}

stored!(Attributes { texts, imports, unreachable, digests, certainty });

/// A word in an attribute that may name an item of the base's module.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Import {
    pub attribute: String,
    pub name: String,
    pub path: String,
}

stored!(Import { attribute, name, path });

/// An attribute with a path that cannot be made to hold where the base is used.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Unreachable {
    pub attribute: String,
    pub reason: String,
}

stored!(Unreachable { attribute, reason });

impl Attributes {
    /// The name of each, but for those that no derive reads.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(|text| name_of(text)).filter(|name| !is_inert(name))
    }

    /// Those of one name.
    pub fn named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a String> {
        self.texts.iter().filter(move |text| name_of(text) == name)
    }

    /// Keeps those with some names.
    pub fn retain(&mut self, is_kept: &dyn Fn(&str) -> bool) {
        self.texts.retain(|text| is_kept(name_of(text)));
        self.imports.retain(|import| is_kept(&import.attribute));
        self.unreachable.retain(|unreachable| is_kept(&unreachable.attribute));
    }
}

/// The first word of an attribute.
pub fn name_of(text: &str) -> &str {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap_or(text)
}

/// Whether no derive reads an attribute.
pub fn is_inert(name: &str) -> bool {
    INERT.contains(&name)
}
