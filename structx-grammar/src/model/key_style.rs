//! The styles of `Scan::rename_all`, which are those of serde for a struct's fields.

/// Each style, by serde's name for it.
pub const STYLES: [&str; 8] = [
    "lowercase",
    "UPPERCASE",
    "PascalCase",
    "camelCase",
    "snake_case",
    "SCREAMING_SNAKE_CASE",
    "kebab-case",
    "SCREAMING-KEBAB-CASE",
];

/// The key of a field. As in serde, its name is taken for snake case, and only ASCII changes.
pub fn key(style: Option<&str>, name: &str) -> String {
    match style {
        Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
        Some("kebab-case") => name.replace('_', "-"),
        Some("SCREAMING-KEBAB-CASE") => name.replace('_', "-").to_ascii_uppercase(),
        Some("PascalCase") => pascal(name),
        Some("camelCase") => with_first(&pascal(name), char::to_ascii_lowercase),
        _ => name.into(),
    }
}

/// Two names with one key, and that key.
pub fn collision<'a>(style: &str, names: &[&'a str]) -> Option<(&'a str, &'a str, String)> {
    let mut keys: Vec<(String, &str)> =
        names.iter().map(|name| (key(Some(style), name), *name)).collect();
    keys.sort();
    let pair = keys.windows(2).find(|pair| pair[0].0 == pair[1].0)?;
    Some((pair[0].1, pair[1].1, pair[0].0.clone()))
}

fn pascal(name: &str) -> String {
    name.split('_').map(|word| with_first(word, char::to_ascii_uppercase)).collect()
}

fn with_first(word: &str, change: fn(&char) -> char) -> String {
    let mut letters = word.chars();
    letters.next().as_ref().map(change).into_iter().chain(letters).collect()
}
