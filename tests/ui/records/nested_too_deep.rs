use structx::*;
registry!();

macro_rules! nested {
    ([] $($ty:tt)*) => { #[derive(Record)] struct Deep { a: $($ty)* u8 } };
    ([$bit:tt $($bits:tt)*] $($ty:tt)*) => { nested! { [$($bits)*] $($ty)* $($ty)* } };
}

nested! { [1 2 3 4 5 6 7 8 9] *const }

fn main() {}
