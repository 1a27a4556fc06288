use crate::drops::{Log, Tracked};
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};
use structx::{FromRecord, Record, Structx, reshape, structx};

#[derive(Record, Debug, PartialEq)]
struct Wire {
    a: u8,
    b: String,
}

#[derive(Record, Debug, PartialEq)]
struct Generic<T> {
    b: T,
    a: u8,
}

fn wire() -> Wire {
    Wire { a: 1, b: "b".into() }
}

impl Wire {
    fn cleared(self) -> Self {
        reshape!(Self { a: 0, ..self })
    }
}

#[test]
fn records_and_structs_convert_in_every_direction() {
    let generic: Generic<_> = wire().reshape();
    let anonymous: Structx! { a: _, b: _ } = generic.reshape();
    assert_eq!(structx! { a: 1 }, anonymous.clone().reshape());
    assert_eq!(Wire::from_record(anonymous), wire());
}

#[test]
fn the_target_is_named_generic_or_inferred() {
    assert_eq!(reshape!(Generic { b: 'b', ..wire().cleared() }), Generic { a: 0, b: 'b' });
    assert_eq!(reshape!(Generic<u64> { b: 2, ..wire() }).b.count_ones(), 1);
    assert_eq!(reshape!(self::Generic::<_> { ..wire() }).b, "b");
    assert_eq!(reshape!(Structx! { a: u8, c: () } { c: (), ..wire() }).a, 1);
    assert_eq!(wire(), reshape!(_ { a: 1, b: "b".into() }));
}

#[test]
fn written_values_are_coerced_to_the_inferred_target() {
    fn show(shown: Structx! { a: u8, b: &str, c: Vec<Box<dyn Debug>> }) -> String {
        format!("{shown:?}")
    }
    let shown = show(reshape!(_ { b: &String::from("x"), c: vec![Box::new(2)], ..wire() }));
    assert_eq!(shown, r#"structx! { a: 1, b: "x", c: [2] }"#);
}

#[test]
fn several_bases_merge_and_may_share_fields_that_are_written_or_not_needed() {
    let (first, second, third) =
        (structx! { a: 1, x: 0 }, structx! { b: 2, c: 0 }, structx! { c: 0, d: 4, x: 0 });
    let merged: Structx! { a: u8, b: u16, c: char, d: i64 } =
        reshape!(_ { c: 'c', ..first, ..second, ..third });
    assert_eq!(merged, structx! { a: 1, b: 2, c: 'c', d: 4 });
}

#[test]
fn bases_may_be_generic() {
    fn merge(left: Structx! { a: u8, .. }, right: Structx! { b: String, .. }) -> Wire {
        reshape!(Wire { ..left, ..right })
    }
    // Only the bounds count, so the fields that both arguments have are no conflict.
    assert_eq!(merge(wire(), structx! { a: 9, b: "c".to_string() }), Wire { a: 1, b: "c".into() });
}

#[test]
fn fields_run_as_written_and_then_the_bases() {
    let mut steps = 1..;
    let mut step = || steps.next().unwrap();
    let all: Structx! { a: u8, b: u8, c: u8, d: u8 } =
        reshape!(_ { d: step(), a: step(), ..structx! { c: step() }, ..structx! { b: step() } });
    assert_eq!(all, structx! { d: 1, a: 2, c: 3, b: 4 });
}

#[test]
fn each_value_is_dropped_exactly_once() {
    let log = Log::default();
    let base =
        structx! { a: log.track("replaced"), b: log.track("kept"), c: log.track("unneeded") };
    let target: Structx! { a: Tracked<'_>, b: Tracked<'_> } =
        reshape!(_ { a: log.track("written"), ..base });
    assert_eq!(log.dropped(), ["replaced", "unneeded"]);
    assert_eq!((target.a.0, target.b.0), ("written", "kept"));
    drop(target);
    assert_eq!(log.dropped(), ["kept", "written"]);
}

#[test]
fn each_value_is_dropped_exactly_once_when_an_expression_panics() {
    fn fail<T>() -> T {
        std::panic::resume_unwind(Box::new(()))
    }
    type Target<'a> = Structx! { a: Tracked<'a>, b: Tracked<'a>, c: Tracked<'a> };
    let log = Log::default();
    let in_field = || {
        let base = structx! { c: log.track("base") };
        reshape!(Target { a: log.track("written"), b: fail(), ..base })
    };
    let in_base = || {
        let base = structx! { c: log.track("base") };
        reshape!(Target { a: log.track("written"), ..base, ..fail::<Structx! { b: _ }>() })
    };
    assert!(catch_unwind(AssertUnwindSafe(in_field)).is_err());
    assert_eq!(log.dropped(), ["base", "written"]);
    assert!(catch_unwind(AssertUnwindSafe(in_base)).is_err());
    assert_eq!(log.dropped(), ["base", "written"]);
}

#[test]
fn each_value_is_dropped_exactly_once_when_a_destructor_panics() {
    struct Fuse;
    impl Drop for Fuse {
        fn drop(&mut self) {
            std::panic::resume_unwind(Box::new(()));
        }
    }
    let log = Log::default();
    let (first, second) = (
        structx! { a: log.track("a"), b: Fuse, c: log.track("c") },
        structx! { d: log.track("d") },
    );
    let merge = || reshape!(Structx! {} { ..first, ..second });
    assert!(catch_unwind(AssertUnwindSafe(merge)).is_err());
    assert_eq!(log.dropped(), ["a", "c", "d"]);
}

#[test]
fn a_future_that_awaits_in_a_field_stays_send() {
    async fn build() -> Wire {
        let first = reshape!(Wire { a: async { 2 }.await, ..wire() });
        structx! { a: async { 3 }.await, ..first }
    }
    fn size_if_send(future: impl Send) -> usize {
        size_of_val(&future)
    }
    assert!(size_if_send(build()) > 0);
}

// No open record asks for these names, so a trie finds them.
#[test]
fn names_whose_labels_have_the_same_digits_are_told_apart() {
    let mut record = structx! { command: 1, fewer: true, token: 't', apart: 2 };
    let structx! { token, apart } = record.view_mut();
    (*token, *apart) = ('u', 3);
    let structx! { command, fewer, token } = record.reshape();
    assert_eq!((command, fewer, token, record.apart), (1, true, 'u', 3));
}

#[test]
fn what_is_left_is_dropped_from_the_last_field_to_the_first_in_any_profile() {
    let log = Log::default();
    let t = |name| log.track(name);
    let first = structx! {
        a: t("a"), b: t("b"), c: t("c"), d: t("d"), e: t("e"), f: t("f"), g: t("g"), h: t("h"), i: t("i"),
    };
    let kept: Structx! { b: _, y: _ } =
        reshape!(_ { ..first, ..structx! { x: t("x"), y: t("y") } });
    assert_eq!(log.in_order(), ["x", "i", "h", "g", "f", "e", "d", "c", "a"]);
    assert_eq!([kept.b.0, kept.y.0], ["b", "y"]);
}
