//! Knows two formats by the names of their types, since serde has no other way to ask. Either
//! answer only makes an error of what would be a wrong value.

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
    let is_path = |letter: char| letter.is_alphanumeric() || letter == '_' || letter == ':';
    let mut paths = type_name.split(|it| !is_path(it)).filter_map(|it| it.split_once("::"));
    let is_csv = |name: &str| name.split('_').any(|word| word == "csv");
    paths.next().is_some_and(|(name, _)| is_csv(name))
        || paths.any(|(name, rest)| is_csv(name) && rest.starts_with("serializer::Se"))
}

/// Whether `D` is serde_yaml or one of its forks, which give `null` to a `String` as text.
#[inline(always)]
pub fn is_yaml<D>() -> bool {
    let name = type_name::<D>();
    name.starts_with("&mut serde_yaml")
        || name.starts_with("&mut serde_yml")
        || name.starts_with("&mut serde_norway")
}
