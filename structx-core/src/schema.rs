//! JSON schemas of records and unions, like those that schemars derives.

extern crate alloc;

use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;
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

pub enum Payload<'a> {
    /// No fields, or fields without names.
    Unnamed(&'a [Type]),
    Named(&'a [Property]),
}

/// `JsonSchema::schema_id`. One made of the fields' own ids would never end for a recursive type.
pub fn id<T>() -> Cow<'static, str> {
    core::any::type_name::<T>().into()
}

/// A record or a union, whose schema is written in place.
pub trait Inline {
    /// What the schema is called at the root, or under `$defs`.
    const TITLE: &'static str;

    fn schema(generator: &mut SchemaGenerator) -> Schema;
}

/// `JsonSchema::json_schema`: the schema in place or, inside itself, a reference to it.
pub fn inline<T: Inline>(generator: &mut SchemaGenerator) -> Schema {
    unless_recursive::<T>(generator).unwrap_or_else(|| generator.subschema_for::<Referenced<T>>())
}

/// Writes the schema out, unless it is being written already.
///
/// A generator has no room for our state, so a schema in progress is marked by a temporary entry in its
/// definitions. The entry's key counts the real definitions: if one was added in between, the recursion
/// went through a named type, and ends by itself.
fn unless_recursive<T: Inline>(generator: &mut SchemaGenerator) -> Option<Schema> {
    const NOTE: &str = "structx is writing ";
    let definitions = generator.definitions_mut();
    let count = definitions.keys().filter(|name| !name.starts_with(NOTE)).count();
    let note = alloc::format!("{NOTE}{} after {count}", id::<T>());
    if definitions.insert(note.clone(), true.into()).is_some() {
        return None;
    }
    let schema = T::schema(generator);
    // `remove` may reorder the others.
    generator.definitions_mut().retain(|name, _| *name != note);
    Some(schema)
}

/// `T`, with its schema under `$defs`.
struct Referenced<T>(PhantomData<T>);

impl<T: Inline> JsonSchema for Referenced<T> {
    fn schema_name() -> Cow<'static, str> {
        T::TITLE.into()
    }

    fn schema_id() -> Cow<'static, str> {
        id::<T>()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        unless_recursive::<T>(generator).unwrap_or_else(|| T::schema(generator))
    }
}

/// The schema of a record.
pub fn object(generator: &mut SchemaGenerator, properties: &[Property]) -> Schema {
    let mut schemas = Schema::default();
    let mut required = Vec::new();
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
    let mut bare = Vec::new();
    let mut choices = Vec::new();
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
