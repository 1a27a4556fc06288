//! Emits one shape's impl for the feature `frunk`.

use super::record_struct::Record;

/// A labelled list nests once for each field, and past this rustc's default `recursion_limit`
/// would refuse the impl itself, in a crate that may not even use frunk.
const MAX_FIELDS: usize = 120;

/// `has_plain_gen` says that the package's structs spell a field `gen` without `r#`.
pub fn emit(record: &Record<'_>, has_plain_gen: bool, out: &mut String) {
    let Record { fields, parameters, types, ty, .. } = record;
    if parameters.len() > MAX_FIELDS {
        return;
    }
    let mut list_type = String::from("HNil");
    let mut list = String::from("HNil");
    let mut initialisers = String::new();
    for (at, (field, ty)) in fields.iter().zip(types).enumerate().rev() {
        let written = if has_plain_gen && field == "r#gen" { "gen" } else { field };
        list_type = format!("HCons<labelled::Field<{}, {ty}>, {list_type}>", label(written));
        let head = format!(r#"labelled::field_with_name("{written}", self.{field})"#);
        list = format!("HCons {{ head: {head}, tail: {list} }}");
        emit!(&mut initialisers, "{field}: list{}.head.value,", ".tail".repeat(at));
    }
    let parameters = parameters.join(", ");
    emit!(
        out,
        "const _: () = {{
            use self::rt::frunk::hlist::{{HCons, HNil}};
            use self::rt::frunk::labelled::{{self, chars}};

            impl<{parameters}> labelled::LabelledGeneric for {ty} {{
                type Repr = {list_type};

                #[inline]
                fn into(self) -> Self::Repr {{
                    {list}
                }}

                #[inline]
                fn from(list: Self::Repr) -> Self {{
                    Self {{ {initialisers} }}
                }}
            }}
        }};"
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
