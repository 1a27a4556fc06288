use structx::*;
registry!();

#[derive(Record)]
struct Hit {
    status: u16,
    ms: u32,
}

fn one(_: &Structx! { status: u16, ms: u32, .. }) {}
fn all(_: &[Structx! { status: u16, ms: u32, .. }]) {}

fn call(shared: &std::sync::Arc<Hit>, some: &[&Hit]) {
    one(shared);
    all(some);
}

fn main() {}
