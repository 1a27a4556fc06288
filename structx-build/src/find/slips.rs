//! Finds misspelt names in values and patterns, for which rustc would show only two generated types.

use super::written::Written;
use crate::files::sources::Sources;
use std::collections::{BTreeMap, BTreeSet};
use structx_grammar::model::index::Index;
use structx_grammar::model::name::{self, is_slip};
use structx_grammar::model::shape::Shape;

/// Each name that the package has only once, with the name that would give its shape a type.
pub fn find(written: &Written, index: &Index, sources: &Sources<'_>) -> BTreeMap<String, String> {
    let mut shapes_with: BTreeMap<&str, usize> = BTreeMap::new();
    for name in index.shapes.iter().flat_map(Shape::names) {
        *shapes_with.entry(name).or_default() += 1;
    }
    // The warning goes on every field of that name, so no other shape may have it.
    let untyped = written.values.difference(&written.types).flat_map(gaps);
    let suspects: Vec<(Gap, &str)> = untyped.filter(|(_, name)| shapes_with[name] == 1).collect();

    let wanted: BTreeSet<Gap> = suspects.iter().map(|(gap, _)| *gap).collect();
    let mut typed: BTreeMap<(Gap, u128), Vec<&str>> = BTreeMap::new();
    for (gap, name) in written.types.iter().flat_map(gaps).filter(|(gap, _)| wanted.contains(gap)) {
        for spelling in near_spellings(name) {
            typed.entry((gap, spelling)).or_default().push(name);
        }
    }

    let mut slips = BTreeMap::new();
    for (gap, wrong) in suspects {
        let mut near =
            near_spellings(wrong).filter_map(|spelling| typed.get(&(gap, spelling))).flatten();
        if let Some(right) = near.find(|right| is_slip(wrong, right)) {
            slips.insert(wrong.to_owned(), (*right).to_owned());
        }
    }
    remove_repeated(&mut slips, sources);
    slips
}

/// The place of one field in a shape: a hash of the other fields, and whether this one is optional.
type Gap = (u128, bool);

fn gaps(shape: &Shape) -> Vec<(Gap, &str)> {
    let hash = |(name, is_optional): (&str, bool)| name::hash(name).rotate_left(is_optional.into());
    let fields = shape.fields();
    let all = fields.iter().fold(0, |all, field| all ^ hash(*field));
    fields.into_iter().map(|field| ((all ^ hash(field), field.1), field.0)).collect()
}

/// Hashes of the name's letters, and of those letters less each one. Two names that differ by a slip share one of
/// these, so they are found with no search through all pairs.
fn near_spellings(name: &str) -> impl Iterator<Item = u128> {
    let letters = name.to_lowercase().replace('_', "");
    let without =
        |(at, letter): (usize, char)| [&letters[..at], &letters[at + letter.len_utf8()..]].concat();
    let shorter: Vec<String> = letters.char_indices().map(without).collect();
    shorter.into_iter().chain([letters]).map(|spelling| name::hash(&spelling))
}

/// Keeps the names that the package has once. Strings and comments count too, since a key or a remark shows
/// that the name is meant.
fn remove_repeated(slips: &mut BTreeMap<String, String>, sources: &Sources<'_>) {
    if slips.is_empty() {
        return;
    }
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for source in sources.all[sources.own.clone()].iter().filter(|source| !source.is_doctest) {
        let words = source.text.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
        for word in words.filter(|word| slips.contains_key(*word)) {
            *counts.entry(word).or_default() += 1;
        }
    }
    slips.retain(|wrong, _| counts.get(&**wrong) == Some(&1));
}
