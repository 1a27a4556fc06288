//! Reading a patch from JSON, applying a nested one, and patches as values.

use crate::Case;
use serde::{Deserialize, Deserializer};
use std::hint::black_box;
use structx::{Record, assign_nested, extends, patch};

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

fn settings(pool: u32) -> Settings {
    Settings { database: Database { host: "host".into(), pool: pool as u8 }, name: "name".into() }
}

/// A layer in which the bits of `present` say what is there.
fn layer(present: u32) -> SettingsPatch {
    let has = |bits| present & bits != 0;
    let database = DatabasePatch { host: has(3).then(String::new), pool: has(12).then_some(1) };
    SettingsPatch { database: has(48).then_some(database), name: has(192).then(String::new) }
}

fn diffing(
    way: &'static str,
    work: fn((&'static Settings, &'static Settings)) -> SettingsPatch,
) -> Case {
    let values: &[Settings] = (0..4).map(|at| settings(at / 2)).collect::<Vec<_>>().leak();
    Case::calling("diff", way, |at| (&values[0], &values[at as usize % 4]), work)
}

fn diff_by_hand((old, new): (&Settings, &Settings)) -> SettingsPatch {
    let before = &old.database;
    let after = &new.database;
    let host = (before.host != after.host).then(|| after.host.clone());
    let pool = (before.pool != after.pool).then_some(after.pool);
    SettingsPatch {
        database: (host.is_some() || pool.is_some()).then_some(DatabasePatch { host, pool }),
        name: (old.name != new.name).then(|| new.name.clone()),
    }
}

fn emptiness(way: &'static str, work: fn(&'static SettingsPatch) -> bool) -> Case {
    let layers: &[SettingsPatch] = (0..256).map(layer).collect::<Vec<_>>().leak();
    Case::calling("is_empty", way, |at| &layers[at as usize % 256], work)
}

fn complete_by_hand(layer: SettingsPatch) -> Result<Settings, &'static &'static str> {
    let database = layer.database.ok_or(&"database")?;
    let host = database.host.ok_or(&"database.host")?;
    let pool = database.pool.ok_or(&"database.pool")?;
    Ok(Settings { database: Database { host, pool }, name: layer.name.ok_or(&"name")? })
}

fn merging(way: &'static str, work: fn((SettingsPatch, SettingsPatch)) -> SettingsPatch) -> Case {
    Case::calling("merge patches", way, |at| (layer(at), layer(at * 7)), work)
}

fn merge_by_hand((mut first, second): (SettingsPatch, SettingsPatch)) -> SettingsPatch {
    match (&mut first.database, second.database) {
        (Some(earlier), Some(later)) => {
            if later.host.is_some() {
                earlier.host = later.host;
            }
            if later.pool.is_some() {
                earlier.pool = later.pool;
            }
        }
        (earlier, later @ Some(_)) => *earlier = later,
        (_, None) => {}
    }
    if second.name.is_some() {
        first.name = second.name;
    }
    first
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
        diffing("by hand", diff_by_hand),
        diffing("patch::diff", |(old, new)| patch::diff(old, new)),
        emptiness("by hand", |layer| layer.database.is_none() && layer.name.is_none()),
        emptiness("patch::is_empty", patch::is_empty),
        Case::calling("complete", "by hand", layer, complete_by_hand),
        Case::calling("complete", "patch::complete", layer, patch::complete::<Settings, _, _>),
        merging("by hand", merge_by_hand),
        merging("assign_nested", |(mut first, second)| {
            assign_nested(&mut first, second);
            first
        }),
    ]
}
