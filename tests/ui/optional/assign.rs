use structx::*;
registry!();

#[derive(Record)]
struct Meter {
    id: u32,
}

fn lacking(mut meter: Meter) {
    assign(&mut meter, structx! { id: 1_u32, other?: Some(1) });
}

fn mistyped(mut meter: Meter) {
    assign(&mut meter, structx! { id?: Some("one") });
}

fn main() {}
