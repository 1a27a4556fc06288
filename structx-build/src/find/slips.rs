//! Finds misspelt names in values and patterns, for which rustc would show only two generated types.

use crate::files::sources::Sources;
use std::collections::{BTreeMap, BTreeSet};
use structx_grammar::model::name::is_slip;
use structx_grammar::model::shape::Shape;

/// The shapes that are written as values or patterns, and those that are written as types.
#[derive(Default)]
pub struct Written {
    pub values: BTreeSet<Shape>,
    pub types: BTreeSet<Shape>,
}

impl Written {
    /// Each name that the package has only once, with the name that would give its shape a type.
    pub fn slips(&self, sources: &Sources<'_>) -> BTreeMap<String, String> {
        let untyped: Vec<&Shape> = self.values.difference(&self.types).collect();
        let lengths: BTreeSet<usize> = untyped.iter().map(|shape| shape.fields().len()).collect();
        let mut typed: BTreeMap<Vec<Field<'_>>, Vec<Field<'_>>> = BTreeMap::new();
        for shape in self.types.iter().filter(|shape| lengths.contains(&shape.fields().len())) {
            for (others, field) in without_each(shape) {
                typed.entry(others).or_default().push(field);
            }
        }
        let slip = |(others, (wrong, is_optional)): (Vec<Field<'_>>, Field<'_>)| {
            let is_meant = |field: &&Field<'_>| field.1 == is_optional && is_slip(wrong, field.0);
            let (right, _) = typed.get(&others)?.iter().find(is_meant)?;
            (occurrences(sources, wrong) == 1).then(|| (wrong.to_owned(), (*right).to_owned()))
        };
        untyped.into_iter().flat_map(without_each).filter_map(slip).collect()
    }
}

/// A name, and whether it is optional.
type Field<'a> = (&'a str, bool);

/// Each field of a shape, after all its others.
fn without_each(shape: &Shape) -> impl Iterator<Item = (Vec<Field<'_>>, Field<'_>)> {
    let fields = shape.fields();
    (0..fields.len()).map(move |at| ([&fields[..at], &fields[at + 1..]].concat(), fields[at]))
}

/// Strings and comments count too, since a key or a remark shows that the name is meant.
fn occurrences(sources: &Sources<'_>, name: &str) -> usize {
    let own = sources.all.iter().filter(|source| source.owner.is_none() && !source.is_doctest);
    let texts = own.map(|source| &source.text).filter(|text| text.contains(name));
    let words = texts
        .flat_map(|text| text.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    words.filter(|word| *word == name).count()
}
