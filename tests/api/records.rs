use std::any::type_name_of_val;
use std::collections::HashMap;
use std::fmt::{self, Debug, Display};
use std::hash::{BuildHasher, RandomState};
use structx::{Structx, shapes, structx};

type Point = Structx! { x: i32, y: i32 };

const ORIGIN: Point = structx! { y: 0, x: 0 };

impl Display for Structx! { y: i32, x: i32 } {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "({}, {})", self.x, self.y)
    }
}

#[test]
fn the_same_names_are_one_type_under_any_delimiter_and_alias() {
    use structx::{Structx as Type, structx as value};
    let all: [Type![x: i32, y: i32]; 3] = [structx!(x: 0, y: 0), structx![y: 0, x: 0,], ORIGIN];
    assert_eq!(all.map(|point| point.to_string()), ["(0, 0)"; 3]);
    assert_eq!(value! { only_under_an_alias: 1 }.only_under_an_alias, 1);
}

#[test]
fn it_has_the_size_of_a_tuple() {
    assert_eq!(size_of::<Structx! { a: u8, b: u64, c: u8 }>(), size_of::<(u8, u64, u8)>());
    assert_eq!(size_of::<Option<Structx! { a: &u8 }>>(), size_of::<&u8>());
    assert_eq!(size_of::<Structx! {}>(), 0);
}

#[test]
fn fields_are_evaluated_in_the_order_written() {
    let mut counter = 1..;
    let point = structx! { y: counter.next(), x: counter.next() };
    assert_eq!((point.y, point.x), (Some(1), Some(2)));
}

#[test]
fn fields_move_coerce_and_vary_as_in_a_struct() {
    fn shorten<'a>(long: Structx! { a: &'static str }) -> Structx! { a: &'a str } {
        long
    }
    let owned = String::from("text");
    let pair: Structx! { a: &str, b: Box<dyn Debug> } = structx! { a: &owned, b: Box::new(1) };
    let moved = pair.b;
    assert_eq!(format!("{} {moved:?} {}", pair.a, shorten(structx! { a: "x" }).a), "text 1 x");
}

#[test]
fn every_pattern_form_works() {
    let describe = |point: Point| match point {
        ORIGIN => 0,
        structx! { x: 1 | 2, y: ..0 | 100.. } => 1,
        structx! { x: 50.. | -1, y: 7 | 8 } => 2,
        structx! { x: big @ 10..=20, ref y } if *y == big => 3,
        structx! { x: _, mut y } => {
            y += 1;
            y
        }
    };
    let inputs = [(0, 0), (2, -1), (-1, 8), (10, 10), (3, 41)];
    assert_eq!(inputs.map(|(x, y)| describe(structx! { x, y })), [0, 1, 2, 3, 42]);

    let (x, y);
    structx!(x, y) = structx! { x: 1, y: structx! { a: [2, 3] } };
    let structx! { a: [first, ..] } = y;
    assert_eq!((x, first), (1, 2));
}

#[test]
fn commas_inside_values_do_not_end_a_field() {
    let (low, high) = (1_u8, 2_u8);
    let tricky = structx! {
        a: HashMap::<u8, u8>::new().len(),
        b: |left: u8, right: u8| -> Result<u8, u8> { Ok(left | right) },
        c: low < high,
        d: high > low,
        e: <HashMap<u8, u8> as Default>::default(),
        f: low as u16 as usize <= 1 || low << 1 == 2,
        g: move || 'found: { if low > 0 { break 'found low } 0 },
        h: std::ptr::null::<u8>() as *const Result<u8, u8>,
        i: if low == 1 { 1 } else { 2 } < high,
    };
    assert_eq!((tricky.a, (tricky.b)(1, 2), (tricky.g)()), (0, Ok(3), 1));
    assert!(
        tricky.c && tricky.d && tricky.e.is_empty() && tricky.f && tricky.h.is_null() && tricky.i
    );
}

#[test]
fn commas_inside_types_do_not_end_a_field() {
    type Tricky<'a> = Structx! {
        a: Result<fn(u8, u8) -> u8, ()>,
        /// Fields of a type may have docs.
        b: &'a (dyn Fn(u8) -> Result<u8, u8> + Sync),
        c: [u8; 1 + 1],
        d: <Vec<u8> as IntoIterator>::Item,
        e: Option<extern "C" fn()>,
    };
    let tricky: Tricky<'_> = structx! { a: Err(()), b: &Ok, c: [1, 2], d: 3, e: None };
    assert_eq!((tricky.b)(tricky.d), Ok(3));
}

