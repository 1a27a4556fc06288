//! Knows some formats by the names of their types, since serde has no other way to ask. A format that is not
//! recognised gives an error for some values, and never another value, but for CSV behind erased-serde.

use core::any::type_name;

/// Whether `S` writes a row of CSV, which takes its header from the first row and puts the cells of
/// later rows under it by position.
///
/// It is so if `S` is from a crate that is named for CSV, or wraps the row of one. What a writer's
/// own type is called does not count.
#[inline(always)]
pub fn is_csv<S>() -> bool {
    // The optimiser folds this test, and so JSON pays nothing for the search.
    !type_name::<S>().starts_with("serde_json::") && names_csv(type_name::<S>())
}

fn names_csv(type_name: &str) -> bool {
    let mut paths = paths(type_name);
    let is_csv = |name: &str| name.split('_').any(|word| word == "csv");
    paths.next().is_some_and(|(name, _)| is_csv(name))
        || paths.any(|(name, rest)| is_csv(name) && rest.starts_with("serializer::Se"))
}

/// Whether `D` reads a bare string as `Some`, and reads as `None` only what is `null`.
///
/// RON and s-expressions spell `Some` out, and the others take an empty string for `None`.
#[inline(always)]
pub fn reads_bare_options<D>() -> bool {
    const EXCEPTIONS: [&str; 7] = ["csv", "form", "lexpr", "qs", "ron", "urlencoded", "xml"];
    let is_exception = |name: &str| name.split('_').any(|word| EXCEPTIONS.contains(&word));
    // JSON refuses `null` for a string by itself, and the optimiser folds this test.
    !type_name::<D>().starts_with("&mut serde_json::")
        && !paths(type_name::<D>()).any(|(name, _)| is_exception(name))
}

/// Each path in a type's name, as its crate and the rest.
fn paths(type_name: &str) -> impl Iterator<Item = (&str, &str)> {
    let is_in_path = |letter: char| letter.is_alphanumeric() || letter == '_' || letter == ':';
    type_name.split(move |letter| !is_in_path(letter)).filter_map(|path| path.split_once("::"))
}
