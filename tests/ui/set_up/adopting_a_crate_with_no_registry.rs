structx::registry!(serde);

fn main() {
    let structx::structx! { a } = structx::structx! { a: 1 };
    let _: structx::Structx! { a: u8 } = a;
}
