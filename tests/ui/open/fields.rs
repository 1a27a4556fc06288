use structx::*;
registry!();

fields! { struct Named { name: String } }
fields! { trait Aged { age } }

fn older(_: impl Aged) {}

fn main() {}
