structx::c_struct! {
    #[repr(C)]
    pub struct Message { struct { pub text: String } }
}

fn main() {}
