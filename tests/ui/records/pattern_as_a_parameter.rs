use structx::*;
registry!();

#[named_args]
fn length(std::ops::Range { start, end }: std::ops::Range<u8>, by: u8) -> u8 {
    (end - start) * by
}

fn main() {}
