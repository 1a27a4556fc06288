use structx::*;
registry!();

// No open record asks for these names, and their labels have the same digits.
fn main() {
    let _: Structx! { refuses: u8 } = structx! { pooled: 'p', beside: () }.reshape();
    let _: Structx! { pooled: u8 } = structx! { pooled: 'p', beside: () }.reshape();
}
