//! Prints the stock.

use crate::ledger::Stock;
use structx::*;

type Line = Structx! { ..Stock - { price }, value: f64 };

/// Serves movements, stock and report lines alike.
pub fn describe(goods: &Structx! { item: String, count: u32, .. }) -> String {
    format!("{} {}", goods.count(), goods.item())
}

#[named_args]
pub fn table(stock: &[Stock], low_below: u32) -> String {
    let value = |stock: &Stock| f64::from(stock.count) * stock.price;
    let lines = stock.iter().map(|stock| reshape!(Line { value: value(stock), ..stock.clone() }));
    let print = |line: Line| {
        let remark = if line.count < low_below { "  (low)" } else { "" };
        format!("{:<12}{:>8.2}{remark}\n", describe(&line), line.value)
    };
    lines.map(print).collect()
}
