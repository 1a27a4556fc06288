//! What `#[derive(Record)]` works out for a struct or an enum, before it writes the impl.

/// The parts of a `Fields` impl, as text.
#[derive(Default)]
pub struct Parts {
    /// What stands beside the impl.
    pub beside: String,
    /// Further predicates, each with a comma after it.
    pub predicates: String,
    pub items: String,
    /// The further items that move fields out, which a `borrow_only` type lacks.
    pub moving_items: String,
    /// `MOVES` of each flattened type, after `&&`.
    pub moves: String,
    /// Statements that compile if the options suit the types of their fields.
    pub checks: String,
}
