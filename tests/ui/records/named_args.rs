use structx::*;
registry!();

#[named_args]
fn pattern((a, b): (u8, u8)) -> u8 {
    a + b
}

#[named_args(optional)]
fn option(a: u8) -> u8 {
    a
}

#[named_args]
struct NotAFunction;

fn main() {
    pattern(args! { a: 1 });
}
