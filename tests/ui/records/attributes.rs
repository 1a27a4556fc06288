use structx::*;
registry!();

type Secret = Structx! { #[serde(skip)] secret: String };
type Tagged = Enumx! { #[serde(rename = "e")] Empty };

fields! {
    trait Named { #[serde(skip)] name: String }
}

#[named_args]
fn greet(#[serde(skip)] name: &str) {}

fn main() {
    let _ = structx! { #[serde(skip)] secret: 1 };
}
