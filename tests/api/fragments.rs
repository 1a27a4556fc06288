//! A `macro_rules!` fragment stays one operand, as it does outside a record.

use std::fmt::Debug;
use structx::*;

#[derive(Record, Debug, PartialEq)]
struct Total {
    total: i32,
}

fn identity<const N: i32>() -> i32 {
    N
}

/// Checks that an expression has its usual value in each macro that takes one.
macro_rules! assert_usual {
    ($($value:tt)*) => {
        let total = $($value)*;
        assert_eq!(structx! { total: $($value)* }.total, total);
        assert_eq!(structx! { total: $($value)*, ..Total { total: 0 } }, Total { total });
        assert_eq!(reshape!(Total { total: $($value)* }), Total { total });
    };
}

#[test]
fn an_expression_keeps_its_precedence() {
    macro_rules! check {
        ($sum:expr, $bits:expr, $negative:literal) => {
            assert_usual!($sum * 2);
            assert_usual!(9 - $sum);
            assert_usual!(-$sum);
            assert_usual!($sum.pow(2));
            assert_usual!(1 << $bits >> 1);
            assert_usual!($negative.abs());
            assert_usual!(3 * ($sum * 2));
            assert_usual!(identity::<$negative>() * $sum);
        };
    }
    check!(1_i32 + 2_i32, 4 | 1, -3_i32);
}

#[test]
fn a_fragment_within_a_fragment_keeps_its_precedence() {
    macro_rules! inner {
        ($value:expr) => {
            assert_usual!($value);
            assert_usual!(20 - $value);
        };
    }
    macro_rules! outer {
        ($sum:expr) => {
            inner!($sum);
            inner!($sum * 2 + 1);
        };
    }
    outer!(1 + 2);
}

#[test]
fn other_fragments_stand_in_an_expression() {
    macro_rules! check {
        ($ty:ty, $path:path, $pattern:pat, $block:block, $label:lifetime) => {
            assert_usual!(<$ty>::default().map_or(4, |value| *value));
            assert_usual!(if let $path { total: 5 } = (Total { total: 5 }) { 1 } else { 0 });
            assert_usual!(if let $pattern = 2 $block else { 0 });
            assert_usual!($label: { if let $pattern = 1 { break $label 7; } 8 });
        };
    }
    check!(Option<&i32>, self::Total, 1 | 2, { 6 }, 'done);
}

#[test]
fn a_base_keeps_its_precedence() {
    struct Outer {
        inner: Structx! { low: u8, high: u8 },
    }
    macro_rules! check {
        ($outer:expr) => {
            let expected = structx! { low: 0, high: 2 };
            assert_eq!(structx! { low: 0, ..$outer.inner }, expected);
            assert_eq!(expected, reshape!(_ { low: 0, ..$outer.inner }));
            assert_eq!(pick!($outer.inner, low, high), structx! { low: 1, high: 2 });
        };
    }
    let boxed = Box::new(Outer { inner: structx! { low: 1, high: 2 } });
    check!(*boxed);
}

#[test]
fn a_length_and_a_body_keep_their_precedence() {
    struct Count<const N: usize>;
    macro_rules! check {
        ($sum:expr) => {
            #[extends(Total)]
            #[derive(Record)]
            struct Buffer {
                bytes: Option<[u8; $sum * 2]>,
                count: Count<{ $sum * 2 }>,
            }
            #[named_args]
            fn scaled(bytes: [u8; $sum * 2]) -> usize {
                bytes.len() * $sum
            }
            let buffer = Buffer { total: 0, bytes: Some([0; 6]), count: Count::<6> };
            let record: Structx! { bytes: Option<[u8; $sum * 2]>, count: Count<6> } =
                buffer.reshape();
            assert_eq!(scaled(args! { bytes: record.bytes.unwrap() }), 18);
        };
    }
    check!(1 + 2);
}

#[test]
fn a_trait_object_stays_whole_behind_a_pointer() {
    #[derive(Record)]
    struct Holder<T> {
        item: T,
    }
    macro_rules! check {
        ($object:ty, $lifetime:lifetime) => {
            #[derive(Record)]
            struct Shown<$lifetime> {
                item: &$lifetime $object,
            }
            #[named_args]
            fn same<$lifetime>(item: &$lifetime $object) -> Option<&$lifetime $object> {
                Some(item)
            }
            let record: Structx! { item: &$object } = Shown { item: &1 }.reshape();
            let spread: Structx! { ..Holder<&$object> } = record;
            assert_eq!(format!("{:?}", same(spread)), "Some(1)");
        };
    }
    check!(dyn Debug + Send, 'a);
}

#[test]
fn a_definition_is_read_through_its_fragments() {
    macro_rules! derived {
        ($item:item) => {
            #[extends(Breadth)]
            #[derive(Record)]
            $item
        };
    }
    macro_rules! check {
        ($vis:vis, $lifetime:lifetime, $bound:path, $length:expr, $list:ty) => {
            derived! {
                $vis struct Framed<
                    $lifetime,
                    #[allow(unused)] T: Iterator<Item = u8> + $bound = std::ops::Range<u8>,
                    const N: usize = $length,
                    F = fn(&u8) -> u8,
                >
                where
                    for<'any> F: Fn(&'any u8) -> u8
                {
                    $vis bytes: &$lifetime [u8; N],
                    $vis rest: T,
                    $vis map: F,
                    #[record(nested)]
                    $vis sizes: Option<[Box::<$list>; $length]>
                }
            }
        };
    }
    #[derive(Record, Debug, PartialEq)]
    pub struct Breadth {
        pub width: u8,
    }
    check!(pub, 'a, Clone, 1, Vec<Breadth>);

    let (map, sizes) =
        ((|it| it + 1) as fn(&u8) -> u8, Some([Box::new(vec![structx! { width: 5 }])]));
    let framed: Framed = structx! { width: 2, bytes: &[7], rest: 0..3, map, sizes }.reshape();
    assert_eq!((framed.width, (framed.map)(&framed.bytes[0]), framed.rest.len()), (2, 8, 3));
    assert_eq!(framed.sizes, Some([Box::new(vec![Breadth { width: 5 }])]));
}
