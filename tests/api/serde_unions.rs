//! A union beside the derived enum that the stored form describes.

use serde::{Deserialize, Serialize};
use structx::*;

type Event<'a> = Enumx! { Stop, Move { y: Option<u8>, r#type: u8 }, Say(&'a str), Pair(u8, u8) };

#[derive(Union, Serialize, Deserialize, Debug)]
#[serde(rename = "Enumx")]
enum Twin<'a> {
    Move { r#type: u8, y: Option<u8> },
    Pair(u8, u8),
    Say(&'a str),
    Stop,
}

const EVENTS: [Event<'_>; 4] =
    [Event::Stop, Event::Move { y: None, r#type: 1 }, Event::Say("s"), Event::Pair(3, 4)];

#[test]
fn it_is_written_as_its_twin_and_read_back() {
    for event in EVENTS {
        let twin = Twin::from(event);
        let (text, bytes, packed) = (
            serde_json::to_string(&twin).unwrap(),
            bincode::serialize(&twin).unwrap(),
            rmp_serde::to_vec(&twin).unwrap(),
        );
        assert_eq!(serde_json::to_string(&event).unwrap(), text);
        assert_eq!(
            (bincode::serialize(&event).unwrap(), rmp_serde::to_vec(&event).unwrap()),
            (bytes.clone(), packed.clone())
        );
        let read: [Event<'_>; 3] = [
            serde_json::from_str(&text).unwrap(),
            bincode::deserialize(&bytes).unwrap(),
            rmp_serde::from_slice(&packed).unwrap(),
        ];
        assert_eq!(read, [event; 3]);
    }
}

#[test]
fn bad_input_fails_as_it_does_for_its_twin() {
    for text in [
        r#""Stap""#,
        r#"{"Move":{}}"#,
        r#"{"Move":{"type":1,"type":1}}"#,
        r#"{"Pair":[1]}"#,
        r#"{"Move":3}"#,
        r#""Say""#,
        "7",
    ] {
        let expected = serde_json::from_str::<Twin<'_>>(text).unwrap_err().to_string();
        assert_eq!(
            serde_json::from_str::<Event<'_>>(text).unwrap_err().to_string(),
            expected.replace("Twin", "Enumx")
        );
    }
    assert!(bincode::deserialize::<Event<'_>>(&[4, 0, 0, 0]).is_err());
    assert_eq!(
        serde_json::from_str::<Event<'_>>(r#"{"Move":{"type":1,"other":0}}"#).unwrap(),
        EVENTS[1]
    );
}
