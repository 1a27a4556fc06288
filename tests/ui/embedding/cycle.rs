use structx::*;
registry!();

#[derive(Record)]
struct Ring {
    #[record(flatten)]
    next: Box<Ring>,
}

#[derive(Record)]
struct Hen {
    #[record(flatten)]
    egg: Egg,
}

#[derive(Record)]
struct Egg {
    #[record(flatten)]
    hen: Hen,
}

fn main() {}
