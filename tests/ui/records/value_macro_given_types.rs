use structx::*;
registry!();

fn origin() -> structx! { x: i32, y: i32 } {
    structx! { x: 0, y: 0 }
}

fn list(_: structx! { a: Vec<u8> }) {}

fn main() {
    list(origin().x);
}
