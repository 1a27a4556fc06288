//! The attributes of a base, or of one of its fields.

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
    /// For the name of an attribute, why a path in it does not hold there.
    pub unreachable: Vec<(String, String)>,
    /// The [`digests`](crate::grammar::digests) that the base's derive should find. `None` where it
    /// need not agree.
    pub digests: Option<Vec<(String, String)>>,
    /// Whether serde may see options that the build script did not: under a `cfg_attr` that it cannot
    /// evaluate, or from an attribute macro.
    pub is_unsure: bool,
}

stored!(Attributes { texts, unreachable, digests, is_unsure });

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
        self.unreachable.retain(|(name, _)| is_kept(name));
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
