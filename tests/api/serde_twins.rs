//! Records beside derived structs with the same fields, on seeded input.

use fastrand::Rng;
use serde::de::DeserializeOwned;
use serde::de::value::{Error as ValueError, MapDeserializer};
use serde::{Deserialize, Serialize};
use structx::{Record, structx};

/// Named as serde knows every record, so that even error messages agree.
#[derive(Record, Serialize, Deserialize, Clone, Debug, PartialEq)]
struct Structx {
    a: u8,
    b: Option<i32>,
    c: String,
    d: bool,
    e: Option<String>,
    f: i64,
    g: char,
    größe: u16,
    r#type: Option<u64>,
}

type Twin = structx::Structx! { ..Structx };

const ROUNDS: u64 = 500;
const KEYS: [&str; 11] = ["a", "b", "c", "d", "e", "f", "g", "größe", "type", "r#type", "other"];

fn sample(rng: &mut Rng) -> (Structx, Twin) {
    let mut text = || {
        (0..rng.usize(1..6))
            .map(|_| rng.choice("a,\"\n é\\".chars().collect::<Vec<_>>()).unwrap())
            .collect()
    };
    let (c, e): (String, String) = (text(), text());
    let derived = Structx {
        a: rng.u8(..),
        b: rng.bool().then(|| rng.i32(..)),
        c,
        d: rng.bool(),
        e: rng.bool().then_some(e),
        f: rng.i64(..),
        g: rng.alphabetic(),
        größe: rng.u16(..),
        r#type: rng.bool().then(|| rng.u64(..)),
    };
    (derived.clone(), derived.reshape())
}

/// Both succeed with equal fields, or both fail with one message. Returns whether they succeeded.
#[track_caller]
fn assert_agree<E: ToString>(derived: Result<Structx, E>, record: Result<Twin, E>) -> bool {
    let derived = derived.map(Record::reshape).map_err(|error| error.to_string());
    assert_eq!(derived, record.map_err(|error| error.to_string()));
    derived.is_ok()
}

#[test]
fn the_stored_form_has_its_keys_in_name_order() {
    let record = structx! { r#type: 1, größe: 2, _x: 3, Upper: 4, u8: 5, T0: 6, r#gen: 7_u8 };
    let json = r#"{"T0":6,"Upper":4,"_x":3,"gen":7,"größe":2,"type":1,"u8":5}"#;
    assert_eq!(serde_json::to_string(&record).unwrap(), json);
    assert_eq!(bincode::serialize(&structx! { b: 2_u8, a: 1_u8 }).unwrap(), [1, 2]);
    assert_eq!(serde_json::to_string(&structx! {}).unwrap(), "{}");
}

#[test]
fn json_with_missing_unknown_duplicate_and_mistyped_keys_reads_alike() {
    let mut successes = 0;
    for seed in 0..ROUNDS {
        let rng = &mut Rng::with_seed(seed);
        let (derived, record) = sample(rng);
        assert_eq!(
            serde_json::to_string(&derived).unwrap(),
            serde_json::to_string(&record).unwrap()
        );
        let object = serde_json::to_value(&record).unwrap();
        let mut pairs: Vec<(&str, String)> =
            KEYS[..9].iter().map(|key| (*key, object[key].to_string())).collect();
        for _ in 0..rng.usize(..3) {
            let at = rng.usize(..pairs.len());
            match rng.u8(..3) {
                0 => drop(pairs.remove(at)),
                1 => pairs.push((rng.choice(KEYS).unwrap(), "null".into())),
                _ => pairs[at].1 = "[{}]".into(),
            }
        }
        let parts: Vec<String> = match rng.u8(..4) {
            0 => pairs.into_iter().map(|(_, value)| value).collect(),
            _ => {
                rng.shuffle(&mut pairs);
                pairs.iter().map(|(key, value)| format!("\"{key}\":{value}")).collect()
            }
        };
        let is_map = parts[0].contains("\":");
        let json = if is_map {
            format!("{{{}}}", parts.join(","))
        } else {
            format!("[{}]", parts.join(","))
        };
        successes +=
            u64::from(assert_agree(serde_json::from_str(&json), serde_json::from_str(&json)));
    }
    assert!((ROUNDS / 5..ROUNDS * 4 / 5).contains(&successes), "{successes} is a lopsided sample");
}

#[test]
fn csv_reads_and_writes_alike_with_and_without_headers() {
    fn write(row: &impl Serialize, has_headers: bool) -> Vec<u8> {
        let mut writer = csv::WriterBuilder::new().has_headers(has_headers).from_writer(Vec::new());
        writer.serialize(row).unwrap();
        writer.into_inner().unwrap()
    }
    fn read<T: DeserializeOwned>(text: &[u8], has_headers: bool) -> csv::Result<T> {
        csv::ReaderBuilder::new()
            .has_headers(has_headers)
            .from_reader(text)
            .deserialize()
            .next()
            .unwrap()
    }
    for seed in 0..ROUNDS {
        let ((derived, record), has_headers) = (sample(&mut Rng::with_seed(seed)), seed % 2 == 0);
        let text = write(&record, has_headers);
        assert_eq!(text, write(&derived, has_headers));
        assert!(assert_agree(read(&text, has_headers), read(&text, has_headers)));
    }
}

#[test]
fn a_binary_format_reads_and_writes_alike_also_when_cut_short() {
    for seed in 0..ROUNDS {
        let rng = &mut Rng::with_seed(seed);
        let (derived, record) = sample(rng);
        let bytes = bincode::serialize(&record).unwrap();
        assert_eq!(bytes, bincode::serialize(&derived).unwrap());
        assert!(assert_agree(bincode::deserialize(&bytes), bincode::deserialize(&bytes)));
        let start = &bytes[..rng.usize(..bytes.len())];
        assert!(!assert_agree(bincode::deserialize(start), bincode::deserialize(start)));
    }
}

#[test]
fn keys_may_be_positions() {
    let pairs =
        MapDeserializer::<_, ValueError>::new([(1_u64, 20_u8), (7, 0), (0, 10)].into_iter());
    assert_eq!(Deserialize::deserialize(pairs), Ok(structx! { a: 10_u8, b: 20_u8 }));
}

#[test]
fn borrowed_data_and_flatten_work() {
    #[derive(Serialize, Deserialize)]
    struct Outer<'a> {
        id: u8,
        #[serde(flatten, borrow)]
        rest: structx::Structx! { a: &'a str, b: Option<u8> },
    }
    let json = r#"{"a":"text","id":1}"#;
    let outer: Outer<'_> = serde_json::from_str(json).unwrap();
    assert!(json.as_bytes().as_ptr_range().contains(&outer.rest.a.as_ptr()));
    assert_eq!(serde_json::to_string(&outer).unwrap(), r#"{"id":1,"a":"text","b":null}"#);
}

/// An `extern "C"` function could not return this field where AVX is off.
#[cfg(target_arch = "x86_64")]
#[test]
fn a_field_that_holds_a_wide_vector_is_read() {
    #[derive(Deserialize)]
    struct Lanes {
        count: u8,
        #[serde(skip)]
        vector: Option<std::arch::x86_64::__m256>,
    }

    let text = r#"{"weights": {"count": 8}}"#;
    let record: structx::Structx! { weights: Lanes } = serde_json::from_str(text).unwrap();
    assert!(record.weights.count == 8 && record.weights.vector.is_none());
}
