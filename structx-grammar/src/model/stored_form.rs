//! How one field of a base is written and read, as far as its attributes tell.

use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Write,
    Read,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Write, Self::Read];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct PerDirection<T> {
    pub write: T,
    pub read: T,
}

impl<T> PerDirection<T> {
    pub fn from_fn(mut value: impl FnMut(Direction) -> T) -> Self {
        Self { write: value(Direction::Write), read: value(Direction::Read) }
    }
}

impl<T> Index<Direction> for PerDirection<T> {
    type Output = T;

    fn index(&self, direction: Direction) -> &T {
        match direction {
            Direction::Write => &self.write,
            Direction::Read => &self.read,
        }
    }
}

impl<T> IndexMut<Direction> for PerDirection<T> {
    fn index_mut(&mut self, direction: Direction) -> &mut T {
        match direction {
            Direction::Write => &mut self.write,
            Direction::Read => &mut self.read,
        }
    }
}

/// A set of directions.
pub type Directions = PerDirection<bool>;

impl Directions {
    pub const ALL: Self = Self { write: true, read: true };

    pub fn any(self) -> bool {
        self.write || self.read
    }

    pub fn iter(self) -> impl Iterator<Item = Direction> {
        Direction::BOTH.into_iter().filter(move |&direction| self[direction])
    }
}

/// One direction of a field's form.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Side {
    /// `None` if the key is the field's name.
    pub key: Option<String>,
    pub is_skipped: bool,
    /// Whether a function takes the place of the type's own impl.
    pub has_function: bool,
}

stored!(Side { key, is_skipped, has_function });

type Sides = PerDirection<Side>;

stored!(Sides { write, read });

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct StoredForm {
    pub sides: Sides,
    /// The further keys that it is read under.
    pub aliases: Vec<String>,
    /// Whether it borrows from the input.
    pub borrows: bool,
    /// Whether its own fields stand in its place.
    pub is_flattened: bool,
    /// Why a patch cannot have this field.
    pub obstacle: Option<String>,
}

stored!(StoredForm { sides, aliases, borrows, is_flattened, obstacle });

impl StoredForm {
    pub fn has_function(&self) -> bool {
        self.sides.write.has_function || self.sides.read.has_function
    }
}
