//! Checks what `Scan` was told.

use structx_grammar::model::key_style::STYLES;
use structx_grammar::model::name::is_keyword;
use structx_grammar::model::set_up::Options;
use unicode_ident::{is_xid_continue, is_xid_start};

/// Every record has these already.
const STANDARD_DERIVES: [&str; 9] =
    ["Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd"];

/// The derives that are known not to suit records, each with the reason.
const UNSUITED_DERIVES: [(&str, &str); 2] = [
    (
        "Tabled",
        "a record is generic over the types of its fields, and tabled adds no bounds for those",
    ),
    (
        "ToSchema",
        "utoipa would publish one schema for all records with the same names, whatever their types",
    ),
];

pub fn check(
    derives: &[String],
    for_records: &[String],
    style: Option<&str>,
) -> Result<Options, String> {
    if let Some(style) = style.filter(|style| !STYLES.contains(style)) {
        return Err(format!("`Scan::rename_all` was given {style:?}; the styles are {STYLES:?}"));
    }
    let union_derives = check_derives(derives)?;
    let record_derives = check_derives(&[derives, for_records].concat())?;
    Ok(Options { record_derives, union_derives, key_style: style.map(String::from) })
}

/// The further derives, each once and in a form that holds without a prelude.
fn check_derives(given: &[String]) -> Result<Vec<String>, String> {
    let mut derives = Vec::new();
    for text in given {
        let path = text.replace(char::is_whitespace, "");
        let segments: Vec<&str> = path.trim_start_matches("::").split("::").collect();
        let first = segments[0];
        let last = segments[segments.len() - 1];
        let is_standard = segments.len() == 1 || first == "std" || first == "core";
        if is_standard && STANDARD_DERIVES.contains(&last) {
            continue;
        }
        if text.trim().trim_start_matches("::").split("::").any(|segment| !is_name(segment.trim()))
            || segments.len() == 1
        {
            return Err(format!(
                "`Scan::derive` takes the full path of one derive, such as \
                 \"serde::Serialize\", but was given {text:?}"
            ));
        }
        if let Some((_, reason)) = UNSUITED_DERIVES.iter().find(|(name, _)| *name == last) {
            return Err(format!(
                "`Scan::derive` cannot take {text:?}: {reason}. Derive it on a struct, which `#[extends]` can \
                 fill from a record"
            ));
        }
        let path = format!("{}{}", if first == "crate" { "" } else { "::" }, segments.join("::"));
        if !derives.contains(&path) {
            derives.push(path);
        }
    }
    Ok(derives)
}

fn is_name(text: &str) -> bool {
    let word = text.strip_prefix("r#").unwrap_or(text);
    word.starts_with(|letter| letter == '_' || is_xid_start(letter))
        && word.chars().all(is_xid_continue)
        && !is_keyword(text)
}
