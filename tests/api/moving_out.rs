//! Written values move out of a base that is a variable, as in native update syntax.

use crate::drops::{Log, Tracked};
use std::fmt::Debug;
use std::ops::Deref;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use structx::*;

#[derive(Record, Clone, Debug, PartialEq)]
struct Row {
    id: u32,
    email: String,
    name: String,
    bio: Option<String>,
}

#[derive(Record, Debug, PartialEq)]
struct User {
    id: u64,
    email: Box<str>,
    title: String,
    bio: Option<String>,
}

fn row() -> Row {
    Row { id: 1, email: "e".into(), name: "n".into(), bio: Some("b".into()) }
}

fn user(title: &str) -> User {
    User { id: 1, email: "e".into(), title: title.into(), bio: Some("b".into()) }
}

impl Row {
    fn into_user(self) -> User {
        reshape!(User { id: self.id.into(), email: self.email.into(), title: self.name, ..self })
    }

    fn swapped(self) -> Self {
        structx! { name: self.email, email: { self.name + "!" }, ..self }
    }
}

#[test]
fn a_reshape_moves_out_of_a_variable_and_of_self() {
    let old = row();
    let new = reshape!(User { id: old.id.into(), email: old.email.into(), title: old.name, ..old });
    assert_eq!([new, row().into_user()], [user("n"), user("n")]);
}

#[test]
fn an_update_moves_out_and_still_coerces() {
    assert_eq!(row().swapped(), Row { name: "e".into(), email: "n!".into(), ..row() });
    let old: Structx! { text: String, shown: Option<Box<dyn Debug>> } =
        structx! { text: "t".into(), shown: None };
    let new = structx! { shown: Some(Box::new(old.text)), text: String::new(), ..old };
    assert_eq!(format!("{:?}", new.shown), r#"Some("t")"#);
}

#[test]
fn the_whole_base_can_be_read_before_and_its_fields_after() {
    let describe = |row: &Row| format!("{}{}", row.id, row.name);
    let old = row();
    let new = reshape!(User {
        title: describe(&old),
        email: old.email.into(),
        id: old.bio.iter().map(|bio| bio.len() as u64).sum(),
        ..old
    });
    assert_eq!(new, user("1n"));
}

#[test]
fn the_target_may_be_an_alias_or_have_options_and_there_may_be_more_bases() {
    #[derive(Record, Debug, PartialEq)]
    struct Renaming {
        #[record(from = email)]
        address: String,
        label: String,
        rank: u8,
    }
    type Titled = Structx! { ..Row - { name }, title: String };
    let (old, extra) = (row(), structx! { rank: 2, prefix: "p".to_string() });
    let new = reshape!(Renaming { label: extra.prefix + &old.email + &old.name, ..old, ..extra });
    assert_eq!(new, Renaming { address: "e".into(), label: "pen".into(), rank: 2 });
    let old = row();
    assert_eq!(reshape!(Titled { title: old.name, ..old }).title, "n");
}

#[derive(Record)]
struct Source<'a> {
    moved: Tracked<'a>,
    kept: Tracked<'a>,
    left: Tracked<'a>,
    count: u8,
}

#[derive(Record)]
struct Target<'a> {
    written: Tracked<'a>,
    kept: Tracked<'a>,
}

fn source(log: &Log) -> Source<'_> {
    Source { moved: log.track("moved"), kept: log.track("kept"), left: log.track("left"), count: 1 }
}

#[test]
fn what_is_left_is_dropped_with_the_call() {
    let log = Log::default();
    let base = source(&log);
    let target = reshape!(Target { written: base.moved, ..base });
    assert_eq!((log.dropped(), target.written.0), (vec!["left"], "moved"));
    let base = source(&log);
    let _updated =
        structx! { left: base.moved, moved: log.track("new"), count: base.count, ..base };
    assert_eq!(log.dropped(), ["left"]);
}

