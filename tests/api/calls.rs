//! An `args!` takes its function's type only where the function is certain.

use structx::*;

#[named_args]
fn link(peer: &str, #[default(80)] gate: u16) -> String {
    format!("{peer}:{gate}")
}

#[named_args]
const fn retries(#[default(3)] attempts: u8) -> u8 {
    attempts
}

#[rustversion::since(1.88)]
#[test]
fn a_call_needs_no_dots() {
    assert_eq!(link(args! { peer: "a" }), "a:80");
    assert_eq!(self::link(args! { gate: 1, peer: "a" }), "a:1");
    assert_eq!(link(args! { gate?: None, peer: "a" }), "a:80");
    assert_eq!(retries(args! { attempts: 1 }), 1);
}

#[test]
fn dots_work_with_any_compiler() {
    assert_eq!(link(args! { peer: "a", .. }), "a:80");
    assert_eq!(retries(args! { .. }), 3);
}

#[test]
fn a_stored_value_and_a_namesake_keep_their_own_type() {
    fn link<T>(any: T) -> T {
        any
    }
    let stored = args! { peer: "a" };
    assert_eq!(stored, structx! { peer: "a" });
    assert_eq!(link(args! { peer: "a" }), stored);
}

#[test]
fn a_variable_hides_the_function() {
    let link = |any| any;
    assert_eq!(link(args! { peer: "a" }), structx! { peer: "a" });
}

#[test]
fn similar_tags_are_different_unions() {
    let names = [
        std::any::type_name::<Enumx! { Pair { a: u8, b: u8 } }>(),
        std::any::type_name::<Enumx! { Pair { a_and_b: u8 } }>(),
        std::any::type_name::<Enumx! { Pair(u8, u8) }>(),
    ];
    assert!(names[0].ends_with("Enumx__Pair_a_and_b<u8, u8>"), "{names:?}");
    assert!(names[1].contains("Enumx__Pair___"), "{names:?}");
    assert!(names[2].ends_with("Enumx__Pair_2<u8, u8>"), "{names:?}");
}
