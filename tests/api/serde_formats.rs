//! The table in `docs/serde.md`: what each format makes of an optional field.

use crate::formats::*;
use serde::{Deserialize, Serialize};
use std::cell::Cell;
use structx::*;

type Patch<T> = Structx! { note?: T };
type Nullable = Patch<Option<String>>;

fn keep_clear_and_set() -> [Nullable; 3] {
    [None, Some(None), Some(Some("null".into()))].map(|note| structx! { note? })
}

#[test]
fn keep_clear_and_set_read_back_or_fail() {
    for format in [Json, Yaml, Ron, Toml, Bincode, Postcard, MessagePack, Cbor] {
        for patch in keep_clear_and_set() {
            let has_no_null = matches!((format, &patch.note), (Ron | Toml, Some(None)));
            assert_eq!(round_trip(format, &patch), (!has_no_null).then_some(patch), "{format:?}");
        }
    }
}

#[test]
fn a_newtype_around_an_option_is_told_from_an_absent_field() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Nick(Option<u8>);
    for format in [Json, Yaml, Bincode, Postcard, MessagePack, Cbor] {
        for note in [None, Some(Nick(None)), Some(Nick(Some(1)))] {
            let patch = structx! { note? };
            assert_eq!(round_trip(format, &patch), Some(patch), "{format:?}");
        }
    }
}

#[test]
fn behind_serdes_buffer_a_binary_format_is_refused_if_it_could_be_misread() {
    #[derive(Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Buffered {
        Edit { patch: Nullable },
    }
    #[derive(Serialize, Deserialize)]
    enum Plain {
        Edit { patch: Nullable },
    }
    for format in [Json, MessagePack, Cbor] {
        let patch = Nullable::default;
        let read = round_trip(format, &Buffered::Edit { patch: patch() });
        assert_eq!(
            read.map(|Buffered::Edit { patch }| patch.note),
            (format == Json).then_some(None)
        );
        let Plain::Edit { patch: read } =
            round_trip(format, &Plain::Edit { patch: patch() }).unwrap();
        assert_eq!(read.note, None, "{format:?}");
    }
}

#[test]
fn a_present_unit_or_null_is_absent_where_the_format_has_one_nil() {
    for (format, is_kept) in [(Json, true), (MessagePack, false), (Cbor, false)] {
        let unit = round_trip(format, &structx! { note?: Some(()) }).unwrap();
        let null = round_trip(format, &structx! { note?: Some(serde_json::Value::Null) }).unwrap();
        assert_eq!([unit.note.is_some(), null.note.is_some()], [is_kept; 2], "{format:?}");
        let way_round: Patch<Option<serde_json::Value>> = structx! { note?: Some(None) };
        assert_eq!(round_trip(format, &way_round), Some(way_round), "{format:?}");
    }
}

#[test]
fn xml_has_no_null_and_no_empty_list() {
    let [keep, clear, set] = keep_clear_and_set();
    assert_eq!([round_trip(Xml, &keep), round_trip(Xml, &set)], [Some(keep), Some(set)]);
    assert_eq!(round_trip(Xml, &clear).unwrap().note, Some(Some(String::new())));
    assert_eq!(round_trip(Xml, &structx! { note?: Some(Vec::<u8>::new()) }).unwrap().note, None);
}

#[test]
fn yamls_null_is_no_text() {
    for text in ["note: null", "note: ~", "note:"] {
        assert!(serde_yaml::from_str::<Patch<String>>(text).is_err(), "{text}");
        assert_eq!(serde_yaml::from_str::<Nullable>(text).unwrap().note, Some(None));
    }
    assert_eq!(
        serde_yaml::from_str::<Patch<String>>("note: 'null'").unwrap().note.unwrap(),
        "null"
    );
    assert_eq!(serde_yaml::from_str::<Patch<()>>("note: null").unwrap().note, Some(()));
}

#[tokio::test]
async fn csv_is_refused_by_its_serializer_and_not_by_its_writer() {
    mod csv {
        pub struct Output;

        impl std::io::Write for Output {
            fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
                Ok(bytes.len())
            }

            fn flush(&mut self) -> std::io::Result<()> {
                Ok(())
            }
        }
    }
    let row = structx! { id: 1, note?: None::<u8> };
    assert!(serde_json::to_writer(csv::Output, &row).is_ok());
    assert!(serde_yaml::to_writer(csv::Output, &row).is_ok());
    let error =
        csv_async::AsyncSerializer::from_writer(Vec::new()).serialize(row).await.unwrap_err();
    assert!(error.to_string().contains("absent field `note`"), "{error}");
}

#[test]
fn erased_serde_hides_csv() {
    let rows = [
        structx! { email?: Some("e"), phone?: None },
        structx! { email?: None, phone?: Some("5") },
    ];
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in &rows {
        writer.serialize(row as &dyn erased_serde::Serialize).unwrap();
    }
    assert_eq!(writer.into_inner().unwrap(), b"email\ne\n5\n");
}

#[test]
fn a_value_is_serialized_once() {
    struct Counted(Cell<u8>);
    impl Serialize for Counted {
        fn serialize<S: serde::Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
            output.serialize_u8(self.0.replace(self.0.get() + 1))
        }
    }
    let patch = || structx! { note?: Some(Counted(Cell::new(0))) };
    assert_eq!(serde_json::to_string(&patch()).unwrap(), r#"{"note":0}"#);
    assert_eq!(postcard::to_allocvec(&patch()).unwrap(), [1, 0]);
}
