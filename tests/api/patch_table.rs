//! Each kind of field, absent, cleared or set, in each format: a patch reads back as it was, or fails.

use crate::formats::*;
use fastrand::Rng;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::fmt::Debug;
use structx::*;

mod doubled {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub fn serialize<S: Serializer>(value: &Option<u8>, output: S) -> Result<S::Ok, S::Error> {
        value.map(|value| value * 2).serialize(output)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Option<u8>, D::Error> {
        Ok(Option::<u8>::deserialize(input)?.map(|value| value / 2))
    }
}

type Maybe = Option<u8>;

#[derive(Record, Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Place {
    city: u8,
    floor: Option<u8>,
}

#[derive(Record, Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Resident {
    inherited: Option<u8>,
    #[serde(with = "doubled")]
    with_function: Option<u8>,
    aliased: Maybe,
    own: Option<u8>,
    #[record(nested)]
    nested: Option<Place>,
}

#[derive(Record, Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Lead {
    #[record(nested)]
    #[serde(flatten)]
    flattened: Option<Place>,
}

#[extends(patch(Place))]
#[derive(Record, Clone, Debug, PartialEq, Serialize, Deserialize)]
struct PlacePatch {}

#[extends(patch(Resident - { own }))]
#[derive(Record, Clone, Debug, PartialEq, Serialize, Deserialize)]
struct ResidentPatch {
    own: Option<Maybe>,
    nested: Option<Option<PlacePatch>>,
}

#[extends(patch(Lead))]
#[derive(Record, Clone, Debug, PartialEq, Serialize, Deserialize)]
struct LeadPatch {
    flattened: Option<Option<PlacePatch>>,
}

/// Has serde read a patch from its buffer.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Message<T> {
    Edit { patch: T },
}

fn maybe<T>(rng: &mut Rng, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
    rng.bool().then(|| make(rng))
}

fn value(rng: &mut Rng) -> Option<u8> {
    maybe(rng, |rng| rng.u8(..2))
}

fn place(rng: &mut Rng) -> Place {
    Place { city: rng.u8(..2), floor: value(rng) }
}

fn profile(rng: &mut Rng) -> Resident {
    Resident {
        inherited: value(rng),
        with_function: value(rng),
        aliased: value(rng),
        own: value(rng),
        nested: maybe(rng, place),
    }
}

fn place_patch(rng: &mut Rng) -> PlacePatch {
    PlacePatch { city: value(rng), floor: maybe(rng, value) }
}

fn profile_patch(rng: &mut Rng) -> ResidentPatch {
    ResidentPatch {
        inherited: maybe(rng, value),
        with_function: maybe(rng, value),
        aliased: maybe(rng, value),
        own: maybe(rng, value),
        nested: maybe(rng, |rng| maybe(rng, place_patch)),
    }
}

fn seeds() -> impl Iterator<Item = Rng> {
    (0..500).map(Rng::with_seed)
}

/// Returns the formats in which it reads back, alone and in a message.
#[track_caller]
fn kept_by<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned>(
    formats: &[Format],
    patch: &T,
) -> Vec<Format> {
    let message = Message::Edit { patch: patch.clone() };
    let is_kept = |format: &Format| {
        let alone = round_trip(*format, patch);
        let buffered = round_trip(*format, &message);
        assert!(
            alone.as_ref().is_none_or(|read| read == patch),
            "{format:?}: {patch:?} became {alone:?}"
        );
        assert!(
            buffered.as_ref().is_none_or(|read| *read == message),
            "{format:?}: {patch:?} became {buffered:?}"
        );
        alone.is_some()
    };
    formats.iter().copied().filter(is_kept).collect()
}

const WITH_KEYS: [Format; 6] = [Json, Yaml, MessagePack, Cbor, Toml, Ron];

#[test]
fn a_derived_patch_reads_back_or_fails() {
    let mut in_toml = 0;
    for mut rng in seeds() {
        let formats = kept_by(&WITH_KEYS, &profile_patch(&mut rng));
        assert!(formats.starts_with(&[Json, Yaml, MessagePack, Cbor]), "{formats:?}");
        in_toml += usize::from(formats.contains(&Toml));
    }
    assert!(in_toml > 50);
}

#[test]
fn a_flattened_patch_reads_back_or_fails() {
    for mut rng in seeds() {
        let inner = |rng: &mut Rng| PlacePatch { city: Some(1), ..place_patch(rng) };
        let patch = LeadPatch { flattened: maybe(&mut rng, |rng| maybe(rng, inner)) };
        assert_eq!(kept_by(&WITH_KEYS, &patch).contains(&Json), patch.flattened != Some(None));
    }
    for text in [r#"{"city": "x"}"#, r#"{"city": null}"#] {
        assert!(serde_json::from_str::<LeadPatch>(text).is_err(), "{text}");
    }
}

#[test]
fn an_anonymous_patch_reads_back_or_fails() {
    let all = [&WITH_KEYS[..], &[MessagePackArrays, Bincode, Postcard]].concat();
    for mut rng in seeds() {
        let list = maybe(&mut rng, |rng| maybe(rng, |rng| vec![value(rng)]));
        let patch = structx! { aliased?: maybe(&mut rng, value), list?, plain?: value(&mut rng) };
        let formats = kept_by(&all, &patch);
        assert!(
            all.iter().all(|format| formats.contains(format) || matches!(format, Toml | Ron)),
            "{formats:?}"
        );
    }
}

