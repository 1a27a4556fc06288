use structx::*;
registry!();

c_struct! {
    pub struct NoLayout { union { pub a: u8 } }
}

c_struct! {
    #[repr(C)]
    pub struct Twice { pub a: u8, union { pub a: u8 } }
}

c_struct! {
    #[repr(C)]
    pub struct RustMember { #[repr(Rust)] struct { pub a: u8 } }
}

fn main() {}
