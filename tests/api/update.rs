use crate::drops::Log;
use std::fmt::Debug;
use std::sync::LazyLock;
use structx::{Record, Structx, structx};

type Point = Structx! { x: i32, y: i32 };

#[test]
fn fields_run_as_written_and_then_the_base() {
    let mut order = Vec::new();
    let mut note = |step| {
        order.push(step);
        step
    };
    let point = structx! { y: note(1), x: note(2), ..structx! { x: note(3), y: 0 } };
    assert_eq!((point, order), (structx! { x: 2, y: 1 }, vec![1, 2, 3]));
}

#[test]
fn a_value_may_read_the_base_and_is_coerced() {
    let old: Structx! { a: Option<Box<dyn Debug>>, b: String } =
        structx! { a: None, b: "four".into() };
    let new = structx! { a: Some(Box::new(old.b.len())), ..old };
    assert_eq!(format!("{new:?}"), r#"structx! { a: Some(4), b: "four" }"#);
}

#[test]
fn a_temporary_lives_to_the_end_of_the_statement() {
    let len = structx! { a: &String::from("abc"), ..structx! { a: "", b: 0 } }.a.len();
    assert_eq!(len, 3);
}

#[test]
fn the_base_may_be_inferred_or_generic() {
    fn reset<T: Default>(old: Structx! { x: T, .. }) -> Structx! { x: T, .. } {
        structx! { x: T::default(), ..old }
    }
    let inferred: Point = structx! { x: 1, ..Default::default() };
    assert_eq!(inferred, structx! { x: 1, y: 0 });
    assert_eq!(structx! { ..inferred }, inferred);
    let late = structx! { y: 2, ..Default::default() };
    assert_ne!(inferred, late);
    let structx! { x } = reset(inferred).reshape();
    assert_eq!(x, 0);
}

#[test]
fn any_struct_can_be_the_base() {
    assert_eq!(structx! { end: 9, ..(3..5) }, 3..9);
}

#[test]
fn it_works_at_compile_time() {
    const fn on_axis(point: Point) -> Structx! { x: i32, y: i32 } {
        structx! { y: 0, ..point }
    }
    const START: Point = structx! { x: 5, ..on_axis(structx! { x: 1, y: 2 }) };
    static LATER: LazyLock<i32> = LazyLock::new(|| {
        let point = structx! { x: 7, ..Default::default() };
        on_axis(point).x
    });
    let moved = const {
        structx! { y: 1, ..START }
    };
    assert_eq!(moved, structx! { x: 5, y: 1 });
    assert_eq!(*LATER, 7);
}

#[test]
fn a_replaced_value_is_dropped_once() {
    let log = Log::default();
    let old = structx! { a: log.track("old"), b: log.track("kept") };
    let new = structx! { a: log.track("new"), ..old };
    assert_eq!(log.dropped(), ["old"]);
    drop(new);
    assert_eq!(log.dropped(), ["kept", "new"]);
}

#[test]
fn a_field_named_like_a_module_does_not_hide_it() {
    use std::cmp;
    assert_eq!(structx! { cmp: cmp::max(1, 2), ..structx! { cmp: 0 } }.cmp, 2);
}

#[test]
fn a_box_and_a_struct_with_deref_are_updated_in_their_own_fields() {
    struct Labelled {
        x: i32,
        point: Point,
    }
    impl std::ops::Deref for Labelled {
        type Target = Point;
        fn deref(&self) -> &Point {
            &self.point
        }
    }
    let point = structx! { x: 1, y: 2 };
    assert_eq!(structx! { x: 5, ..Box::new(point) }, Box::new(structx! { x: 5, y: 2 }));
    let labelled = structx! { x: 5, ..Labelled { x: 0, point } };
    assert_eq!((labelled.x, labelled.point.x), (5, 1));
}
