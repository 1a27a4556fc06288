//! Reading a patch from JSON, and applying a nested one.

use crate::Case;
use serde::{Deserialize, Deserializer};
use std::hint::black_box;
use structx::{Record, assign_nested, extends};

#[derive(Record, Default)]
struct Database {
    host: String,
    pool: u8,
}

#[derive(Record, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Limits {
    max_size: u32,
    nick_name: Option<u8>,
}

#[extends(patch(Limits))]
#[derive(Deserialize)]
struct LimitsPatch {}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct WrittenPatch {
    #[serde(default, deserialize_with = "present")]
    max_size: Option<u32>,
    #[serde(default, deserialize_with = "present")]
    nick_name: Option<Option<u8>>,
}

fn present<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    input: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(input).map(Some)
}

#[derive(Record, Default)]
struct Settings {
    #[record(nested)]
    database: Database,
    name: String,
}

#[extends(patch(Database))]
#[derive(Record)]
struct DatabasePatch {}

#[extends(patch(Settings))]
#[derive(Record)]
struct SettingsPatch {
    database: Option<DatabasePatch>,
}

type Read = (Option<u32>, Option<Option<u8>>);

fn reading(way: &'static str, work: fn(&'static str) -> Read) -> Case {
    Case::calling("read a patch", way, |_| r#"{"maxSize":9,"nickName":null}"#, work)
}

fn nesting(way: &'static str, work: fn(&mut Settings, SettingsPatch)) -> Case {
    let mut settings = Settings::default();
    Case::new("assign_nested", way, move || {
        for pool in (0..250).cycle().take(1000) {
            let database = Some(DatabasePatch { host: None, pool: Some(pool) });
            black_box(work)(&mut settings, SettingsPatch { database, name: Some(String::new()) });
        }
    })
}

pub fn cases() -> Vec<Case> {
    vec![
        reading("by hand", |text| {
            serde_json::from_str(text).map(|it: WrittenPatch| (it.max_size, it.nick_name)).unwrap()
        }),
        reading("patch(…)", |text| {
            serde_json::from_str(text).map(|it: LimitsPatch| (it.max_size, it.nick_name)).unwrap()
        }),
        nesting("by hand", |settings, patch| {
            if let Some(database) = patch.database {
                if let Some(host) = database.host {
                    settings.database.host = host;
                }
                if let Some(pool) = database.pool {
                    settings.database.pool = pool;
                }
            }
            if let Some(name) = patch.name {
                settings.name = name;
            }
        }),
        nesting("assign_nested", assign_nested),
    ]
}
