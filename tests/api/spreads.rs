use std::any::TypeId;
use structx::{Record, Structx, structx};

#[track_caller]
fn assert_same<A: 'static, B: 'static>() {
    assert_eq!(TypeId::of::<A>(), TypeId::of::<B>());
}

#[derive(Record)]
pub struct Reading {
    pub a: u8,
    pub b: u16,
    _private: (),
    #[cfg(any())]
    pub never: (),
    #[cfg_attr(any(unix, not(unix)), record(skip))]
    pub _skipped: (),
}

#[derive(Record)]
struct Wrapper<'a, T> {
    c: &'a T,
}

impl<'a, T> Wrapper<'a, T> {
    fn counted(self) -> Structx! { ..Self, a: u8 } {
        structx::reshape!(_ { a: 1, ..self })
    }
}

#[test]
fn a_spread_is_the_type_written_out() {
    type Chained = Structx! { ..Structx1, d: () };
    type Structx1 = Structx! { ..Reading - { a }, c: char };
    type Renamed = Chained;
    assert_same::<Structx! { ..Reading }, Structx! { a: u8, b: u16 }>();
    assert_same::<Structx! { ..Reading { b } }, Structx! { b: u16 }>();
    assert_same::<Structx! { a: i8, ..Reading }, Structx! { a: i8, b: u16 }>();
    assert_same::<Structx! { ..Reading - { a, b } }, Structx! {}>();
    assert_same::<Structx! { ..Renamed }, Structx! { b: u16, c: char, d: () }>();
    assert_same::<Structx! { ..Reading, ..Structx1, b: () }, Structx! { a: u8, b: (), c: char }>();
}

#[test]
fn bases_may_be_generic() {
    type Both<'a, T> = Structx! { ..Reading, ..Wrapper<'a, T> };
    fn inner<'a, T>(more: Structx! { ..Both<'a, T>, d: &str }) -> &'a T {
        more.c
    }
    assert_eq!(inner(structx! { a: 1, b: 2, c: &'c', d: "" }), &'c');
}

#[test]
fn the_open_form_asks_for_the_fields_of_the_base() {
    fn sum(reading: &Structx! { ..Reading, ..Wrapper<'static, u16> { c }, .. }) -> u16 {
        u16::from(*reading.a()) + reading.b() + *reading.c()
    }
    assert_eq!(sum(&structx! { a: 1, b: 2, c: &3, d: () }), 6);
}

#[test]
fn self_is_a_base_inside_an_impl() {
    assert_eq!(Wrapper { c: &2 }.counted(), structx! { a: 1, c: &2 });
}

// An older compiler tells a macro no position.
#[rustversion::since(1.88)]
#[rustfmt::skip]
mod namesakes {
    pub mod left { #[derive(structx::Record)] pub struct Item { pub x: u8 } pub type Own = structx::Structx! { ..Item }; } pub mod right { #[derive(structx::Record)] pub struct Item { pub y: u8 } pub type Own = structx::Structx! { ..Item }; }

    pub mod facade {
        pub use super::right::{self as other, Item as Alias};
        pub use crate::spreads::namesakes::left::*;
    }
}

#[rustversion::since(1.88)]
#[test]
fn bases_of_one_name_are_told_apart_by_path() {
    use namesakes::{facade, left, right};
    type X = Structx! { x: u8 };
    type Y = Structx! { y: u8 };
    assert_same::<left::Own, X>();
    assert_same::<right::Own, Y>();
    assert_same::<Structx! { ..facade::Item }, X>();
    assert_same::<Structx! { ..facade::Alias }, Y>();
    assert_same::<Structx! { ..self::namesakes::facade::other::Item }, Y>();
    {
        use right::Item;
        assert_same::<Structx! { ..Item }, Y>();
    }
    #[derive(Record)]
    struct Item {
        z: u8,
    }
    assert_same::<Structx! { ..Item }, Structx! { z: u8 }>();
}

#[test]
fn listed_fields_need_no_help_from_the_scanner() {
    macro_rules! define {
        ($name:ident, $field:ident) => {
            #[derive(Record)]
            struct $name {
                $field: u8,
            }
        };
    }
    define!(Unseen, a);
    assert_same::<Structx! { ..Unseen { a } }, Structx! { a: u8 }>();
}
