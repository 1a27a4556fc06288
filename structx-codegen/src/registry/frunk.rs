//! Emits one shape's impl for the feature `frunk`.

use super::record::Record;
use std::fmt::Write;

/// A labelled list nests once for each field, and past this rustc's default `recursion_limit`
/// would refuse the impl itself, in a crate that may not even use frunk.
const MAX_FIELDS: usize = 120;

pub fn emit(record: &Record<'_>, out: &mut String) {
    let Record { storage, parameters, ty, .. } = record;
    if parameters.len() > MAX_FIELDS {
        return;
    }
    let (mut list_type, mut list, mut fields) = (String::new(), String::new(), String::new());
    let mut place = String::from("list");
    for (field, parameter) in storage.fields.iter().zip(parameters) {
        let _ = write!(list_type, "HCons<labelled::Field<{},{parameter}>,", label(field));
        let _ =
            write!(list, "HCons{{head:labelled::field_with_name(\"{field}\",self.{field}),tail:");
        let _ = write!(fields, "{field}:{place}.head.value,");
        place.push_str(".tail");
    }
    let (generics, count) = (parameters.join(","), parameters.len());
    let (close_type, close) = (">".repeat(count), "}".repeat(count));
    let _ = write!(
        out,
        "const _:()={{use self::rt::frunk::{{hlist::{{HCons,HNil}},labelled::{{self,chars}}}};\
         impl<{generics}> labelled::LabelledGeneric for {ty}{{type Repr={list_type}HNil{close_type};\
         #[inline]fn into(self)->Self::Repr{{{list}HNil{close}}}\
         #[inline]fn from(list:Self::Repr)->Self{{Self{{{fields}}}}}}}}};"
    );
}

/// The label that frunk's derive gives the field, in which even `r#` counts.
fn label(field: &str) -> String {
    let mut parts = Vec::new();
    for character in field.chars() {
        if character.is_ascii_alphanumeric() || character == '_' {
            parts.push(part(character));
        } else {
            parts.push("chars::_uc".into());
            parts.extend(format!("u{:x}", u32::from(character)).chars().map(part));
            parts.push("chars::uc_".into());
        }
    }
    // No last comma: the label of a one-letter name is that letter's type, not a tuple.
    format!("({})", parts.join(","))
}

fn part(character: char) -> String {
    let prefix = if character.is_ascii_alphabetic() { "" } else { "_" };
    format!("chars::{prefix}{character}")
}
