//! What `#[derive(Record)]` works out for a struct or an enum, before it writes the impl.

use proc_macro2::TokenStream;

/// The parts of a `Fields` impl.
#[derive(Default)]
pub struct Parts {
    /// What stands beside the impl.
    pub beside: TokenStream,
    /// Further predicates, each with a comma after it.
    pub predicates: TokenStream,
    pub items: TokenStream,
    /// The further items that move fields out, which a `borrow_only` type lacks.
    pub moving_items: TokenStream,
    /// Statements that compile if the options suit the types of their fields.
    pub checks: TokenStream,
}
