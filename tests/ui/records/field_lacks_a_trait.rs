use structx::*;
registry!();

struct Socket;

fn main() {
    let wide = structx! { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, socket: Socket };
    println!("{wide:?}");
    let _ = wide.clone();
}
