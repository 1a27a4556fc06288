//! Emits the impls of the feature `serde`.

use super::derives::{Derives, is_named};
use super::generics::bounded;
use super::record_struct::Record;
use super::tree;
use super::union_enum::Union;
use super::variants_impl::variant;
use crate::model::key_style;
use crate::model::tag::Tag;

const SERIALIZE: &str = "rt::serde::Serialize";
const DESERIALIZE: &str = "rt::serde::Deserialize<'de>";

fn serialize(body: &str) -> String {
    format!(
        "#[inline]
        fn serialize<S: rt::serde::Serializer>(&self, serializer: S) -> rt::serde::Result<S::Ok, S::Error> {{
            {body}
        }}"
    )
}

fn deserialize(function: &str) -> String {
    format!(
        "#[inline]
        fn deserialize<D: rt::serde::Deserializer<'de>>(deserializer: D) -> rt::serde::Result<Self, D::Error> {{
            rt::serde::{function}(deserializer)
        }}"
    )
}

/// Defines a marker with these keys.
fn names(marker: &str, keys: impl Iterator<Item = String>, out: &mut String) {
    let mut names = String::new();
    let mut arms = String::new();
    for (position, key) in keys.enumerate() {
        emit!(&mut names, "\"{key}\",");
        emit!(&mut arms, "\"{key}\" => {position},");
    }
    emit!(
        out,
        "pub enum {marker} {{}}
        impl rt::serde::StoredNames for {marker} {{
            const NAMES: &'static [&'static str] = &[{names}];

            #[inline]
            fn position(key: &str) -> usize {{
                match key {{
                    {arms}
                    _ => usize::MAX,
                }}
            }}
        }}"
    );
}

pub fn record(record: &Record<'_>, style: Option<&str>, derives: &Derives<'_>, out: &mut String) {
    let marker = format!("KeysOf{}", record.name);
    names(&marker, record.names.iter().map(|(name, _)| key_style::key(style, name)), out);
    if !derives.has("Serialize") {
        let body = format!("rt::serde::serialize::<{marker}, Self, S>(self, serializer)");
        record.implement("", SERIALIZE, &serialize(&body), out);
    }
    if !derives.has("Deserialize") {
        let function = format!("deserialize::<{marker}, Self, D>");
        record.implement("'de, ", DESERIALIZE, &deserialize(&function), out);
    }
}

/// Keeps serde's derives off a record with optional fields, which they would store as plain
/// `Option`s. The error comes where the record is used with serde, since most never are.
pub fn refuse_derives(record: &Record<'_>, derives: &Derives<'_>, attributes: &mut String) {
    for (name, direction, lifetime) in
        [("Serialize", "serialize", ""), ("Deserialize", "deserialize", "<'de>")]
    {
        if let Some(path) = derives.0.iter().find(|path| is_named(path, name)) {
            let bound = format!("{}{lifetime}", path.replace("serde_derive", "serde"));
            let bounds = bounded(&record.parameters, &bound);
            emit!(
                attributes,
                r#"#[serde(bound({direction} = "{bounds} (): NeedsSerdeFeature<T0>"))]"#
            );
        }
    }
}

pub fn union(union: &Union<'_>, derives: &Derives<'_>, out: &mut String) {
    if !derives.has("Serialize") {
        union.implement(
            "",
            SERIALIZE,
            SERIALIZE,
            &serialize(&union.0.match_on("self", &write)),
            out,
        );
    }
    if derives.has("Deserialize") {
        return;
    }
    let marker = format!("TagsOf{}", union.0.generic_name);
    let mut arms = String::new();
    names(&marker, union.0.tags().map(|(tag, _)| tag.name.clone()), out);
    for (position, (tag, types)) in union.0.tags().enumerate() {
        let fields = format!("Fields{position}Of{}", union.0.generic_name);
        if !tag.fields.is_empty() {
            names(&fields, tag.fields.iter().cloned(), out);
        }
        emit!(&mut arms, "{position} => {},", read(tag, types, &fields));
    }
    let read = format!(
        "type Tags = {marker};

        #[inline]
        fn read<A: rt::serde::VariantAccess<'de>>(position: usize, access: A) -> rt::serde::Result<Self, A::Error> {{
            match position {{
                {arms}
                _ => ::core::unreachable!(),
            }}
        }}"
    );
    union.implement("'de, ", DESERIALIZE, "rt::serde::ReadVariant<'de>", &read, out);
    union.implement("'de, ", DESERIALIZE, DESERIALIZE, &deserialize("deserialize_union"), out);
}

fn write(position: usize, tag: &Tag, bindings: &[String]) -> String {
    let variant = format!(r#"rt::serde::ENUM_NAME, {position}, "{}""#, tag.name);
    let len = tag.len;
    let (method, kind) = match (len, tag.fields.is_empty()) {
        (0, _) => return format!("serializer.serialize_unit_variant({variant})"),
        (1, true) => return format!("serializer.serialize_newtype_variant({variant}, __0)"),
        (_, true) => ("serialize_tuple_variant", "rt::serde::SerializeTupleVariant"),
        (_, false) => ("serialize_struct_variant", "rt::serde::SerializeStructVariant"),
    };
    let mut fields = String::new();
    for (at, binding) in bindings.iter().enumerate() {
        let key = tag.fields.get(at).map(|field| format!("\"{field}\", ")).unwrap_or_default();
        emit!(&mut fields, "{kind}::serialize_field(&mut output, {key}{binding})?;");
    }
    format!(
        "{{
            let mut output = serializer.{method}({variant}, {len})?;
            {fields}
            {kind}::end(output)
        }}"
    )
}

/// `fields` is the marker with the keys of a payload that has names.
fn read(tag: &Tag, types: &[String], fields: &str) -> String {
    let name = &tag.name;
    let values = tree::type_text("", types);
    let function = match (tag.len, tag.fields.is_empty()) {
        (0, _) => return format!("access.unit_variant().map(|()| Self::{name})"),
        (1, true) => return format!("access.newtype_variant().map(Self::{name})"),
        (_, true) => format!("tuple_variant::<{values}, A>"),
        (_, false) => format!("struct_variant::<{fields}, {values}, A>"),
    };
    let variant = variant(tag, &tree::places("values", tag.len));
    format!(r#"rt::serde::{function}("{name}", access).map(|values| Self::{variant})"#)
}
