use structx::*;
registry!();

#[derive(Record)]
struct DefaultAlone {
    #[record(default)]
    cache: u8,
}

#[derive(Record)]
struct Both {
    #[record(into, nested)]
    id: u8,
}

#[derive(Record)]
struct NoRecord {
    #[record(nested)]
    counts: Vec<u8>,
}

#[derive(Record)]
struct Tree {
    #[record(nested)]
    children: Vec<Tree>,
}

#[derive(Record)]
struct TakenTwice {
    name: u8,
    #[record(from = name)]
    title: u8,
}

#[derive(Record)]
struct NoOption {
    #[record(optional)]
    bio: u8,
}

fn main() {}
