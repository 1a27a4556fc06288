//! Optional fields beside a derived twin: each format reads them back or fails, and never misreads.

use serde::{Deserialize, Deserializer, Serialize};
use structx::*;

type Patch = Structx! { age?: u8, id: u8, name?: String, nick?: Option<String> };

fn present<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    input: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(input).map(Some)
}

#[derive(Record, Serialize, Deserialize)]
struct TextTwin {
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    age: Option<u8>,
    id: u8,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    name: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    nick: Option<Option<String>>,
}

#[extends(TextTwin { age, id, name, nick })]
#[derive(Record, Serialize)]
struct BinaryTwin {}

fn every_patch() -> Vec<Patch> {
    let mut all = Vec::new();
    for age in [None, Some(3)] {
        for name in [None, Some(String::new()), Some("4".into())] {
            for nick in [None, Some(None), Some(Some("5".to_string()))] {
                all.push(structx! { age?, id: 1, name?: name.clone(), nick? });
            }
        }
    }
    all
}

#[test]
fn json_is_a_merge_patch() {
    for patch in every_patch() {
        let text = serde_json::to_string(&patch).unwrap();
        assert_eq!(text, serde_json::to_string(&cloned(&patch).reshape::<TextTwin>()).unwrap());
        assert_eq!(serde_json::from_str::<Patch>(&text).unwrap(), patch);
    }
    assert!(serde_json::from_str::<Patch>(r#"{"id":1,"age":null}"#).is_err());
    assert!(serde_json::from_str::<Patch>(r#"{"id":1,"age":1,"age":1}"#).is_err());
    assert!(serde_json::from_str::<Patch>("[3,1]").is_err());
}

#[test]
fn toml_and_queries_refuse_only_the_null_that_they_cannot_hold() {
    for patch in every_patch() {
        let (as_toml, as_query) = (toml::to_string(&patch), serde_urlencoded::to_string(&patch));
        if patch.nick == Some(None) {
            assert!(as_toml.is_err() && as_query.is_err());
            continue;
        }
        let (as_toml, as_query, twin) =
            (as_toml.unwrap(), as_query.unwrap(), cloned(&patch).reshape::<TextTwin>());
        assert_eq!(
            (&as_toml, &as_query),
            (&toml::to_string(&twin).unwrap(), &serde_urlencoded::to_string(&twin).unwrap())
        );
        assert_eq!(toml::from_str::<Patch>(&as_toml).unwrap(), patch);
        assert_eq!(serde_urlencoded::from_str::<Patch>(&as_query).unwrap(), patch);
    }
}

#[test]
fn csv_reads_full_rows_back_and_refuses_to_shift_a_column() {
    for patch in every_patch() {
        let mut writer = csv::Writer::from_writer(Vec::new());
        let is_full = patch.age.is_some() && patch.name.is_some() && patch.nick.is_some();
        assert_eq!(writer.serialize(&patch).is_ok(), is_full);
        if is_full {
            let bytes = writer.into_inner().unwrap();
            assert_eq!(
                csv::Reader::from_reader(&bytes[..])
                    .deserialize::<Patch>()
                    .next()
                    .unwrap()
                    .unwrap(),
                patch
            );
        }
    }
    let fewer_columns = csv::Reader::from_reader(&b"id\n1"[..]).deserialize::<Patch>().next();
    assert_eq!(fewer_columns.unwrap().unwrap(), reshape!(Patch { id: 1, .. }));
}

#[test]
fn binary_formats_store_the_option() {
    for patch in every_patch() {
        let (bytes, twin) =
            (bincode::serialize(&patch).unwrap(), cloned(&patch).reshape::<BinaryTwin>());
        assert_eq!(bytes, bincode::serialize(&twin).unwrap());
        assert_eq!(bincode::deserialize::<Patch>(&bytes).unwrap(), patch);
        for bytes in [rmp_serde::to_vec(&patch), rmp_serde::to_vec_named(&patch)] {
            assert_eq!(rmp_serde::from_slice::<Patch>(&bytes.unwrap()).unwrap(), patch);
        }
        let of_twin = rmp_serde::from_slice::<Patch>(&rmp_serde::to_vec(&twin).unwrap());
        assert_eq!(of_twin.is_ok_and(|read| read == patch), patch.nick.is_none());
    }
}

#[test]
fn the_stored_bytes_are_fixed() {
    let patch = reshape!(Patch { age: 3, id: 1, nick: None, .. });
    assert_eq!(bincode::serialize(&patch).unwrap(), [1, 3, 1, 0, 1, 0]);
    assert_eq!(rmp_serde::to_vec(&patch).unwrap(), [0x95, 3, 1, 0xc0, 0x91, 0xc0, 0xc0]);
}
