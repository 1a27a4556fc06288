use structx::*;
registry!();

shapes! { a, b }
shapes! { { a: u8 } }

fn main() {}
