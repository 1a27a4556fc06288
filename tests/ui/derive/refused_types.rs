use structx::*;
registry!();

#[derive(Record)]
struct Tuple(u8);

#[derive(Record)]
union Union {
    a: u8,
}

#[derive(Record)]
#[repr(C, packed(2))]
struct Packed {
    a: u32,
}

fn main() {}
