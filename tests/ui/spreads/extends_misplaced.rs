use structx::*;
registry!();

#[derive(Record)]
struct Invoice {
    id: u32,
    total: u64,
}

#[derive(Debug)]
#[extends(Invoice)]
struct AfterDerive {}

#[extends(Invoice)]
enum NotAStruct {}

#[extends]
struct NoBase {}

fn main() {}
