use structx::*;
registry!();

#[derive(Record)]
struct Invoice {
    id: u32,
    total: u64,
}

type Key = Structx! { id: u32 };
type Both = Structx! { ..Invoice, ..Key };

fn main() {}
