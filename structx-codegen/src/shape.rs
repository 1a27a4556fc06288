//! A set of field names, and the one rule that names its struct.

use crate::name;
use std::fmt::{self, Write};

/// The most fields that a record can have.
pub const MAX_FIELDS: usize = 1024;

/// Keeps symbols short, and rustdoc's file names under the 255 bytes that file systems allow.
const MAX_TYPE_NAME: usize = 200;

/// A set of field names. It is held as one string: the names in byte order, between spaces.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape(pub(crate) String);

impl Shape {
    /// The shape with these distinct names.
    pub fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut names: Vec<&str> = names.into_iter().collect();
        names.sort_unstable();
        Self(names.join(" "))
    }

    /// The names, in the order of the struct's fields.
    pub fn names(&self) -> Vec<&str> {
        if self.0.is_empty() { Vec::new() } else { self.0.split(' ').collect() }
    }

    /// The name of the shape's struct, such as `Structx__max__min`.
    ///
    /// Where `__` would not tell the names apart, their lengths come first:
    /// `Structx_2_1__a___b`. A name too long to read ends in a hash of the whole shape.
    pub fn type_name(&self) -> String {
        let mut text = String::from("Structx");
        if self.has_ambiguous_underscores() {
            for name in self.names() {
                let _ = write!(text, "_{}", name.len());
            }
        }
        if !self.0.is_empty() {
            text.push_str("__");
            text.push_str(&self.0.replace(' ', "__"));
        }
        if text.len() > MAX_TYPE_NAME {
            return self.abbreviated_type_name();
        }
        text
    }

    fn has_ambiguous_underscores(&self) -> bool {
        let mut previous = b' ';
        for &byte in self.0.as_bytes() {
            if matches!((previous, byte), (b' ' | b'_', b'_') | (b'_', b' ')) {
                return true;
            }
            previous = byte;
        }
        previous == b'_'
    }

    fn abbreviated_type_name(&self) -> String {
        let joined = self.0.replace(' ', "__");
        let start = &joined[..joined.floor_char_boundary(MAX_TYPE_NAME / 2)];
        let count = self.names().len();
        format!("Structx{count}Fields__{start}__etc_{:032x}", name::hash(&self.0))
    }
}

/// As `shapes!` lists it: `{ a, b }`.
impl fmt::Display for Shape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.names().into_iter().map(name::spelled).collect();
        match names.is_empty() {
            true => formatter.write_str("{}"),
            false => write!(formatter, "{{ {} }}", names.join(", ")),
        }
    }
}
