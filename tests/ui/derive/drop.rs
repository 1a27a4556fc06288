use structx::*;
registry!();

#[derive(Record)]
#[record(borrow_only)]
struct Guard {
    name: String,
}

impl Drop for Guard {
    fn drop(&mut self) {}
}

fn by_method(guard: Guard) -> Structx! { name: String } {
    guard.reshape()
}

fn by_macro(guard: Guard) -> Structx! { name: String } {
    reshape!(_ { ..guard })
}

fn main() {}
