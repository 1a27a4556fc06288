//! JSON schemas of records and unions, like those that schemars derives.

extern crate alloc;

use alloc::string::String;
use alloc::vec::Vec;
use schemars::json_schema;

pub use alloc::borrow::Cow;
pub use schemars::{JsonSchema, Schema, SchemaGenerator};

/// A type's two functions, so that one list can hold those of many types.
#[derive(Clone, Copy)]
pub struct Type {
    id: fn() -> Cow<'static, str>,
    schema: fn(&mut SchemaGenerator) -> Schema,
}

/// The functions of `T`.
pub fn of<T: JsonSchema>() -> Type {
    Type { id: T::schema_id, schema: SchemaGenerator::subschema_for::<T> }
}

/// A field's key, whether it is optional, and its type.
pub type Property = (&'static str, bool, Type);

/// A tag's payload.
pub enum Payload<'a> {
    /// No fields, or fields without names.
    Unnamed(&'a [Type]),
    /// Named fields.
    Named(&'a [Property]),
}

/// `JsonSchema::schema_id`: `shape`, which tells this shape from all others, and the types.
pub fn id(shape: &str, types: &[Type]) -> Cow<'static, str> {
    let types: Vec<Cow<'_, str>> = types.iter().map(|ty| (ty.id)()).collect();
    alloc::format!("structx::{shape}<{}>", types.join(", ")).into()
}

/// The schema of a record.
pub fn object(generator: &mut SchemaGenerator, properties: &[Property]) -> Schema {
    let (mut schemas, mut required) = (Schema::default(), Vec::new());
    for &(key, is_optional, ty) in properties {
        schemas.insert(key.into(), (ty.schema)(generator).into());
        // A plain `Option` is always written, and may be missing when it is read.
        let may_be_missing =
            generator.contract().is_deserialize() && (ty.id)().starts_with("Option<");
        if !is_optional && !may_be_missing {
            required.push(key);
        }
    }
    let mut schema = json_schema!({ "type": "object", "properties": schemas });
    if !required.is_empty() {
        schema.insert("required".into(), required.into());
    }
    schema
}

/// The schema of a union, whose tags are keys as in serde's default form.
pub fn union(generator: &mut SchemaGenerator, tags: &[(&'static str, Payload<'_>)]) -> Schema {
    let (mut bare, mut choices) = (Vec::new(), Vec::new());
    for (tag, payload) in tags {
        let payload = match payload {
            Payload::Unnamed([]) => {
                bare.push(*tag);
                continue;
            }
            Payload::Unnamed([only]) => (only.schema)(generator),
            Payload::Unnamed(types) => {
                let items: Vec<Schema> = types.iter().map(|ty| (ty.schema)(generator)).collect();
                let len = items.len();
                json_schema!({ "type": "array", "prefixItems": items, "minItems": len, "maxItems": len })
            }
            Payload::Named(properties) => object(generator, properties),
        };
        let mut properties = Schema::default();
        properties.insert(String::from(*tag), payload.into());
        choices.push(json_schema!({
            "type": "object",
            "properties": properties,
            "required": [tag],
            "additionalProperties": false,
        }));
    }
    if !bare.is_empty() {
        choices.insert(0, json_schema!({ "type": "string", "enum": bare }));
    }
    match (choices.len(), bare.is_empty()) {
        (0, _) => false.into(),
        (1, false) => choices.remove(0),
        _ => json_schema!({ "oneOf": choices }),
    }
}
