use structx::*;
registry!();

fn read(point: &Structx! { x: u8, .. }) {
    let structx! { x, depth } = point.view();
}

fn main() {}
