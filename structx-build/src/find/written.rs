//! What the scan notes of the shapes for its own use, beside the index.

use std::collections::BTreeSet;
use structx_grammar::model::shape::Shape;

#[derive(Default)]
pub struct Written {
    /// The shapes of values and patterns, outside the documentation.
    pub values: BTreeSet<Shape>,
    pub types: BTreeSet<Shape>,
    /// The names of the types that the library may use.
    pub in_library: BTreeSet<String>,
}
