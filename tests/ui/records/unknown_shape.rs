use structx::*;
registry!();

macro_rules! one {
    ($name:ident) => {
        structx! { $name: 1 }
    };
}

fn main() {
    println!("{}", one!(never_listed).never_listed);
}
