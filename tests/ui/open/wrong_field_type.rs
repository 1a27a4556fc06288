use structx::*;
registry!();

fields! { trait Titled { heading: String } }

fn title(_: &Structx! { heading: String, .. }) {}

fn main() {
    title(&structx! { heading: 1_u8 });
}

fn bound() -> impl Titled {
    structx! { heading: 'h' }
}