shapes! { ordered { height, width }, ordered { a, b }, ordered { a, b, c, d, e, f, g, h, i } }

#[test]
fn standard_traits_go_by_name_as_a_derive_would() {
    #[derive(Hash)]
    struct Twin(u8, &'static str);
    let low = structx! { width: "z", height: 1_u8 };
    assert!(low < structx! { width: "a", height: 2 });
    assert_eq!(structx! { a: f32::NAN, b: 1 }.partial_cmp(&structx! { a: 0.0, b: 2 }), None);
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(low), hasher.hash_one(Twin(1, "z")));
    assert_eq!(format!("{low:#?}"), "structx! {\n    height: 1,\n    width: \"z\",\n}");
    assert_eq!(format!("{:?}", structx! {}), "structx! {}");
    assert_eq!(Point::default(), ORIGIN);
}

#[test]
fn a_record_of_several_rows_keeps_its_order() {
    let mut wide = structx! { i: 9, h: 8, g: 7, f: 6, e: 5, d: 4, c: 3, b: 2, a: "1".to_string() };
    let before = wide.clone();
    wide.i += 1;
    assert!(before < wide && before.cmp(&wide).is_lt());
    let expected = r#"structx! { a: "1", b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 10 }"#;
    assert_eq!(format!("{wide:?}"), expected);
}

#[test]
#[allow(non_snake_case)]
fn any_identifier_is_a_name() {
    let (Upper, u8) = (4, 5);
    let odd = structx! { r#type: 1, größe: 2, _x: 3, Upper, u8, T0: 6, r#gen: 7 };
    let expected = "structx! { T0: 6, Upper: 4, _x: 3, gen: 7, größe: 2, type: 1, u8: 5 }";
    assert_eq!(format!("{odd:?}"), expected);
    assert_eq!(structx! { r#a: 1 }, structx! { a: 1 });
    assert_eq!(
        structx! { a_: 1, b: 2 }.a_ + structx! { a: 1, _b: 2 }._b + structx! { a__b: 4 }.a__b,
        7
    );
}

#[test]
fn the_type_name_shows_the_fields() {
    assert!(type_name_of_val(&ORIGIN).ends_with("::Structx__x__y<i32, i32>"));
}

#[test]
fn records_work_inside_macro_rules() {
    macro_rules! literal_names {
        ($ty:ty, $first:expr, $($rest:expr),*) => {{
            let list: Structx! { head: $ty, tail: Vec<$ty> } = structx! { head: $first, tail: vec![$($rest),*] };
            list
        }};
    }
    macro_rules! given_names {
        ($($name:ident = $value:expr),*) => { structx! { $($name: $value),* } };
    }
    shapes! { { given, names } }
    assert_eq!(literal_names!(u8, 1, 2, 3).tail, [2, 3]);
    assert_eq!(given_names!(names = 1, given = 2).given, 2);
}

mod by_hand {
    use std::cmp::Ordering;
    use std::fmt;
    use std::hash::{BuildHasher, Hash, Hasher, RandomState};
    use structx::*;

    #[derive(PartialEq)]
    struct Mode;

    type Nine = Structx! { a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g: u8, h: u8, mode: Mode };

    impl Default for Nine {
        fn default() -> Self {
            structx! { a: 1, b: 0, c: 0, d: 0, e: 0, f: 0, g: 0, h: 0, mode: Mode }
        }
    }

    impl fmt::Debug for Nine {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.a.fmt(formatter)
        }
    }

    impl Hash for Nine {
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            self.a.hash(hasher);
        }
    }

    impl Eq for Nine {}

    impl PartialOrd for Nine {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }

    impl Ord for Nine {
        fn cmp(&self, other: &Self) -> Ordering {
            other.a.cmp(&self.a)
        }
    }

    #[test]
    fn a_wide_record_can_be_given_the_traits_that_a_field_lacks() {
        let hasher = RandomState::new();
        assert_eq!(format!("{:?}", Nine::default()), "1");
        assert_eq!(hasher.hash_one(Nine::default()), hasher.hash_one(1_u8));
        assert!(Nine { a: 2, ..Nine::default() } < Nine::default());
    }
}
