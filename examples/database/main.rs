//! Stores records in SQLite. `sql.rs` has the statements, which know no table and no struct.

mod sql;

use rusqlite::{Connection, Result};
use structx::*;

registry!();

#[derive(Record, Debug, PartialEq)]
struct Meeting {
    id: i64,
    title: String,
    r#where: Option<String>,
    seats: u32,
}

type NewMeeting = Structx! { ..Meeting - { id } };
type Change = Structx! { ..?Meeting - { id } };

fn open() -> Result<Connection> {
    let database = Connection::open_in_memory()?;
    database.execute_batch(
        "CREATE TABLE meetings (id INTEGER PRIMARY KEY, title TEXT NOT NULL, `where` TEXT, seats INTEGER DEFAULT 2)",
    )?;
    Ok(database)
}

fn main() -> Result<()> {
    let database = open()?;
    let new = NewMeeting { title: "Planning".into(), r#where: None, seats: 8 };
    let id = sql::insert(&database, "meetings", &new)?;

    let change = reshape!(Change { r#where: Some("Room 4".into()), .. });
    sql::update(&database, "meetings", &structx! { id }, &change)?;

    for meeting in sql::select::<Meeting>(&database, "meetings", &structx! {})? {
        println!("{meeting:?}");
    }
    Ok(())
}

#[test]
fn a_patch_writes_only_its_columns_and_values_stay_text() -> Result<()> {
    let database = open()?;
    let title = r#"Bob's "plan"'); DROP TABLE meetings; --"#;
    let first = sql::insert(&database, "meetings", &structx! { title, r#where: "the 'attic'" })?;
    let second = sql::insert(
        &database,
        "meetings",
        &structx! { title: "Review", r#where: "hall", seats: 5 },
    )?;

    let apply =
        |id: i64, change: Change| sql::update(&database, "meetings", &structx! { id }, &change);
    assert_eq!(apply(first, reshape!(Change { seats: 9, .. }))?, 1);
    assert_eq!(apply(second, reshape!(Change { r#where: None, .. }))?, 1);
    assert_eq!(apply(second, Change::default())?, 0);

    let expected = [
        Meeting { id: first, title: title.into(), r#where: Some("the 'attic'".into()), seats: 9 },
        Meeting { id: second, title: "Review".into(), r#where: None, seats: 5 },
    ];
    assert_eq!(sql::select::<Meeting>(&database, "meetings", &structx! {})?, expected);

    let nowhere = structx! { r#where: None::<&str> };
    assert_eq!(
        sql::select::<Structx! { seats: u32 }>(&database, "meetings", &nowhere)?,
        [structx! { seats: 5 }]
    );
    assert!(sql::select::<Structx! { missing: String }>(&database, "meetings", &nowhere).is_err());
    Ok(())
}
