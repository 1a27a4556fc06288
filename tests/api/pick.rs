use std::cell::RefCell;
use structx::{pick, structx};

#[derive(Clone, Default)]
struct Plain {
    a: Vec<u8>,
    b: String,
    pair: (u8, (u8, u8)),
}

#[test]
fn a_path_is_used_in_place() {
    let mut outer = (Plain { b: "b".into(), ..Plain::default() },);
    let parts = pick!(outer.0, &mut a, &b, c = pair.1.0);
    outer.0.pair.0 = 9;
    parts.a.push(parts.c);
    let moved = pick!(outer.0, a, b);
    assert_eq!((moved, outer.0.pair.0), (structx! { a: vec![0], b: "b".to_string() }, 9));
}

#[test]
fn any_other_base_is_evaluated_once() {
    let mut calls = 0;
    let mut make = || {
        calls += 1;
        Plain::default()
    };
    assert_eq!(pick!(make(), a, b), Default::default());
    assert!(pick!(make(), &a, &mut b).b.is_empty());
    assert_eq!(calls, 2);
}

#[test]
fn borrows_from_elements_references_and_guards_last_as_they_would_by_hand() {
    let mut list = vec![Plain::default(); 2];
    let mut indices = 0..;
    let element = pick!(list[indices.next().unwrap()], &mut a, &mut b);
    element.a.push(1);
    let through_call = pick!(list.last_mut().unwrap(), &mut a, &b);
    through_call.a.push(2);
    let shared = pick!(list.first().unwrap(), &a, &b);
    assert_eq!((&shared.a[..], &list[1].a[..], indices.next()), (&[1][..], &[2][..], Some(1)));

    let cell = RefCell::new(Box::new(list.remove(0)));
    assert_eq!(pick!(cell.borrow(), &a, &b).a, &[1]);
    let boxed = cell.into_inner();
    assert_eq!(pick!(*boxed, a, b).a, [1]);
}

#[test]
fn a_macro_may_supply_the_base_and_the_path() {
    macro_rules! ends {
        ($base:expr, $field:ident) => {
            pick!($base, from_macro = &mut $field, &end)
        };
    }
    let mut range = 1..4;
    let ends = ends!(range, start);
    *ends.from_macro = *ends.end;
    assert_eq!(range, 4..4);
}
