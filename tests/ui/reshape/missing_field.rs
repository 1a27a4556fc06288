use structx::*;
registry!();

#[derive(Record)]
struct Invoice {
    id: u32,
    total: u64,
}

fn main() {
    let key = structx! { id: 1 };
    let _: Invoice = key.reshape();
    let _ = reshape!(Invoice { id: 1 });
    let _ = reshape!(Invoice { ..key, ..structx! { a: 1 } });
}
