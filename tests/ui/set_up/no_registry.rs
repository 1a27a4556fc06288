fn main() {
    let _ = structx::structx! { a: 1 };
}