#[test]
fn each_value_is_dropped_once_on_a_panic() {
    let log = Log::default();
    let fail = |_| resume_unwind(Box::new(()));
    let reshaping = || {
        let base = source(&log);
        reshape!(Target { written: fail(base.moved), ..base })
    };
    assert!(catch_unwind(AssertUnwindSafe(reshaping)).is_err());
    assert_eq!(log.dropped(), ["kept", "left", "moved"]);
}

#[test]
fn a_copied_base_stays_usable_and_can_be_borrowed_from() {
    let point = structx! { x: 1, y: 2 };
    let lent: Structx! { x: u8, first: &u8 } = reshape!(_ { first: &point.x, ..point });
    let moved = structx! { x: point.y, ..point };
    assert_eq!((lent.first, moved.x, point.x), (&1, 2, 1));
}

#[test]
fn a_value_may_copy_a_field_that_the_base_does_not_offer() {
    struct Inner {
        depth: u8,
    }
    #[derive(Record)]
    struct Outer {
        name: String,
        #[record(skip)]
        inner: Inner,
    }
    impl Deref for Outer {
        type Target = Inner;
        fn deref(&self) -> &Inner {
            &self.inner
        }
    }
    type Flat = Structx! { name: String, first: u8, second: u8 };
    let outer = Outer { name: "n".into(), inner: Inner { depth: 3 } };
    let flat = reshape!(Flat { first: outer.inner.depth, second: outer.depth, ..outer });
    assert_eq!(flat, structx! { name: "n".to_string(), first: 3, second: 3 });
}

#[test]
fn a_macros_variable_of_the_same_name_is_another() {
    macro_rules! retitled {
        ($title:expr) => {{
            let old = row();
            reshape!(User { title: $title, id: 1, email: old.email.into(), ..old })
        }};
    }
    let old = structx! { name: "outer".to_string() };
    assert_eq!(retitled!(old.name), user("outer"));
}

#[test]
fn a_field_moves_although_an_unrelated_struct_hides_one_of_its_name() {
    #[derive(Record)]
    struct Vault {
        #[record(skip)]
        passphrase: String,
        door: u8,
    }
    type Stored = Structx! { digest: String, owner: u8 };
    let form = structx! { passphrase: "p".to_string(), owner: 1 };
    let stored = reshape!(Stored { digest: form.passphrase, ..form });

    let vault = Vault { passphrase: stored.digest, door: 2 };
    type Opened = Structx! { door: u8, length: usize };
    assert_eq!(reshape!(Opened { length: vault.passphrase.len(), ..vault }).length, 1);
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Tickets(u32);

impl Tickets {
    const fn draw(&mut self) -> u32 {
        self.0 += 1;
        self.0
    }
}

#[derive(Record, Clone, Copy, Debug, PartialEq)]
struct Desk {
    tickets: Tickets,
    serving: u32,
}

impl Desk {
    const fn twice(mut self) -> [Self; 2] {
        [
            structx! { serving: self.tickets.draw(), ..self },
            structx! { serving: self.tickets.draw(), ..self },
        ]
    }
}

#[test]
#[deny(warnings)]
fn a_value_mutates_a_copy_base_in_place() {
    const TWICE: [Desk; 2] = Desk { tickets: Tickets(0), serving: 0 }.twice();
    assert_eq!(TWICE.map(|desk| desk.serving), [1, 2]);
}

#[test]
fn a_value_mutates_a_copy_field_of_a_base_that_is_not_copy() {
    type Called = Structx! { number: u32, tickets: Tickets };
    let desk = structx! { name: String::new(), spare: Tickets(7), tickets: Tickets(0) };
    let called = reshape!(Called { number: desk.spare.draw() + desk.tickets.draw(), ..desk });
    assert_eq!(called, structx! { number: 9, tickets: Tickets(1) });
}

#[test]
fn a_call_that_only_reads_a_mut_copy_base_shares_it() {
    type Shown<'a> = Structx! { first: &'a u8, serving: u32 };
    let mut desk = structx! { queue: [4_u8, 5], serving: 1_u32 };
    desk.serving += 1;
    let at_least = |least| structx! { serving: desk.serving.max(least), ..desk };
    let shown = reshape!(Shown { first: desk.queue.last().unwrap(), ..desk });
    assert_eq!((at_least(3).serving, at_least(0).serving, shown.first), (3, 2, &5));
}

