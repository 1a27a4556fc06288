//! Schemas beside those that schemars derives.

use schemars::{JsonSchema, SchemaGenerator, generate::SchemaSettings};
use serde_json::Value;
use structx::*;

fn schema<T: JsonSchema>(settings: SchemaSettings) -> Value {
    let mut schema = SchemaGenerator::new(settings).into_root_schema_for::<T>();
    schema.remove("title");
    schema.to_value()
}

#[derive(JsonSchema)]
#[allow(dead_code)]
struct Named {
    id: u8,
}

#[test]
fn a_record_has_its_twins_schema_for_reading_and_for_writing() {
    #[derive(JsonSchema)]
    #[allow(dead_code)]
    struct Twin {
        named: Named,
        nick: Option<String>,
        r#type: u8,
    }
    type Ours = Structx! { r#type: u8, nick: Option<String>, named: Named };
    for settings in [
        SchemaSettings::default(),
        SchemaSettings::default().for_serialize(),
        SchemaSettings::openapi3(),
    ] {
        assert_eq!(schema::<Ours>(settings.clone()), schema::<Twin>(settings));
    }
}

#[test]
fn an_optional_field_is_not_required_and_nested_records_are_inline() {
    let whole = schemars::schema_for!(
        Structx! { age?: u8, a: Structx! { b: u8 }, c: Structx! { b: bool } }
    )
    .to_value();
    assert_eq!(whole["required"], serde_json::json!(["a", "c"]));
    assert_eq!(whole["properties"]["age"]["type"], "integer");
    assert_eq!(whole["properties"]["c"]["properties"]["b"]["type"], "boolean");
    assert!(!whole.to_string().contains("Structx") && whole.get("$defs").is_none());
}

#[test]
fn a_union_has_its_twins_schema() {
    #[derive(JsonSchema)]
    #[allow(dead_code)]
    enum Twin {
        Move { x: u8, y: Option<u8> },
        Pair(u8, Named),
        Say(String),
        Stop,
        Wait,
    }
    #[derive(JsonSchema)]
    #[allow(dead_code)]
    enum Bare {
        Stop,
        Wait,
    }
    type Ours = Enumx! { Wait, Stop, Move { y: Option<u8>, x: u8 }, Say(String), Pair(u8, Named) };
    assert_eq!(
        schema::<Ours>(SchemaSettings::default()),
        schema::<Twin>(SchemaSettings::default())
    );
    assert_eq!(
        schema::<Enumx! { Wait, Stop }>(SchemaSettings::default()),
        schema::<Bare>(SchemaSettings::default())
    );
}

#[test]
fn a_type_that_holds_itself_through_a_transparent_newtype_gets_a_reference() {
    type Node = Structx! { children: Vec<Tree>, link: Enumx! { Next(Box<Tree>), End } };
    #[derive(JsonSchema)]
    #[serde(transparent)]
    struct Tree(#[allow(dead_code)] Node);

    let tree = schema::<Tree>(SchemaSettings::default());
    assert_eq!(tree["properties"]["children"]["items"]["$ref"], "#");
    let forest = schema::<Vec<Tree>>(SchemaSettings::default());
    let children = &forest["$defs"]["Record"]["properties"]["children"];
    assert_eq!(children["items"]["$ref"], "#/$defs/Record");
    assert!(!forest.to_string().contains("structx"), "{forest}");
}
