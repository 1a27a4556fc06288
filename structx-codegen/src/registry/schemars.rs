//! Emits the impls of the feature `schemars`.

use super::record_struct::Record;
use super::union_enum::Union;
use crate::model::key_style;

const JSON_SCHEMA: &str = "rt::schema::JsonSchema";

/// `title` is what a schema at the root is called, and `id` tells the shape from all others.
fn items(title: &str, id: &str, parameters: &[String], schema: &str) -> String {
    let types = types(parameters);
    format!(
        r#"fn inline_schema() -> bool {{
            true
        }}

        fn schema_name() -> rt::schema::Cow<'static, str> {{
            rt::schema::Cow::Borrowed("{title}")
        }}

        fn schema_id() -> rt::schema::Cow<'static, str> {{
            rt::schema::id("{id}", &[{types}])
        }}

        fn json_schema(generator: &mut rt::schema::SchemaGenerator) -> rt::schema::Schema {{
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
    let id = format!("{} {}", record.shape, style.unwrap_or_default());
    let schema = format!("rt::schema::object(generator, &[{properties}])");
    record.implement("", JSON_SCHEMA, &items("Record", &id, &record.parameters, &schema), out);
}

pub fn union(union: &Union<'_>, out: &mut String) {
    let mut tags = String::new();
    for (tag, parameters) in union.0.tags() {
        let properties =
            tag.fields.iter().zip(parameters).map(|(key, ty)| property(key, false, ty));
        let payload = match tag.fields.is_empty() {
            true => format!("Unnamed(&[{}])", types(parameters)),
            false => format!("Named(&[{}])", properties.collect::<String>()),
        };
        emit!(&mut tags, r#"("{}", rt::schema::Payload::{payload}),"#, tag.name);
    }
    let (id, schema) =
        (format!("enum {}", union.0.shape), format!("rt::schema::union(generator, &[{tags}])"));
    union.implement(
        "",
        JSON_SCHEMA,
        JSON_SCHEMA,
        &items("Union", &id, &union.0.types, &schema),
        out,
    );
}
