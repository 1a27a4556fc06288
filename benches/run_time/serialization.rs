//! Writing and reading 100 values of five fields.

use crate::Case;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::hint::black_box;
use structx::{Record, Structx};

#[derive(Record, Clone, Serialize, Deserialize)]
struct Derived {
    active: bool,
    id: u64,
    name: String,
    parent: Option<u32>,
    score: i32,
}

pub fn cases() -> Vec<Case> {
    let one =
        Derived { active: true, id: 123_456, name: "gauge".into(), parent: Some(7), score: -40 };
    let record: Structx! { ..Derived } = one.clone().reshape();
    let pairs = jobs("derived", vec![one; 100]).into_iter().zip(jobs("record", vec![record; 100]));
    pairs.flat_map(<[Case; 2]>::from).collect()
}

fn jobs<T: Clone + Serialize + DeserializeOwned + 'static>(
    way: &'static str,
    values: Vec<T>,
) -> [Case; 4] {
    let json = serde_json::to_string(&values).unwrap();
    let binary = bincode::serialize(&values).unwrap();
    let copy = values.clone();
    [
        Case::new("write JSON", way, move || {
            drop(black_box(serde_json::to_string(black_box(&values))))
        }),
        Case::new("read JSON", way, move || {
            drop(black_box(serde_json::from_str::<Vec<T>>(black_box(&json))))
        }),
        Case::new("write bincode", way, move || {
            drop(black_box(bincode::serialize(black_box(&copy))))
        }),
        Case::new("read bincode", way, move || {
            drop(black_box(bincode::deserialize::<Vec<T>>(black_box(&binary))))
        }),
    ]
}
