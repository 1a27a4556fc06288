use structx::*;
registry!();

#[derive(Record)]
struct Knot {
    id: u8,
}

#[derive(Record)]
struct Twice {
    #[record(flatten)]
    knot: Knot,
    id: u8,
}

#[derive(Record)]
struct NoRecord {
    #[record(flatten)]
    prose: String,
}

#[derive(Record)]
struct Unlisted {
    #[record(flatten(id, parent))]
    knot: Knot,
}

#[derive(Record)]
enum Crowded {
    Two(#[record(flatten)] Knot, u8),
}

fn main() {}
