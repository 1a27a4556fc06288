use structx::*;
registry!();

#[derive(Record)]
struct Invoice {
    id: u32,
    total: u64,
}

fn main() {
    let _: Invoice = structx! { id: 1, total: "2" }.reshape();
    let _ = reshape!(Invoice { id: 1, total: "2" });
    let _ = reshape!(Invoice { ..structx! { id: 1 }, ..structx! { total: '2' } });
}
