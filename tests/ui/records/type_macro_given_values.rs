use structx::*;
registry!();

fn main() {
    let (x, y) = (1, 2);
    let _ = Structx! { x: 1, y: 2 }.x;
    let _ = Structx! { x, y };
    let _ = Structx! { a: String::new() };
}
