use structx::*;
registry!();

fn main() {
    let point = structx! { x: 1, y: 2 };
    let _ = structx! { z: 3, ..point };
    let _ = structx! { x: "one", ..point };
    let _ = structx! { ..point, x: 3 };
    let _ = structx! { ..point, ..point };
}
