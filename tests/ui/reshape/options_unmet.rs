use structx::*;
registry!();

#[derive(Record)]
struct Titled {
    #[record(from = name)]
    title: u8,
}

#[derive(Record)]
struct Counted {
    #[record(into)]
    id: u8,
}

fn main() {
    let _: Titled = structx! { title: 1 }.reshape();
    let _: Counted = structx! { id: "one" }.reshape();
}
