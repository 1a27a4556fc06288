use structx::*;
registry!();

// Doubles the list once for each number. The count is checked before the names are compared.
macro_rules! doubled {
    ([] $($field:tt)*) => { structx! { $($field)* } };
    ([$bit:tt $($bits:tt)*] $($field:tt)*) => { doubled!([$($bits)*] $($field)* $($field)*) };
}

fn main() {
    let _ = doubled!([1 2 3 4 5 6 7 8 9 10 11] a: 0,);
}
