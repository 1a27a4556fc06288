use structx::*;
registry!();

#[derive(Record)]
struct Settings {
    #[record(nested)]
    database: Structx! { pool: u8 },
    #[record(nested)]
    mirrors: Vec<Structx! { pool: u8 }>,
}

fn misspelt(mut settings: Settings) {
    assign_nested(&mut settings, structx! { database: structx! { pol: 1_u8 } });
}

fn not_a_list(mut settings: Settings) {
    assign_nested(&mut settings, structx! { mirrors: structx! { pool: 1_u8 } });
}

fn main() {}