#[test]
#[deny(warnings)]
fn a_call_that_may_mutate_keeps_temporaries_closures_and_inference() {
    type Shown<'a> = Structx! { email: String, name: &'a str };
    let old = row();
    assert_eq!(reshape!(Shown { email: old.email, name: &old.name.repeat(2), ..old }).name, "nn");

    type Lazy<I> = Structx! { id: u32, letters: I };
    let old = row();
    let lazy = reshape!(Lazy { letters: old.bio.map(|bio| move || bio.len()), ..old });
    assert_eq!(lazy.letters.map(|len| len()), Some(1));

    let old = structx! { bio: None, id: 1 };
    assert_eq!(structx! { bio: old.bio.or(row().bio), ..old }.bio.as_deref(), Some("b"));
}

#[test]
fn one_base_may_be_a_field_of_another() {
    type Address = Structx! { city: String, zip: u8 };
    type Flat = Structx! { city: String, name: String, title: String };
    #[derive(Record, Clone)]
    struct Shop {
        name: String,
        title: String,
        address: Address,
    }
    impl Shop {
        fn flat(self) -> Flat {
            reshape!(Flat { title: self.title + "", ..self, ..self.address })
        }
    }
    let shop = Shop {
        name: "n".into(),
        title: "t".into(),
        address: structx! { city: "c".into(), zip: 1 },
    };
    let (named, inferred) = (shop.clone(), shop.clone());
    let all = [
        reshape!(Flat { ..named.address, ..named }),
        reshape!(_ { ..inferred, ..inferred.address }),
    ];
    assert_eq!(all, [shop.clone().flat(), shop.flat()]);

    let pin = structx! { at: structx! { x: 1_u8 } };
    let both: Structx! { at: _, x: u8 } = reshape!(_ { ..pin.at, ..pin });
    assert_eq!((both.at.x, both.x), (1, 1));
}

#[test]
fn a_type_that_is_inferred_later_need_not_be_copy() {
    let mut first = structx! { error: None, tries: 0_u32 };
    first.tries += 1;
    let mut second = structx! { error: first.error.or(None), ..first };
    second.error.get_or_insert(String::from("late"));
    assert_eq!((second.error.as_deref(), second.tries), (Some("late"), 1));

    let mut state = structx! { error: None, tries: 0_u32 };
    state = structx! { tries: state.tries.max(1), ..state };
    state = structx! { error: state.error.or(Some(String::from("e"))), ..state };
    assert_eq!((state.tries, state.error.as_deref()), (1, Some("e")));
}

#[test]
fn one_base_may_be_computed_from_another() {
    type Shop = Structx! { rank: usize, name: String, id: u32 };
    let ranked = |name: &str, id: u32| structx! { rank: name.len() + id as usize };
    let old = row();
    let shop: Shop = reshape!(_ { ..ranked(&old.name, old.id), ..old });
    assert_eq!(shop, structx! { rank: 2, name: "n".to_string(), id: 1 });

    let old = structx! { name: "n".to_string(), id: 1, queue: vec![structx! { rank: 7 }] };
    assert_eq!(reshape!(Shop { ..old.queue.remove(0), ..old }).rank, 7);
}

#[test]
fn a_value_is_expanded_once() {
    macro_rules! numbered {
        () => {{
            #[allow(non_local_definitions)]
            impl Unique for u8 {}
            <u8 as Unique>::NUMBER
        }};
    }
    trait Unique {
        const NUMBER: u32 = 4;
    }
    let mut desk = Desk { tickets: Tickets(0), serving: 0 };
    assert_eq!(structx! { serving: desk.tickets.draw() + numbered!(), ..desk }.serving, 5);
}
