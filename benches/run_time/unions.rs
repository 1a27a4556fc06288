//! Widening an error of three tags, matching it, handling one tag while the others pass on, and the
//! standard traits.

use crate::Case;
use frunk::Coprod;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;
use structx::{Enumx, matchx};
use terrors::OneOf;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Narrow {
    Bad(u32),
    Empty,
    Late(String),
}

#[expect(dead_code, reason = "it is only built")]
enum Wide {
    Bad(u32),
    Denied(u8),
    Empty,
    Late(String),
}

fn by_hand(narrow: Narrow) -> Wide {
    match narrow {
        Narrow::Bad(code) => Wide::Bad(code),
        Narrow::Empty => Wide::Empty,
        Narrow::Late(text) => Wide::Late(text),
    }
}

type NarrowUnion = Enumx! { Bad(u32), Empty, Late(String) };
type WideUnion = Enumx! { ..NarrowUnion, Denied(u8) };

enum Large {
    Bad(u32),
    Empty,
    Late([u64; 25]),
}

#[expect(dead_code, reason = "it is only built")]
enum Larger {
    Bad(u32),
    Denied(u8),
    Empty,
    Late([u64; 25]),
}

type LargeUnion = Enumx! { Bad(u32), Empty, Late([u64; 25]) };
type LargerUnion = Enumx! { ..LargeUnion, Denied(u8) };

error_set::error_set! {
    NarrowSet = {
        #[display("{code}")] Bad { code: u32 },
        Empty,
        #[display("{text}")] Late { text: String },
    };
    WideSet = NarrowSet || { #[display("{code}")] Denied { code: u8 } };
}

/// Makes each of three values in turn.
fn cycle<T>(bad: fn(u32) -> T, empty: fn() -> T, late: fn(String) -> T) -> impl Fn(u32) -> T {
    move |number| match number % 3 {
        0 => bad(number),
        1 => empty(),
        _ => late(String::new()),
    }
}

pub fn cases() -> Vec<Case> {
    type Coproduct = Coprod!(u32, (), String);
    type Boxed = OneOf<(u32, (), String)>;
    let enums = || cycle(Narrow::Bad, || Narrow::Empty, Narrow::Late);
    let unions = || cycle(NarrowUnion::Bad, || NarrowUnion::Empty, NarrowUnion::Late);
    let sets =
        cycle(|code| NarrowSet::Bad { code }, || NarrowSet::Empty, |text| NarrowSet::Late { text });
    let coproducts = cycle(Coproduct::inject, || Coproduct::inject(()), Coproduct::inject);
    let boxes = cycle(Boxed::new, || Boxed::new(()), Boxed::new);
    let mut all = vec![
        Case::calling("widen", "by hand", enums(), by_hand),
        Case::calling("widen", "From", unions(), WideUnion::from),
        Case::calling("widen", "error_set", sets, WideSet::from),
        Case::calling("widen", "frunk", coproducts, |it| -> Coprod!(u32, u8, (), String) {
            it.embed()
        }),
        Case::calling("widen", "terrors", boxes, |it| -> OneOf<(u32, u8, (), String)> {
            it.broaden()
        }),
        Case::calling("match", "by hand", enums(), |it| match &it {
            Narrow::Bad(code) => *code as usize,
            Narrow::Empty => 7,
            Narrow::Late(text) => text.len(),
        }),
        Case::calling(
            "match",
            "matchx!",
            unions(),
            |it| matchx!(&it { Bad(code) => *code as usize, Empty => 7, Late(text) => text.len() }),
        ),
        Case::calling("handle one", "by hand", enums(), |it| match it {
            Narrow::Bad(code) => Ok(code),
            Narrow::Empty => Err(Wide::Empty),
            Narrow::Late(text) => Err(Wide::Late(text)),
        }),
        Case::calling("handle one", "by hand, with a binding", enums(), |it| match it {
            Narrow::Bad(code) => Ok(code),
            rest => Err(by_hand(rest)),
        }),
        Case::calling(
            "handle one",
            "matchx!",
            unions(),
            |it| matchx!(it { Bad(code) => Ok(code), rest => Err(WideUnion::from(rest)) }),
        ),
        Case::calling(
            "widen 200 bytes",
            "by hand",
            cycle(Large::Bad, || Large::Empty, |_| Large::Late([0; 25])),
            |it| match it {
                Large::Bad(code) => Larger::Bad(code),
                Large::Empty => Larger::Empty,
                Large::Late(words) => Larger::Late(words),
            },
        ),
        Case::calling(
            "widen 200 bytes",
            "From",
            cycle(LargeUnion::Bad, || LargeUnion::Empty, |_| LargeUnion::Late([0; 25])),
            LargerUnion::from,
        ),
    ];
    let ways = standard_traits("enum", enums()).into_iter().zip(standard_traits("union", unions()));
    all.extend(ways.flat_map(<[Case; 2]>::from));
    all
}

fn standard_traits<T: Clone + Ord + Hash + 'static>(
    way: &'static str,
    make: impl Fn(u32) -> T,
) -> [Case; 2] {
    let values: Vec<T> = (0..1000).map(|number| make(number * 7919 % 1000)).collect();
    let to_hash = values.clone();
    let mut sorted = values.clone();
    [
        Case::new("clone and sort tags", way, move || {
            sorted.clone_from(&values);
            black_box(&mut sorted).sort_unstable();
        }),
        Case::new("hash tags", way, move || {
            let mut hasher = DefaultHasher::new();
            black_box(&to_hash).hash(&mut hasher);
            black_box(hasher.finish());
        }),
    ]
}
