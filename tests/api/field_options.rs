use crate::drops::{Log, Tracked};
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use structx::*;

#[derive(Record, Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Member {
    #[record(into, from = number)]
    id: u64,
}

fn person(number: u8) -> Structx! { number: u8, secret: String } {
    structx! { number, secret: "s".into() }
}

#[test]
fn options_combine_and_a_source_offers_its_fields_as_they_are() {
    #[derive(Record, Debug, PartialEq)]
    struct View<T> {
        #[record(from = name, into)]
        title: String,
        #[record(nested, from = owner)]
        lead: Member,
        #[record(skip, default)]
        cache: Vec<T>,
    }
    let view: View<u8> = structx! { name: "t", owner: person(1) }.reshape();
    assert_eq!(view, View { title: "t".into(), lead: Member { id: 1 }, cache: vec![] });
    let written = reshape!(View<u8> { title: "w".into(), ..structx! { owner: person(2) } });
    let written = structx! { cache: vec![1], ..written };
    assert_eq!(structx! { title: "w".to_string(), lead: Member { id: 2 } }, written.reshape());
}

#[test]
fn nested_goes_through_every_container_in_any_combination() {
    #[derive(Record, Debug, PartialEq)]
    struct All {
        #[record(nested)]
        deep: Option<Box<[VecDeque<Member>; 1]>>,
        #[record(nested)]
        map: HashMap<String, Vec<Option<Member>>>,
        #[record(nested)]
        set: BTreeSet<Member>,
        #[record(nested)]
        slice: std::boxed::Box<[Structx! { number: u8 }]>,
    }
    let source = structx! {
        deep: Some(Box::new([vec![person(1)]])),
        map: BTreeMap::from([("k".to_string(), vec![None, Some(person(2))])]),
        set: [person(3), person(3)],
        slice: vec![person(4)],
    };
    let expected = All {
        deep: Some(Box::new([[Member { id: 1 }].into()])),
        map: [("k".into(), vec![None, Some(Member { id: 2 })])].into(),
        set: [Member { id: 3 }].into(),
        slice: [structx! { number: 4 }].into(),
    };
    assert_eq!(cloned(&source).reshape::<All>(), expected);
    assert_eq!(reshape!(All { ..source, ..structx! { unused: 0 } }), expected);
}

#[test]
fn a_nested_vec_keeps_its_allocation_as_it_does_by_hand() {
    #[derive(Record)]
    struct Ids {
        #[record(nested)]
        all: Vec<Structx! { id: u64 }>,
    }
    let all = vec![Member { id: 1 }, Member { id: 2 }];
    let address = all.as_ptr().addr();
    assert_eq!(structx! { all }.reshape::<Ids>().all.as_ptr().addr(), address);
}

#[test]
fn a_generic_record_is_a_leaf() {
    #[derive(Record, Debug, PartialEq)]
    struct Page<T> {
        #[record(nested)]
        items: Vec<T>,
    }
    #[derive(Record)]
    struct Reply {
        #[record(nested)]
        page: Page<Member>,
    }
    let reply: Reply = structx! { page: structx! { items: [person(5)], total: 1 } }.reshape();
    assert_eq!(reply.page.items, [Member { id: 5 }]);
}

#[test]
fn each_value_is_dropped_once_when_a_conversion_panics() {
    struct Refused;
    impl From<Tracked<'_>> for Refused {
        fn from(_: Tracked<'_>) -> Self {
            resume_unwind(Box::new(()))
        }
    }
    #[derive(Record)]
    struct Target<'a> {
        a: Tracked<'a>,
        #[record(into)]
        b: Refused,
        c: Tracked<'a>,
    }
    let log = Log::default();
    let [a, b, c, d] = ["a", "b", "c", "d"].map(|name| log.track(name));
    assert!(
        catch_unwind(AssertUnwindSafe(|| structx! { a, b, c, d }.reshape::<Target<'_>>())).is_err()
    );
    assert_eq!(log.dropped(), ["a", "b", "c", "d"]);
}

#[test]
fn offer_lends_a_field_that_is_less_visible_than_its_struct() {
    mod shapes {
        #[derive(structx::Record)]
        pub struct Circle {
            #[record(offer)]
            pub(crate) id: u32,
            #[record(offer, into)]
            radius: f64,
        }
    }
    type Fields = Structx! { ..shapes::Circle };
    #[extends(shapes::Circle - { radius })]
    #[derive(Record)]
    struct Key {}

    let circle: shapes::Circle = structx! { id: 1, radius: 2.0_f32 }.reshape();
    let key: Key = cloned(&circle).reshape();
    let fields: Fields = circle.reshape();
    assert_eq!((key.id, fields.radius), (1, 2.0));
}
