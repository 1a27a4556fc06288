use structx::*;
registry!();

fn main() {
    let _ = structx! { a = 1 };
    let _ = structx! { a: 1 b: 2 };
    let _ = structx! { a: 1; b: 2 };
    let _ = structx! { a: };
    let _ = structx! { a: 1,, b: 2 };
    let _ = structx! { 0: 1 };
    let _ = structx! { type: 1 };
    let _ = structx! { self: 1 };
    let _: Structx! { pub a: u8 };
    let _: Structx! { a: u8 b: u8 };
}
