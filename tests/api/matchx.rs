use crate::drops::{Log, Tracked};
use structx::*;

type Event = Enumx! { Stop, Say(&'static str), Flag(bool), Pair(u8, u8), Move { x: u8, y: u8, name: String } };

#[test]
fn one_arm_is_compiled_for_each_tag() {
    type Number = Enumx! { Byte(u8), Word(u16) };
    let (left, right) = (Number::Byte(1), Number::Word(2));
    let sizes = matchx!(&left { Byte(a) | Word(a) => matchx!(&right { | Byte(b) | Word(b) => (size_of_val(a), size_of_val(b)) }) });
    assert_eq!(sizes, (1, 2));
}

#[test]
fn any_pattern_works_through_a_reference_as_in_match() {
    const LIMIT: u8 = 9;
    let rank = |event: &Event| {
        matchx!(event {
            Say("hi") => 0,
            Say(text) if text.is_empty() => { 1 }
            Say(_) => if true { 2 } else { 0 }
            Flag(true) => 3,
            Flag(false) => 4,
            Pair(LIMIT | 0, ..) => 5,
            Pair(.., last @ 1..=3) => *last + 5,
            Move { x: 0, .. } => 10,
            Move { y, name, x: _ } => *y + name.len() as u8,
            Pair(..) | Stop => 99
        })
    };
    let moved = |x| Event::Move { x, y: 20, name: "n".into() };
    let events = [
        Event::Say("hi"),
        Event::Say(""),
        Event::Say("x"),
        Event::Flag(false),
        Event::Pair(9, 1),
        Event::Pair(1, 2),
        moved(0),
        moved(1),
        Event::Stop,
    ];
    assert_eq!(events.each_ref().map(rank), [0, 1, 2, 4, 5, 7, 10, 21, 99]);
}

#[test]
fn a_mutable_reference_is_reborrowed() {
    let mut event = Event::Pair(1, 2);
    let reference = &mut event;
    for _ in 0..2 {
        matchx!(reference { Pair(a, b) => *a += *b, _ => {} });
    }
    assert_eq!(event, Event::Pair(5, 2));
}

#[test]
fn the_rest_lacks_the_covered_tags_and_keeps_those_whose_arms_may_fail() {
    type Left = Enumx! { ..Event - { Stop, Pair } };
    let pass = |event: Event| -> Option<Left> {
        matchx!(event {
            Stop | Pair(..) | Flag(false) => None,
            Move { x, .. } if x == 0 => None,
            rest => Some(rest.into()),
        })
    };
    assert_eq!(pass(Event::Flag(false)), None);
    assert_eq!(pass(Event::Flag(true)), Some(Left::Flag(true)));
    assert_eq!(pass(Event::Say("s")), Some(Left::Say("s")));
    assert_eq!(
        pass(Event::Move { x: 1, y: 2, name: "n".into() }),
        Some(Left::Move { x: 1, y: 2, name: "n".into() })
    );
    assert_eq!(
        matchx!(&Event::Pair(1, 2) { Stop => String::new(), rest => rest.to_string() }),
        "Pair: 1, 2"
    );
    assert_eq!(matchx!(Event::Stop { rest => Event::from(rest) }), Event::Stop);
}

#[test]
fn control_flow_leaves_the_arms() {
    fn first_text(events: &[Event]) -> Option<&str> {
        for event in events {
            matchx!(event { Say(text) => return Some(text), Stop => break, _ => continue });
        }
        None
    }
    assert_eq!(first_text(&[Event::Flag(true), Event::Say("s")]), Some("s"));
    assert_eq!(first_text(&[Event::Stop, Event::Say("s")]), None);
}

#[test]
fn each_part_of_a_payload_is_dropped_once() {
    let log = Log::default();
    let both: Enumx! { Both { a: Tracked<'_>, b: Tracked<'_> }, Neither } =
        enumx!(Both { a: log.track("a"), b: log.track("b") }).into();
    let kept =
        matchx!(both { Both { b, .. } => Some((b, log.dropped())), Neither => None }).unwrap();
    assert_eq!((kept.0.0, kept.1.len(), log.dropped()), ("b", 0, vec!["a"]));
}

#[test]
fn arms_coerce_and_fragments_stay_whole() {
    macro_rules! doubled {
        ($union:expr, $tag:ident, $pattern:pat, $body:expr) => {
            matchx!($union { $tag($pattern, _) => $body * 2, _ => 0 })
        };
    }
    assert_eq!(doubled!(&Event::Pair(1, 0), Pair, first, first + 1), 4);
    let shown: Box<dyn ToString> =
        matchx!(Event::Flag(true) { Flag(it) => Box::new(it), _ => Box::new(0) });
    assert_eq!(shown.to_string(), "true");
}

#[test]
fn each_of_many_tags_reaches_its_arm_or_the_rest() {
    type Few = Enumx! { A, B(u8), C, D, E, F, G, H(u8), I, J };
    type Many = Enumx! { ..Few, K, L(u8), M, N, O, P, Q(u8), R };
    let name = |many: Many| {
        matchx!(many {
            A => "a".into(), C => "c".into(), D => "d".into(), E => "e".into(), F => "f".into(),
            G => "g".into(), H(1) => "h".into(), I => "i".into(), L(n) => format!("l{n}"),
            R => "r".into(),
            rest => rest.to_string(),
        })
    };
    let all = [
        Many::A,
        Many::B(1),
        Many::H(1),
        Many::H(2),
        Many::I,
        Many::J,
        Many::L(3),
        Many::P,
        Many::Q(4),
        Many::R,
    ];
    assert_eq!(all.map(name), ["a", "B: 1", "h", "H: 2", "i", "J", "l3", "P", "Q: 4", "r"]);
}

#[test]
fn ref_mut_may_bind_in_a_temporary() {
    let make = || -> Enumx! { Count(u32), Nothing } { enumx!(Count(1)).into() };
    let count = matchx!(make() {
        Count(ref mut count) => {
            *count += 1;
            *count
        }
        Nothing => 0,
    });
    assert_eq!(count, 2);
}

#[test]
fn the_rest_is_matched_in_turn() {
    type Reply = Enumx! { Empty, Code(u8), Text(&'static str), Moved { to: u8 } };

    fn owned(reply: Reply) -> Result<u8, Enumx! { Text(&'static str) }> {
        matchx!(reply {
            Empty => Ok(0),
            Code(1) => Ok(10),
            rest => matchx!(rest {
                Code(code) => Ok(code),
                rest => matchx!(rest { Moved { to } => Ok(to), rest => Err(rest.into()) }),
            }),
        })
    }
    fn borrowed(reply: &Reply) -> u8 {
        matchx!(reply {
            Empty | Code(_) => 0,
            rest => matchx!(rest { Text("a") => 1, Text(_) => 2, Moved { to } => *to }),
        })
    }
    fn changed(reply: Reply) -> Reply {
        matchx!(reply {
            Empty => Reply::Empty,
            mut rest => {
                matchx!(&mut rest { Code(code) => *code += 1, _ => {} });
                rest.into()
            }
        })
    }
    let all =
        [Reply::Empty, Reply::Code(1), Reply::Code(2), Reply::Moved { to: 3 }, Reply::Text("a")];
    assert_eq!(all.map(owned), [Ok(0), Ok(10), Ok(2), Ok(3), Err(enumx!(Text("a")))]);
    assert_eq!(all.each_ref().map(borrowed), [0, 0, 0, 3, 1]);
    assert_eq!(changed(Reply::Code(1)), Reply::Code(2));
}
