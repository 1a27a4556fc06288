use structx::*;
registry!();

type Egg = Structx! { ..Hen, a: u8 };
type Hen = Structx! { ..Egg, b: u8 };

fn main() {}
