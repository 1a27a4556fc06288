use structx::*;
registry!();

#[derive(Record)]
struct Wide {
    field_00: u8,
    field_01: u8,
    field_02: u8,
    field_03: u8,
    field_04: u8,
    field_05: u8,
    field_06: u8,
    field_07: u8,
    field_08: u8,
    field_09: u8,
    field_10: u8,
    field_11: u8,
    field_12: u8,
    field_13: u8,
    field_14: u8,
    field_15: u8,
    field_16: u8,
    field_17: u8,
    field_18: u8,
    field_19: u8,
}

// One error each, and not one for every field.
fn moved() -> Wide {
    structx! { field_00: 1_u8, other: 2_u8 }.reshape()
}

fn written() -> Wide {
    reshape!(Wide { field_00: 1 })
}

fn main() {}
