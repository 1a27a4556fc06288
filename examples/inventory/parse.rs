//! Reads one line of the journal.

use structx::*;

/// Every variant has `item` and `count`, so the enum offers those two as fields.
#[derive(Record)]
pub enum Movement {
    In { item: String, count: u32, price: f64 },
    Out { item: String, count: u32 },
}

pub fn movement(line: &str) -> Result<Movement, String> {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["in", item, count, price] => {
            Ok(Movement::In { item: item.into(), count: number(count)?, price: number(price)? })
        }
        ["out", item, count] => Ok(Movement::Out { item: item.into(), count: number(count)? }),
        _ => Err("expected `in ITEM COUNT PRICE` or `out ITEM COUNT`".into()),
    }
}

fn number<T: std::str::FromStr>(text: &str) -> Result<T, String> {
    text.parse().map_err(|_| format!("`{text}` is not a number"))
}
