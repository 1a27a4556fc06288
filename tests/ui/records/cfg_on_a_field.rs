use structx::*;
registry!();

fn main() {
    let record = structx! { a: 1, #[cfg(unix)] b: 2 };
    println!("{}", record.a);
}
