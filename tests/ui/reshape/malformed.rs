use structx::*;
registry!();

fn main() {
    let _ = reshape!(a: 1, ..base);
    let _ = reshape!({ a: 1 });
}
