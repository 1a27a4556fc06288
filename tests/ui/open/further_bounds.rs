use structx::*;
registry!();

fn none(_: Structx! { id: u8, ..impl }) {}
fn early(_: Structx! { ..impl Send, id: u8 }) {}
fn sent(_: Structx! { id: u8, ..impl Copy }) {}

fn main() {
    sent(structx! { id: 1, name: String::new() });
}
