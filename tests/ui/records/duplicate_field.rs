use structx::*;
registry!();

fn main() {
    let square = structx! { side: 1, side: 2 };
    let structx! { side, side } = square;
    let _: Structx! { side: u8, r#side: u8 } = side;
}
