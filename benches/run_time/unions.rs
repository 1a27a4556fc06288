//! Widening an error of three tags, matching it, and handling one tag while the others pass on.

use crate::Case;
use frunk::Coprod;
use structx::{Enumx, matchx};
use terrors::OneOf;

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
    vec![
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
    ]
}
