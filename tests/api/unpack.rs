//! `unpack!`.

use std::cell::RefCell;
use std::sync::Mutex;
use structx::*;

#[derive(Clone, Copy)]
struct Point {
    x: u8,
    y: u8,
}

struct Job {
    job: String,
    name: String,
    r#type: (u8, String),
    origin: Point,
}

fn job() -> Job {
    Job { job: "j".into(), name: "n".into(), r#type: (1, "t".into()), origin: Point { x: 2, y: 3 } }
}

#[test]
fn a_variable_stays_in_place() {
    let mut all = job();
    unpack!(let { mut name, ref mut origin, r#type: (kind, _), .. } = all);
    name.push('!');
    origin.x += kind;
    assert_eq!(
        (name, all.origin.x, all.r#type.1, all.job),
        ("n!".into(), 3, "t".into(), "j".into())
    );
}

#[test]
fn a_binding_may_have_the_name_of_the_variable() {
    let job = job();
    unpack!(let { job, name } = job);
    assert_eq!(job + &name, "jn");

    let pair = ((1, 2), 3);
    unpack!(let { 0: pair, 1: last } = pair);
    assert_eq!((pair, last), ((1, 2), 3));
}

#[test]
fn a_temporary_is_evaluated_once_and_its_rest_is_dropped_at_once() {
    struct Noted<'a>(&'static str, &'a RefCell<Vec<&'static str>>);
    impl Drop for Noted<'_> {
        fn drop(&mut self) {
            self.1.borrow_mut().push(self.0);
        }
    }
    let log = &RefCell::new(Vec::new());
    let make = || {
        log.borrow_mut().push("made");
        structx! { a: Noted("a", log), b: Noted("b", log), c: Noted("c", log) }
    };
    {
        unpack!(let { c: _c, a: _a } = make());
        log.borrow_mut().push("next");
    }
    assert_eq!(*log.borrow(), ["made", "b", "next", "a", "c"]);

    let point = Mutex::new(Point { x: 1, y: 2 });
    unpack!(let { x, y } = point.lock().unwrap());
    assert!(point.try_lock().is_ok() && x < y);
}

#[test]
fn ref_mut_changes_any_place_and_never_a_copy() {
    fn first<T>(all: &mut [T]) -> &mut T {
        &mut all[0]
    }
    macro_rules! place {
        ($place:expr) => {
            $place
        };
    }
    macro_rules! bump {
        ($place:expr) => {
            unpack!(let { ref mut x } = $place);
            *x += 1;
        };
    }
    let mut jobs = vec![job()];
    let mut points = [Point { x: 0, y: 0 }];
    bump!(jobs[0].origin);
    bump!(first(&mut jobs).origin);
    unpack!(let { ref mut x } = first::<Job>(&mut jobs).origin);
    *x += 1;
    bump!(points[0]);
    bump!((points[0]));
    bump!(*first(&mut points));
    bump!(first(&mut points));
    bump!(place!(points[0]));
    assert_eq!((jobs[0].origin.x, points[0].x), (5, 5));
}

#[test]
fn a_borrow_lasts_as_long_as_what_it_comes_from() {
    fn name(jobs: &mut [Job]) -> Option<&mut String> {
        unpack!(let { ref mut name } = jobs.first_mut()?);
        Some(name)
    }
    assert_eq!(name(&mut [job()]).unwrap(), "n");

    unpack!(let { ref name, job: moved } = job());
    assert_eq!(moved + name, "jn");
}

#[test]
fn the_value_may_be_any_expression() {
    let jobs = [job()];
    unpack!(let { origin: Point { x, .. } } = jobs[0]);
    unpack!(let { 1: text } = job().r#type);
    unpack!(let { start, end } = x..jobs[0].origin.y);
    unpack!(let { y } = if x > 0 { Point { x, y: 7 } } else { jobs[0].origin });
    unpack! { let { size } = structx! { size: text.len(), text }; }
    assert_eq!((start, end, y, size), (2, 3, 7, 1));
}

#[test]
fn it_works_at_compile_time() {
    const fn sum(point: Point) -> u8 {
        unpack!(let { x, y } = Point { x: point.x * 2, ..point });
        x + y
    }
    const SUM: u8 = sum(Point { x: 1, y: 2 });
    assert_eq!(SUM, 4);
}
