use structx::*;
registry!();

c_struct! {
    #[repr(C)]
    pub struct Packed { #[repr(C, packed)] struct { pub low: u8, pub wide: u32 } }
}

c_struct! {
    #[repr(C)]
    pub struct Either { union { pub flag: bool, pub byte: u8 } }
}

fn read(either: &Either) -> bool {
    *either.flag()
}

fn main() {}
