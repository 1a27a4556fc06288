use structx::*;
registry!();

fn main() {
    let structx! { a, .. } = structx! { a: 1, b: 2 };
    println!("{a}");
}
