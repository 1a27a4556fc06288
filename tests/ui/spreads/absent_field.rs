use structx::*;
registry!();

#[derive(Record)]
struct Invoice {
    id: u32,
    total: u64,
}

type Omitted = Structx! { ..Invoice - { totl } };
type Picked = Structx! { ..Invoice { idd } };

fn main() {}

#[derive(Record)]
pub struct Sealed {
    secret: u8,
}

fn hidden(_: Structx! { ..Sealed - { secret } }) {}
