use structx::*;
registry!();

fn twice(all: Enumx! { A, B, C }) -> u8 {
    matchx!(all { A => 0, rest => matchx!(rest { A => 1, _ => 2 }) })
}

fn missing(all: Enumx! { A, B, C }) -> u8 {
    matchx!(all { A => 0, rest => matchx!(rest { B => 1 }) })
}

fn main() {}
