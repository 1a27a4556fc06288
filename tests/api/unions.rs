use std::any::TypeId;
use std::error::Error;
use std::io;
use std::num::ParseIntError;
use structx::*;

type ParseError = Enumx! { Empty, Bad(ParseIntError), TooBig { limit: u8 } };
type LoadError = Enumx! { ..ParseError, Io(io::Error) };

impl From<io::Error> for LoadError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

fn parse(text: &str) -> Result<u8, ParseError> {
    if text.is_empty() {
        Err(enumx!(Empty))?;
    }
    match text.parse().map_err(|error| enumx!(Bad(error)))? {
        number @ 0..=9 => Ok(number),
        _ => Err(enumx!(TooBig { limit: 9 }).into()),
    }
}

fn load(text: io::Result<&str>) -> Result<u8, LoadError> {
    let number = parse(text?)?;
    Ok(number)
}

#[test]
fn errors_widen_under_the_question_mark_beside_a_users_from() {
    let boxed = |text| -> Result<u8, Box<dyn Error + Send + Sync>> { Ok(load(text)?) };
    let all = [Ok(""), Ok("x"), Ok("12"), Err(io::Error::other("gone"))];
    assert_eq!(
        all.map(|text| boxed(text).unwrap_err().to_string()),
        ["Empty", "Bad: invalid digit found in string", "TooBig: limit = 9", "Io: gone"]
    );
}

#[test]
fn the_same_tags_are_one_type_of_an_enums_size() {
    #[allow(dead_code)]
    enum ByHand {
        Empty,
        Bad(ParseIntError),
        TooBig { limit: u8 },
        Io(io::Error),
    }
    type Written = Enumx! { Io(io::Error), TooBig { limit: u8 }, Empty, Bad(ParseIntError) };
    assert_eq!(
        (TypeId::of::<LoadError>(), size_of::<LoadError>()),
        (TypeId::of::<Written>(), size_of::<ByHand>())
    );
    assert_ne!(TypeId::of::<Enumx! { A(u8) }>(), TypeId::of::<Enumx! { A { a: u8 } }>());
    assert_eq!(
        (size_of::<Enumx! {}>(), size_of::<Enumx! { Nothing, Thing(Box<u8>) }>()),
        (0, size_of::<usize>())
    );
}

#[test]
fn spreads_pick_omit_replace_and_merge() {
    type Generic<T> = Enumx! { Value(T), Empty };
    fn same<Left: 'static, Right: 'static>() {
        assert_eq!(TypeId::of::<Left>(), TypeId::of::<Right>());
    }
    same::<Enumx! { ..LoadError { Io, Empty } }, Enumx! { Empty, Io(io::Error) }>();
    same::<Enumx! { ..LoadError - { Io } }, ParseError>();
    same::<Enumx! { ..ParseError, ..LoadError }, LoadError>();
    same::<Enumx! { ..Generic<u8>, Value(char) }, Generic<char>>();
    same::<Enumx! { ..Generic<u8>, ..ParseError { Empty } }, Generic<u8>>();
}

#[test]
fn a_long_chain_of_spreads_is_still_a_real_enum() {
    type A = Enumx! { A(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8) };
    type B = Enumx! { ..A, B(u8) };
    type C = Enumx! { ..B, C { c: u8 } };
    type D = Enumx! { ..C, D(u8) };
    type E = Enumx! { ..D, E(u8) };
    type F = Enumx! { ..E, F };
    assert!(matches!(F::from(B::B(1)), F::B(1)));
}

shapes! { ordered { Dot, Line { from, to }, Pair(_, _), Square(_) } }

#[test]
fn the_standard_traits_go_by_tag_name() {
    type Figure = Enumx! { Square(u8), Dot, Line { to: u8, from: u8 }, Pair(u8, u8) };
    let mut all = [
        Figure::Square(1),
        Figure::Pair(3, 4),
        Figure::Line { to: 0, from: 2 },
        Figure::Line { to: 9, from: 1 },
        Figure::Dot,
    ];
    all.sort();
    assert_eq!(
        format!("{all:?}"),
        "[Dot, Line { from: 1, to: 9 }, Line { from: 2, to: 0 }, Pair(3, 4), Square(1)]"
    );
    assert_eq!(
        all.map(|it| it.to_string()).join("; "),
        "Dot; Line: from = 1, to = 9; Line: from = 2, to = 0; Pair: 3, 4; Square: 1"
    );
}

#[test]
fn a_value_is_a_pattern_and_a_constant_too() {
    const ONE: Enumx! { Count { n: u8 } } = enumx!(Count { n: 1 });
    let enumx!(Count { n }) = ONE;
    assert_eq!(n, 1);
}

#[test]
fn tags_may_be_named_like_anything_and_come_from_a_macro() {
    macro_rules! tagged {
        ($tag:ident) => {
            enumx!($tag(1))
        };
    }
    shapes! { { Supplied(_) } }
    type Odd = Enumx! { None, Some(u8), Ok(u8), Error(u8), Output, Payload, Target, Source, Ref, Print, Tags, T0, Supplied(u8) };
    assert_eq!(Odd::from(tagged!(Supplied)), Odd::Supplied(1));
    assert_eq!(matchx!(Odd::Some(2) { Some(it) | Ok(it) => it, None => 0, _ => 1 }), 2);
}

#[test]
fn a_width_pads_the_whole_message() {
    let at = enumx!(At { x: 1.0, y: "é" });
    let texts =
        [format!("{at:>20}"), format!("{at:*^21.1}"), format!("{at:17}"), format!("{at:3}")];
    assert_eq!(
        texts,
        ["    At: x = 1, y = é", "*At: x = 1.0, y = é**", "At: x = 1, y = é ", "At: x = 1, y = é"]
    );
    let code = enumx!(Code(7));
    assert_eq!([format!("{code:03}"), format!("{code:>+9}")], ["Code: 007", " Code: +7"]);
}
