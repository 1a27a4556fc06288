//! Moving out of a base, cloning some fields of a struct, and converting the records inside a `Vec`.

use crate::Case;
use frunk::LabelledGeneric;
use frunk::labelled::Transmogrifier;
use std::hint::black_box;
use structx::{Record, cloned, reshape};

#[derive(Record, LabelledGeneric, Clone, Default)]
struct User {
    id: u64,
    name: String,
    secret: String,
}

#[derive(Record, LabelledGeneric)]
struct Public {
    id: u64,
    name: String,
}

#[derive(Record, LabelledGeneric)]
struct Team {
    id: u64,
    members: Vec<User>,
}

#[derive(Record, LabelledGeneric)]
struct TeamView {
    id: u64,
    #[record(nested)]
    members: Vec<Public>,
}

fn moving(way: &'static str, work: fn(User) -> Public) -> Case {
    Case::calling("move out", way, |_| User::default(), work)
}

fn cloning(way: &'static str, work: fn(&User) -> Public) -> Case {
    let user = User { id: 1, name: "gauge".into(), secret: "dial".into() };
    Case::new("cloned", way, move || {
        for _ in 0..1000 {
            black_box(black_box(work)(&user));
        }
    })
}

fn nesting(way: &'static str, work: fn(Team) -> TeamView) -> Case {
    Case::calling("nested", way, |_| Team { id: 1, members: vec![User::default(); 8] }, work)
}

pub fn cases() -> Vec<Case> {
    vec![
        moving("by hand", |user| Public { name: user.secret, id: user.id }),
        moving("reshape!", |user| reshape!(Public { name: user.secret, ..user })),
        cloning("by hand", |user| Public { id: user.id, name: user.name.clone() }),
        cloning("cloned()", |user| cloned(user).reshape()),
        nesting("by hand", |team| {
            let members =
                team.members.into_iter().map(|user| Public { id: user.id, name: user.name });
            TeamView { id: team.id, members: members.collect() }
        }),
        nesting("reshape()", Record::reshape),
        nesting("frunk", Transmogrifier::transmogrify),
    ]
}
