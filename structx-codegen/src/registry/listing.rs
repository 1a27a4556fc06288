//! What a library's registry says of a type to the crates that adopt it.

use crate::model::index::Index;
use crate::model::order::{self, Order};
use std::fmt;

/// It is written as one word: `geo/camelCase/year,month`.
pub struct TypeListing {
    /// The crate whose registry defines the type.
    pub owner: String,
    /// That of `Scan::rename_all`, or nothing.
    pub key_style: String,
    /// The names in the order in which they are compared, or nothing if the type has no order.
    pub order: String,
}

impl TypeListing {
    pub fn new(index: &Index, order: &Order) -> Self {
        Self {
            owner: index
                .set_up
                .library
                .as_ref()
                .map(|library| library.name.clone())
                .unwrap_or_default(),
            key_style: index.options.key_style.clone().unwrap_or_default(),
            order: match order {
                Order::ByName(names) | Order::Declared(names) => order::as_word(names),
                Order::Undeclared(_) => String::new(),
            },
        }
    }

    pub fn parse(word: &str) -> Self {
        let mut parts = word.split('/').map(String::from);
        Self {
            owner: parts.next().unwrap_or_default(),
            key_style: parts.next().unwrap_or_default(),
            order: parts.next().unwrap_or_default(),
        }
    }
}

impl fmt::Display for TypeListing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}/{}", self.owner, self.key_style, self.order)
    }
}
