use structx::*;
registry!();

#[derive(Union)]
enum Role {
    Admin,
}

#[derive(Record)]
struct Shown {
    #[record(nested)]
    role: Role,
}

#[derive(Record)]
#[record(nested)]
enum Event {
    Click { time: u8 },
}

fn main() {}
