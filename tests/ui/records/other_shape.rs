use structx::*;
registry!();

fn main() {
    let _: Structx! { x: u8, y: u8 } = structx! { x: 1, z: 2 };
}
