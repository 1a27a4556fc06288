use structx::*;
registry!();

#[derive(Record)]
struct Invoice {
    id: u32,
    total: u64,
}

fn change(old: Invoice) -> Invoice {
    reshape!(Invoice { totl: 1, ..old })
}

fn main() {}
