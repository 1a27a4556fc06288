mod value {
    structx::c_struct! {
        #[repr(C)]
        pub struct Value { union { number: usize, byte: u8 }, struct { low: u8, struct { pub(crate) high: u8 } } }
    }
}

fn forge(to: &mut value::Value, from: value::Value) {
    to.unnamed_0 = from.unnamed_0;
    to.unnamed_1.unnamed_2.high = 1;
}

fn main() {}
