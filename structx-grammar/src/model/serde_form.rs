//! How serde reads and writes one field of a base, as far as its attributes tell.

/// Serde's two directions. Most of its options can differ between them.
pub const DIRECTIONS: [&str; 2] = ["serialize", "deserialize"];

/// One direction of a field's form.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Side {
    /// The key, unless it is the field's name.
    pub key: Option<String>,
    /// Whether the field is left out.
    pub is_skipped: bool,
    /// Whether a function takes the place of the type's own impl.
    pub has_function: bool,
}

stored!(Side { key, is_skipped, has_function });

/// The form of a field.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct SerdeForm {
    /// How it is written.
    pub write: Side,
    /// How it is read.
    pub read: Side,
    /// The further keys that it is read under.
    pub aliases: Vec<String>,
    /// Whether it borrows from the input.
    pub borrows: bool,
    /// Whether its own fields stand in its place.
    pub is_flattened: bool,
    /// Why a patch cannot have this field.
    pub obstacle: Option<String>,
}

stored!(SerdeForm { write, read, aliases, borrows, is_flattened, obstacle });

impl SerdeForm {
    /// The two sides, in the order of [`DIRECTIONS`].
    pub fn sides(&self) -> [&Side; 2] {
        [&self.write, &self.read]
    }

    /// The same, to change.
    pub fn sides_mut(&mut self) -> [&mut Side; 2] {
        [&mut self.write, &mut self.read]
    }
}
