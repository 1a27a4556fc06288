//! What format version 1 wrote still reads whole. Each line of `version_1.txt` has a sample's name, a format, and
//! the bytes that commit a1a3ee8 wrote for it.

use crate::formats::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt::Debug;
use structx::*;

const WITH_KEYS: &[Format] = &[Json, Yaml, Ron, Toml, MessagePack, Cbor];
const WITH_NULL: &[Format] = &[Json, Yaml, Bincode, Postcard, MessagePack, MessagePackArrays, Cbor];

#[track_caller]
fn reads<T: Serialize + DeserializeOwned + PartialEq + Debug>(
    name: &str,
    formats: &[Format],
    value: T,
) {
    for format in formats {
        let start = format!("{name} {format:?} ");
        let hex = include_str!("version_1.txt")
            .lines()
            .find_map(|line| line.strip_prefix(&start))
            .expect(&start);
        let bytes: Vec<u8> = (0..hex.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
            .collect();
        assert_eq!(format.read::<T>(&bytes).as_ref(), Some(&value), "{start}");
    }
}

#[derive(Record, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Contact {
    full_name: String,
    nick: Option<String>,
}

#[test]
fn records_and_unions() {
    type Draft = Structx! { age?: u8, r#type: u8, name?: String, nick?: Option<String> };
    reads("absent", &[WITH_KEYS, WITH_NULL].concat(), reshape!(Draft { r#type: 1, .. }));
    reads("cleared", WITH_NULL, reshape!(Draft { r#type: 1, nick: None, .. }));
    let set = reshape!(Draft { age: 3, r#type: 1, name: String::new(), nick: Some("null".into()) });
    reads("set", &[WITH_KEYS, WITH_NULL].concat(), set);
    reads(
        "list",
        WITH_NULL,
        vec![reshape!(Draft { r#type: 1, .. }), reshape!(Draft { age: 2, r#type: 2, .. })],
    );

    type Event = Enumx! { Moved { x: u8, y: u8 }, Closed, Key(char) };
    reads("union", WITH_NULL, vec![Event::Moved { x: 1, y: 2 }, Event::Closed, Event::Key('k')]);
}

#[test]
fn patches_and_extended_structs() {
    #[extends(patch(Contact))]
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Change {
        note: Option<String>,
    }
    reads("empty-patch", WITH_KEYS, Change { full_name: None, nick: None, note: None });
    reads(
        "full-patch",
        WITH_KEYS,
        Change {
            full_name: Some("a".into()),
            nick: Some(Some("b".into())),
            note: Some("c".into()),
        },
    );
    reads(
        "clearing-patch",
        &[Json, Yaml, MessagePack, Cbor],
        Change { full_name: None, nick: Some(None), note: None },
    );

    #[extends(Contact, without(serde))]
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Ranked {
        rank: u8,
    }
    reads("extended", WITH_NULL, Ranked { full_name: "a".into(), nick: None, rank: 1 });
}
