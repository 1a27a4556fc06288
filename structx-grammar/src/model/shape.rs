//! A set of field names, and the one rule that names its struct.

use super::name;
use std::fmt::{self, Write};

/// The most fields that a record can have.
pub const MAX_FIELDS: usize = 1024;

/// Keeps symbols short, and rustdoc's file names under the 255 bytes that file systems allow.
pub(super) const MAX_TYPE_NAME: usize = 200;

/// A set of field names. It is held as one string: the names in byte order, between spaces, with a
/// `?` after each optional one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape(String);

stored!(Shape { 0 });

impl Shape {
    /// The shape with these distinct names, none of them optional.
    pub fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        Self::of(names.into_iter().map(|name| (name, false)))
    }

    /// The shape with these distinct names, each with whether it is optional.
    pub fn of<'a>(fields: impl IntoIterator<Item = (&'a str, bool)>) -> Self {
        let mut fields: Vec<(&str, bool)> = fields.into_iter().collect();
        fields.sort();
        let mut text = String::new();
        for (name, is_optional) in fields {
            text.push_str(name);
            text.push_str(if is_optional { "? " } else { " " });
        }
        text.pop();
        Self(text)
    }

    /// The names and whether each is optional, in the order of the struct's fields.
    pub fn fields(&self) -> Vec<(&str, bool)> {
        fn unmark(marked: &str) -> (&str, bool) {
            let is_optional = marked.as_bytes().ends_with(b"?");
            (&marked[..marked.len() - usize::from(is_optional)], is_optional)
        }
        if self.0.is_empty() { Vec::new() } else { self.0.split(' ').map(unmark).collect() }
    }

    /// The names, in the order of the struct's fields.
    pub fn names(&self) -> Vec<&str> {
        self.fields().into_iter().map(|(name, _)| name).collect()
    }

    /// The names between spaces, each optional one with its `?`.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether `given` has every required field of this shape, and no other than its fields.
    pub fn accepts(&self, given: &Self) -> bool {
        let given = given.names();
        let fields = self.fields();
        given.iter().all(|name| fields.iter().any(|field| field.0 == *name))
            && fields.iter().all(|(name, is_optional)| *is_optional || given.contains(name))
    }

    /// Whether some field is optional.
    pub fn has_optional(&self) -> bool {
        self.0.as_bytes().contains(&b'?')
    }

    /// The name of the shape's struct, such as `Structx__max__min` or `StructxOpt__bio_opt__name`.
    ///
    /// Where `__` and `_opt` would not tell the names apart, their lengths come first:
    /// `Structx_2_1__a___b`. A name too long to read ends in a hash of the whole shape.
    pub fn type_name(&self) -> String {
        let has_optional = self.has_optional();
        let mut text = String::from(if has_optional { "StructxOpt" } else { "Structx" });
        let mut joined = self.0.replace(' ', "__");
        let is_ambiguous =
            self.has_ambiguous_underscores() || has_optional && joined.contains("opt");
        if is_ambiguous {
            for name in self.names() {
                let _ = write!(text, "_{}", name.len());
            }
        }
        if has_optional {
            joined = joined.replace('?', "_opt");
        }
        if !joined.is_empty() {
            text.push_str("__");
            text.push_str(&joined);
        }
        if text.len() <= MAX_TYPE_NAME {
            return text;
        }
        let count = self.names().len();
        let start = abbreviated(&joined);
        let hash = name::hash(&self.0);
        format!("Structx{count}Fields__{start}__etc_{hash:032x}")
    }

    fn has_ambiguous_underscores(&self) -> bool {
        let mut previous = b' ';
        for &byte in self.0.as_bytes() {
            if matches!((previous, byte), (b' ' | b'_', b'_') | (b'_', b' ' | b'?')) {
                return true;
            }
            previous = byte;
        }
        previous == b'_'
    }
}

/// The start of a type's name that is too long.
pub(super) fn abbreviated(names: &str) -> &str {
    let end = (0..=MAX_TYPE_NAME / 2).rfind(|&end| names.is_char_boundary(end));
    &names[..end.unwrap_or(0)]
}

/// As `shapes!` lists it: `{ a, b? }`.
impl fmt::Display for Shape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let marked = |(name, is_optional)| {
            format!("{}{}", name::spelled(name), if is_optional { "?" } else { "" })
        };
        let names: Vec<String> = self.fields().into_iter().map(marked).collect();
        if names.is_empty() {
            formatter.write_str("{}")
        } else {
            write!(formatter, "{{ {} }}", names.join(", "))
        }
    }
}