#[test]
fn a_borrowed_field_reads_back_and_takes_no_null_for_text() {
    #[derive(Record, Serialize, Deserialize)]
    struct Notice<'a> {
        #[serde(borrow)]
        title: Cow<'a, str>,
        tag: Option<&'a str>,
    }
    #[extends(patch(Notice<'a>))]
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct NoticePatch<'a> {}

    for title in [None, Some(Cow::from("null"))] {
        for tag in [None, Some(None), Some(Some("t"))] {
            let patch = NoticePatch { title: title.clone(), tag };
            assert_eq!(
                serde_json::from_slice::<NoticePatch<'_>>(&Json.write(&patch).unwrap()).unwrap(),
                patch
            );
            assert_eq!(
                serde_yaml::from_slice::<NoticePatch<'_>>(&Yaml.write(&patch).unwrap()).unwrap(),
                patch
            );
            assert_eq!(
                rmp_serde::from_slice::<NoticePatch<'_>>(&MessagePack.write(&patch).unwrap())
                    .unwrap(),
                patch
            );
        }
    }
    assert!(serde_yaml::from_str::<NoticePatch<'_>>("title: null").is_err());
}

#[test]
fn a_diff_gives_the_new_value_and_a_merger_acts_as_its_parts() {
    for mut rng in seeds() {
        let old = profile(&mut rng);
        let new = profile(&mut rng);
        let mut replayed = old.clone();
        assign_nested(&mut replayed, patch::diff::<ResidentPatch, _, _>(&old, &new));
        assert_eq!(replayed, new);

        let mut in_turn = old.clone();
        let mut merger = reshape!(ResidentPatch { .. });
        for _ in 0..3 {
            let patch = profile_patch(&mut rng);
            assign_nested(&mut in_turn, patch.clone());
            assign_nested(&mut merger, patch);
        }
        let mut at_once = old;
        assign_nested(&mut at_once, merger);
        assert_eq!(at_once, in_turn);
    }
}

#[test]
fn a_whole_nested_record_takes_away_its_absent_fields() {
    type Login = Structx! { user?: u8 };
    #[derive(Record, Clone, Debug, PartialEq)]
    struct Proxy {
        port: u8,
        #[record(optional)]
        realm: Option<u8>,
        #[record(nested)]
        login: Login,
    }
    #[derive(Record, Clone, Debug, PartialEq)]
    struct Network {
        #[record(nested)]
        proxy: Proxy,
    }

    let network = |rng: &mut Rng| Network {
        proxy: Proxy { port: 1, realm: value(rng), login: structx! { user?: value(rng) } },
    };
    for mut rng in seeds() {
        let mut old = network(&mut rng);
        let new = network(&mut rng);
        let change: Structx! { ..?Network } = patch::diff(&old, &new);
        assign_nested(&mut old, change);
        assert_eq!(old, new);
    }
}

#[test]
fn anonymous_patches_keep_each_others_nested_changes() {
    type Layer = Structx! { indoors?: Structx! { ..?Place }, outdoors?: PlacePatch, rank?: u8 };
    let mut first = reshape!(Layer {
        indoors: reshape!(_ { city: 1, .. }),
        outdoors: reshape!(_ { city: 2, .. }),
        ..
    });
    let second = reshape!(Layer {
        indoors: reshape!(_ { floor: None, .. }),
        outdoors: reshape!(_ { .. }),
        rank: 3
    });
    assign_nested(&mut first, second);
    assert_eq!(
        serde_json::to_string(&first).unwrap(),
        r#"{"indoors":{"city":1,"floor":null},"outdoors":{"city":2},"rank":3}"#
    );
}

#[test]
fn completed_layers_equal_the_whole_that_serde_reads() {
    fn thirty() -> Option<u8> {
        Some(30)
    }
    #[derive(Record, Debug, PartialEq, Deserialize)]
    #[serde(default)]
    struct Client {
        #[serde(default = "thirty")]
        timeout: Option<u8>,
        #[serde(default)]
        retries: Option<u8>,
        #[record(nested)]
        office: Option<Place>,
    }
    impl Default for Client {
        fn default() -> Self {
            Self { timeout: None, retries: Some(1), office: Some(Place::default()) }
        }
    }
    #[extends(patch(Client))]
    #[derive(Record, Deserialize)]
    struct Layer {}

    for text in ["{}", r#"{"timeout": null, "office": null, "retries": 2}"#] {
        let completed: Client =
            patch::complete(serde_json::from_str::<Layer>(text).unwrap()).unwrap();
        assert_eq!(completed, serde_json::from_str(text).unwrap());
    }
}

#[test]
fn further_names_and_conditional_options_reach_the_patch() {
    #[derive(Record, Deserialize)]
    struct Theme {
        #[serde(rename(deserialize = "color", deserialize = "colour"))]
        tint: u8,
        size: u8,
        weight: u8,
    }
    #[extends(patch(Theme))]
    #[derive(Debug, PartialEq, Deserialize)]
    struct Change {
        #[cfg_attr(test, serde(rename = "points"))]
        size: Option<u8>,
        #[cfg_attr(not(test), serde(rename = "bold"))]
        weight: Option<u8>,
    }

    let read =
        serde_json::from_str::<Change>(r#"{"colour": 1, "points": 2, "weight": 3}"#).unwrap();
    assert_eq!(read, Change { tint: Some(1), size: Some(2), weight: Some(3) });
}

#[test]
fn a_struct_that_keeps_a_patchs_attributes_is_stored_as_it() {
    #[extends(patch(Place))]
    #[derive(Record, Serialize, Deserialize)]
    struct Annotated {
        note: Option<Option<u8>>,
    }
    #[extends(Annotated, keep(serde))]
    #[derive(Serialize, Deserialize)]
    struct Kept {}

    for text in ["{}", r#"{"floor":null,"note":null}"#] {
        assert_eq!(
            serde_json::to_string(&serde_json::from_str::<Kept>(text).unwrap()).unwrap(),
            text
        );
    }
}
