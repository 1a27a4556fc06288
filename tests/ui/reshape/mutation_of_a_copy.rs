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

fn through_deref(mut outer: Outer) -> Rolled {
    reshape!(Rolled { title: outer.name, roll: outer.dice.roll(), ..outer })
}

macro_rules! rolled {
    ($game:ident) => {
        structx! { dice: Dice($game.dice.roll()), ..$game }
    };
}

fn passed_on(mut game: Structx! { dice: Dice }) {
    rolled!(game);
    game.dice.roll();
}

fn main() {}
