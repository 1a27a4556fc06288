use std::ops::{Deref, DerefMut};
use structx::*;
registry!();

#[derive(Clone, Copy)]
struct Dice(u32);

impl Dice {
    fn roll(&mut self) -> u32 {
        self.0 += 1;
        self.0
    }
}

struct Inner {
    dice: Dice,
}

#[derive(Record)]
struct Outer {
    name: String,
    inner: Inner,
}

impl Deref for Outer {
    type Target = Inner;
    fn deref(&self) -> &Inner {
        &self.inner
    }
}

impl DerefMut for Outer {
    fn deref_mut(&mut self) -> &mut Inner {
        &mut self.inner
    }
}

type Rolled = Structx! { title: String, roll: u32, inner: Inner };

fn through_deref(outer: Outer) -> Rolled {
    reshape!(Rolled { title: outer.name, roll: outer.dice.roll(), ..outer })
}

fn in_an_update(mut game: Structx! { dice: Dice }) {
    structx! { dice: Dice(game.dice.roll()), ..game };
    game.dice.roll();
}

fn in_a_reshape(mut game: Structx! { dice: Dice }) {
    type Roll = Structx! { roll: u32 };
    reshape!(Roll { roll: game.dice.roll(), ..game });
    game.dice.roll();
}

fn by_a_macro_that_names_the_base(mut game: Structx! { dice: Dice, turn: u32 }) {
    macro_rules! roll {
        () => {
            game.dice.roll()
        };
    }
    structx! { turn: game.turn.max(roll!()), ..game };
}

fn main() {}
