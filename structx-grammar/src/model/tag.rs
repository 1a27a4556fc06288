//! A set of tags, and the one rule that names its enum.

use super::name;
use super::shape::{MAX_TYPE_NAME, abbreviated};
use std::fmt;

/// The most tags that a union can have.
pub const MAX_TAGS: usize = 1024;
/// The longest tuple for which `structx-core` has the impls of a payload.
pub const MAX_UNNAMED: usize = 12;
/// Named fields nest once each, and must stay well within rustc's `recursion_limit`.
pub const MAX_NAMED: usize = 32;

/// A tag and the kind of its payload.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tag {
    /// Without `r#`.
    pub name: String,
    /// How many fields the payload has.
    pub len: usize,
    /// Their names in byte order, or none if they have none.
    pub fields: Vec<String>,
}

stored!(Tag { name, len, fields });

impl Tag {
    /// `Empty`, `Bad_1` or `Read_cause_and_path`, unless an underscore makes that ambiguous.
    fn in_type_name(&self) -> Option<String> {
        let is_plain = |field: &String| field.split('_').all(|word| !matches!(word, "" | "and"));
        let is_clear = !self.name.contains('_') && self.fields.iter().all(is_plain);
        is_clear.then(|| match (self.len, &self.fields[..]) {
            (0, _) => self.name.clone(),
            (len, []) => format!("{}_{len}", self.name),
            (_, fields) => format!("{}_{}", self.name, fields.join("_and_")),
        })
    }

    /// The name of its marker in the registry, if it is in a catalog.
    pub fn catalog_marker(&self) -> String {
        format!("InCatalog_{}_{:016x}", self.name, name::hash(&self.to_string()) as u64)
    }
}

/// As `shapes!` lists it: `Empty`, `Bad(_)` or `TooBig { limit }`.
impl fmt::Display for Tag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields: Vec<_> = self.fields.iter().map(|field| name::spelled(field)).collect();
        match (self.len, fields.is_empty()) {
            (0, _) => formatter.write_str(&self.name),
            (len, true) => write!(formatter, "{}({})", self.name, vec!["_"; len].join(", ")),
            (_, false) => write!(formatter, "{} {{ {} }}", self.name, fields.join(", ")),
        }
    }
}

/// The tags of a union, in the byte order of their names.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct UnionShape(Vec<Tag>);

stored!(UnionShape { 0 });

impl UnionShape {
    /// The shape with these distinct tags.
    pub fn new(tags: impl IntoIterator<Item = Tag>) -> Self {
        let mut tags: Vec<Tag> = tags.into_iter().collect();
        tags.sort();
        Self(tags)
    }

    /// The tags, in the order of the enum's variants.
    pub fn tags(&self) -> &[Tag] {
        &self.0
    }

    pub fn tag(&self, name: &str) -> Option<&Tag> {
        let at = self.0.binary_search_by(|tag| tag.name.as_str().cmp(name)).ok()?;
        Some(&self.0[at])
    }

    /// A hash of the tags and of the kinds of their payloads.
    pub fn hash(&self) -> u128 {
        name::hash(&self.to_string())
    }

    /// The name of the shape's enum, such as `Enumx__Bad_1__Empty__TooBig_limit`. It ends in a hash
    /// only where that would be too long, or could be read in two ways.
    pub fn type_name(&self) -> String {
        let spelled: Option<Vec<String>> = self.0.iter().map(Tag::in_type_name).collect();
        let spelled = spelled.map(|tags| format!("Enumx__{}", tags.join("__")));
        if let Some(name) = spelled.filter(|name| name.len() <= MAX_TYPE_NAME) {
            return name;
        }
        let names = self.0.iter().map(|tag| &*tag.name).collect::<Vec<_>>();
        let hash = self.hash();
        let joined = names.join("__");
        if joined.len() + "Enumx_____01234567".len() > MAX_TYPE_NAME {
            format!("Enumx{}Tags__{}__etc_{hash:032x}", names.len(), abbreviated(&joined))
        } else {
            format!("Enumx__{joined}___{:08x}", (hash ^ (hash >> 96)) as u32)
        }
    }
}

/// As `shapes!` lists it: `{ Bad(_), Empty }`.
impl fmt::Display for UnionShape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tags: Vec<String> = self.0.iter().map(Tag::to_string).collect();
        write!(formatter, "{{ {} }}", tags.join(", "))
    }
}
