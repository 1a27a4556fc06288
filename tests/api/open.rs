use std::fmt::Display;
use structx::{Record, Structx, args, fields, named_args, pick, structx};

#[derive(Record)]
struct Employee {
    name: String,
    age: u8,
}

fn greet(who: &Structx! { name: String, .. }) -> String {
    format!("Hi {}", who.name())
}

fn birthday(who: &mut Structx! { age: u8, name: String, .. }) -> String {
    let structx! { name, age } = who.view_mut();
    *age += 1;
    name.push('!');
    *who.age_mut() += 1;
    greet(who)
}

#[test]
fn any_record_with_the_fields_is_taken_and_passed_on() {
    let mut named = Employee { name: "A".into(), age: 1 };
    let mut anonymous = structx! { name: "B".to_string(), age: 5, x: () };
    assert_eq!((birthday(&mut named), birthday(&mut anonymous)), ("Hi A!".into(), "Hi B!".into()));
    assert_eq!((named.age, anonymous.age), (3, 7));
}

#[test]
fn an_open_record_is_taken_apart_by_value() {
    fn into_name(who: Structx! { name: String, .. }) -> String {
        let structx! { name } = who.reshape();
        name
    }
    assert_eq!(into_name(Employee { name: "A".into(), age: 1 }), "A");
}

#[test]
fn the_bound_infers_a_fields_type() {
    assert_eq!(greet(&structx! { name: "A".into() }), "Hi A");
}

#[test]
fn borrows_outlive_the_call() {
    fn both<'a, T>(pair: &'a Structx! { a: T, b: &'a str, .. }) -> (&'a T, &'a str) {
        let structx! { a, b } = pair.view();
        (a, b)
    }
    fn first(pair: &mut Structx! { a: u8, .. }) -> &mut u8 {
        pair.a_mut()
    }
    let mut pair = structx! { a: 1, b: "b" };
    *first(&mut pair) += 1;
    assert_eq!(both(&pair), (&2, "b"));
}

#[test]
fn field_types_may_be_open_or_impl_trait() {
    fn describe(outer: &Structx! { a: impl Display, b: Structx! { x: i32, .. }, .. }) -> String {
        format!("{} {}", outer.a(), outer.b().x())
    }
    assert_eq!(describe(&structx! { a: 'a', b: structx! { x: 1, y: 2 } }), "a 1");
}

#[test]
fn an_open_record_is_a_named_argument() {
    #[named_args]
    fn older(a: &Structx! { age: u8, .. }, b: u8) -> u8 {
        a.age() + b
    }
    assert_eq!(older(structx! { a: &structx! { age: 1 }, b: 2 }), 3);
}

#[test]
fn fields_may_be_named_like_keywords_and_methods() {
    fn read(page: &Structx! { view: u8, r#type: u8, get: u8, clone: u8, .. }) -> [u8; 4] {
        [*page.view(), *page.r#type(), *page.get(), *page.clone()]
    }
    assert_eq!(read(&structx! { view: 1, r#type: 2, get: 3, clone: 4 }), [1, 2, 3, 4]);
}

#[test]
fn every_row_of_a_wide_record_is_reached() {
    fn rotate(wide: &mut Structx! { a: u8, e: u8, i: u8, m: u8, q: u8, .. }) {
        let first = *wide.a();
        *wide.a_mut() = *wide.e();
        *wide.e_mut() = *wide.i();
        *wide.i_mut() = *wide.m();
        *wide.m_mut() = *wide.q();
        *wide.q_mut() = first;
    }
    let mut wide = structx! {
        a: 1, b: (), c: (), d: (), e: 2, f: (), g: (), h: (), i: 3,
        j: (), k: (), l: (), m: 4, n: (), o: (), p: (), q: 5,
    };
    rotate(&mut wide);
    assert_eq!([wide.a, wide.e, wide.i, wide.m, wide.q], [2, 3, 4, 5, 1]);
}

#[test]
fn a_view_can_be_a_derived_struct() {
    #[derive(Record)]
    struct Age<'a> {
        age: &'a mut u8,
    }
    let mut employee = Employee { name: String::new(), age: 1 };
    *employee.view_mut::<Age<'_>>().age = 9;
    assert_eq!(employee.age, 9);
}

#[test]
fn further_bounds_stand_wherever_an_open_record_does() {
    use std::fmt::Debug;

    #[derive(Record, Debug, Clone)]
    struct Hit {
        status: u16,
    }
    fields! { trait Shown { status: u16, ..impl Debug } }

    fn in_a_thread(hit: Structx! { ..Hit, ..impl Clone + Debug + Send + 'static }) -> String {
        let copy = hit.clone();
        std::thread::spawn(move || format!("{copy:?}")).join().unwrap()
    }
    fn errors<'a>(hits: impl Iterator<Item = &'a Structx! { status: u16, ..impl 'a }>) -> usize {
        hits.filter(|hit| *hit.status() >= 500).count()
    }
    fn status(hit: &Structx! { status: u16, ..impl ?Sized }) -> u16 {
        *hit.status()
    }
    fn returned() -> Structx! { status: u16, ..impl Copy } {
        structx! { status: 200 }
    }
    #[named_args]
    fn inner(outer: &Structx! { hit: Structx! { status: u16, ..impl Debug }, .. }) -> String {
        format!("{:?}", outer.hit())
    }

    let hits = [Hit { status: 500 }, Hit { status: 404 }];
    let some: Vec<&Hit> = hits.iter().skip(1).collect();
    assert_eq!((errors(hits.iter()), errors(some.iter().copied())), (1, 0));
    assert_eq!(in_a_thread(hits[0].clone()), "Hit { status: 500 }");
    let shown: &dyn Shown = &hits[1];
    assert_eq!(format!("{} {shown:?}", status(shown)), "404 Hit { status: 404 }");
    assert_eq!([returned(); 2].map(|hit| *hit.status()), [200; 2]);
    assert_eq!(inner(args! { outer: &structx! { hit: hits[1].clone() } }), "Hit { status: 404 }");
}

#[test]
fn a_name_that_is_bound_anew_is_no_longer_the_open_record() {
    fn doubled(size: &Structx! { width: u8, .. }) -> u8 {
        fn other(size: Structx! { width: u8 }) -> u8 {
            pick!(size, width).width
        }
        let size: Structx! { width: &u8 } = size.view();
        let structx! { width } = size;
        width + other(structx! { width: *width })
    }
    fn after_a_nested_function(size: Structx! { width: u8 }) -> u8 {
        fn read(size: &Structx! { width: u8, .. }) -> u8 {
            *size.width()
        }
        let structx! { width } = size;
        width + read(&size)
    }
    assert_eq!(doubled(&structx! { width: 2 }) + after_a_nested_function(structx! { width: 1 }), 6);
}
