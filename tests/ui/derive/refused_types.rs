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

macro_rules! with_repr {
    ($hint:meta, $name:ident) => {
        #[derive(Record)]
        #[repr($hint)]
        struct $name {
            a: u32,
        }
    };
}
with_repr!(packed, PackedByMacro);

fn main() {}
