use structx::*;
registry!();

#[derive(Record)]
#[record(skip)]
struct OnType {}

#[derive(Record)]
struct OnField {
    #[record(rename = "b")]
    a: u8,
}

#[derive(Record)]
enum OnVariant {
    #[record(skip)]
    A,
}

#[derive(Record)]
#[record(crate = "structx")]
struct Quoted {}

fn main() {}
