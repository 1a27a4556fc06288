use structx::*;
registry!();

#[derive(Record)]
struct Invoice {
    id: u32,
    total: u64,
}

fn main() {
    let _ = reshape!(Invoice { ..structx! { total: 1 }, ..structx! { id: 2, total: 3 } });
}
