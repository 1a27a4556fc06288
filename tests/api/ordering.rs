use std::cmp::Ordering;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use structx::*;

shapes! {
    ordered { year, month, day },
    ordered { Mild, Dated { year, month, day }, Coded(_, _), Grave },
    ordered { Only { second, first } },
    ordered { j, i, h, g, f, e, d, c, b, a? },
}

type Date = Structx! { day: u8, month: u8, year: u16 };
type Level = Enumx! { Coded(u8, u8), Dated { day: u8, month: u8, year: u16 }, Grave, Mild };

#[test]
fn a_declared_record_compares_as_its_tuple() {
    let tuples = [(2023, 12, 1), (2024, 1, 2), (2024, 1, 3), (2024, 2, 1)];
    let record = |(year, month, day)| -> Date {
        structx! { month, year, day }
    };
    for left in tuples {
        for right in tuples {
            assert_eq!(record(left).cmp(&record(right)), left.cmp(&right));
            assert_eq!(record(left).partial_cmp(&record(right)), left.partial_cmp(&right));
            assert_eq!(record(left) < record(right), left < right);
            assert_eq!(record(left) <= record(right), left <= right);
            assert_eq!(record(left) > record(right), left > right);
            assert_eq!(record(left) >= record(right), left >= right);
        }
    }
    let unknown = structx! { year: f32::NAN, month: 1, day: 1 };
    assert_eq!(unknown.partial_cmp(&unknown), None);
}

#[test]
fn a_wide_record_follows_its_declaration() {
    let zeros = structx! { a?: Some(0), b: 0, c: 0, d: 0, e: 0, f: 0, g: 0, h: 0, i: 0, j: 0 };
    assert!(structx! { b: 9, ..zeros } < structx! { j: 1, ..zeros });
    assert!(structx! { a: Some(9), ..zeros } < structx! { b: 1, ..zeros });
}

#[test]
fn a_declared_union_compares_its_tags_and_then_their_payloads() {
    let rising = [
        Level::Mild,
        Level::Dated { year: 2023, month: 12, day: 31 },
        Level::Dated { year: 2024, month: 1, day: 1 },
        Level::Coded(1, 2),
        Level::Coded(2, 1),
        Level::Grave,
    ];
    for (left_rank, left) in rising.iter().enumerate() {
        for (right_rank, right) in rising.iter().enumerate() {
            assert_eq!(left.cmp(right), left_rank.cmp(&right_rank));
            assert_eq!(left.partial_cmp(right), left_rank.partial_cmp(&right_rank));
        }
    }
    assert!(enumx!(Only { first: 2, second: 1 }) < enumx!(Only { first: 1, second: 2 }));
}

#[test]
fn nothing_else_follows_a_declaration() {
    #[derive(Hash)]
    struct ByName(u8, u8, u16);

    let date: Date = structx! { year: 2024, month: 2, day: 1 };
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    assert_eq!(format!("{date:?}"), "structx! { day: 1, month: 2, year: 2024 }");
    assert_eq!(hasher.hash_one(date), hasher.hash_one(ByName(1, 2, 2024)));
}

#[test]
fn patterns_updates_and_arguments_leave_a_shape_ordered_by_name() {
    #[named_args]
    fn version(minor: u8, major: u8) -> Structx! { major: u8, minor: u8 } {
        structx! { major, minor }
    }

    let old = version(args! { minor: 9, major: 1 });
    let structx! { minor, major } = old;
    let new = structx! { minor: minor - 9, major: major + 1, ..old };
    assert!(matches!(Some(new), Some(structx! { minor: 0, major: 2 })));
    assert_eq!([old].map(|structx! { minor, major }| minor + major), [10]);
    assert_eq!(old.cmp(&new), Ordering::Less);
}

#[test]
fn a_shape_with_no_order_can_be_given_one_by_hand() {
    type Ticket = Structx! { urgency: u8, opened: u8 };

    #[allow(non_local_definitions)]
    impl PartialOrd for Ticket {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            other.urgency.partial_cmp(&self.urgency)
        }
    }

    assert!(Ticket { urgency: 2, opened: 0 } < Ticket { urgency: 1, opened: 0 });
}
