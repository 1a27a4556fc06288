use structx::*;
registry!();

fn main() {
    let mut rows = [structx! { year: 2024, month: 1, total: 7 }];
    rows.sort_by_key(|row| pick!(row, year, month));

    type Level = Enumx! { Low, Medium, High };
    let _ = Level::Low < Level::High;
}
