use structx::*;
registry!();

struct Row {
    id: i64,
}

fn method(row: Row) -> Structx! { id: i64 } {
    row.reshape()
}

fn base(row: Row) -> Structx! { id: i64 } {
    reshape!(_ { ..row })
}

fn main() {}
