//! Keeps the stock.

use crate::parse::Movement;
use crate::report::describe;
use structx::*;

#[derive(Record, Clone)]
pub struct Stock {
    pub item: String,
    pub count: u32,
    pub price: f64,
}

#[derive(Default)]
pub struct Ledger {
    stock: Vec<Stock>,
}

impl Ledger {
    pub fn stock(&self) -> &[Stock] {
        &self.stock
    }

    pub fn apply(&mut self, movement: Movement) -> Result<(), String> {
        let structx! { item, count } = movement.view();
        let held = self.stock.iter_mut().find(|stock| stock.item == *item);
        match (held, &movement) {
            (Some(stock), &Movement::In { price, .. }) => {
                *stock = structx! { count: stock.count + count, price, ..stock.clone() };
            }
            (None, &Movement::In { price, .. }) => {
                self.stock.push(reshape!(Stock { price, ..movement }))
            }
            (Some(stock), Movement::Out { .. }) if stock.count >= *count => stock.count -= count,
            (Some(stock), _) => {
                return Err(format!(
                    "cannot take {} from {}",
                    describe(&movement),
                    describe(stock)
                ));
            }
            (None, _) => return Err(format!("there are no {item}")),
        }
        Ok(())
    }
}
