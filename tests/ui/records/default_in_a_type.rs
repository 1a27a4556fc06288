use structx::*;
registry!();

type Query = Structx! { page: u32 = 1 };

fn main() {}
