use structx::*;
registry!();

#[named_args]
fn crop(width: u32, height: u32, #[default] left: u32) -> u32 {
    width + height + left
}

fn main() {
    crop(args! { width: 1, heigth: 2 });
    crop(args! { width: 1, height: 2, colour: 3, .. });
    crop(args! { width: 1 });
    crop(args! { left: 1 });
}
