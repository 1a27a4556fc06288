//! Emits the impls of the feature `schemars`.

use super::generics::bounded;
use super::record_struct::Record;
use super::union_enum::Union;
use crate::model::key_style;

const JSON_SCHEMA: &str = "rt::schema::JsonSchema";

const INLINE: &str = "rt::schema::Inline";

const JSON_SCHEMA_ITEMS: &str = "
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> rt::schema::Cow<'static, str> {
        rt::schema::Cow::Borrowed(<Self as rt::schema::Inline>::TITLE)
    }

    fn schema_id() -> rt::schema::Cow<'static, str> {
        rt::schema::id::<Self>()
    }

    fn json_schema(generator: &mut rt::schema::SchemaGenerator) -> rt::schema::Schema {
        rt::schema::inline::<Self>(generator)
    }";

fn inline_items(title: &str, schema: &str) -> String {
    format!(
        r#"const TITLE: &'static str = "{title}";

        fn schema(generator: &mut rt::schema::SchemaGenerator) -> rt::schema::Schema {{
            {schema}
        }}"#
    )
}

fn types(parameters: &[String]) -> String {
    parameters.iter().map(|ty| format!("rt::schema::of::<{ty}>(),")).collect()
}

fn property(key: &str, is_optional: bool, ty: &str) -> String {
    format!(r#"("{key}", {is_optional}, rt::schema::of::<{ty}>()),"#)
}

pub fn record(record: &Record<'_>, style: Option<&str>, out: &mut String) {
    let properties: String = (record.names.iter().zip(&record.parameters))
        .map(|((name, is_optional), ty)| property(&key_style::key(style, name), *is_optional, ty))
        .collect();
    let schema = format!("rt::schema::object(generator, &[{properties}])");
    let generics = bounded(&record.parameters, JSON_SCHEMA);
    let items = inline_items("Record", &schema);
    emit!(out, "impl<{generics}> {INLINE} for {} {{ {items} }}", record.ty);
    record.implement("", JSON_SCHEMA, JSON_SCHEMA_ITEMS, out);
}

pub fn union(union: &Union<'_>, out: &mut String) {
    let mut tags = String::new();
    for (tag, parameters) in union.0.tags() {
        let properties =
            tag.fields.iter().zip(parameters).map(|(key, ty)| property(key, false, ty));
        let payload = if tag.fields.is_empty() {
            format!("Unnamed(&[{}])", types(parameters))
        } else {
            format!("Named(&[{}])", properties.collect::<String>())
        };
        emit!(&mut tags, r#"("{}", rt::schema::Payload::{payload}),"#, tag.name);
    }
    let schema = format!("rt::schema::union(generator, &[{tags}])");
    union.implement("", JSON_SCHEMA, INLINE, &inline_items("Union", &schema), out);
    union.implement("", JSON_SCHEMA, JSON_SCHEMA, JSON_SCHEMA_ITEMS, out);
}
