//! The text form of the index: one value on each line, with a count before each list.

use std::collections::{BTreeMap, BTreeSet};
use std::str::Split;

pub type Lines<'a> = Split<'a, char>;

/// A value that can be written to the index and read back.
pub trait Stored: Sized {
    fn write(&self, out: &mut String);
    fn read(lines: &mut Lines<'_>) -> Option<Self>;
}

/// Stores a struct as its fields, in this order.
macro_rules! stored {
    ($Struct:ident { $($field:tt),* }) => {
        impl super::stored::Stored for $Struct {
            fn write(&self, out: &mut String) {
                $(super::stored::Stored::write(&self.$field, out);)*
            }

            fn read(lines: &mut super::stored::Lines<'_>) -> Option<Self> {
                Some(Self { $($field: super::stored::Stored::read(lines)?),* })
            }
        }
    };
}

/// Stores an enum without fields as the name of its variant.
macro_rules! stored_variants {
    ($Enum:ident { $($Variant:ident),* }) => {
        impl super::stored::Stored for $Enum {
            fn write(&self, out: &mut String) {
                let name = match self {
                    $(Self::$Variant => stringify!($Variant),)*
                };
                super::stored::Stored::write(&name.to_owned(), out);
            }

            fn read(lines: &mut super::stored::Lines<'_>) -> Option<Self> {
                match lines.next()? {
                    $(stringify!($Variant) => Some(Self::$Variant),)*
                    _ => None,
                }
            }
        }
    };
}

/// Stands for a line break within a value. Neither a path nor source text holds it.
const BREAK: &str = "\0";

impl Stored for String {
    fn write(&self, out: &mut String) {
        out.push_str(&self.replace('\n', BREAK));
        out.push('\n');
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        let line = lines.next()?;
        Some(if line.as_bytes().contains(&0) { line.replace(BREAK, "\n") } else { line.into() })
    }
}

impl Stored for usize {
    fn write(&self, out: &mut String) {
        self.to_string().write(out);
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        lines.next()?.parse().ok()
    }
}

impl Stored for bool {
    fn write(&self, out: &mut String) {
        usize::from(*self).write(out);
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        Some(usize::read(lines)? == 1)
    }
}

impl<A: Stored, B: Stored> Stored for (A, B) {
    fn write(&self, out: &mut String) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        Some((A::read(lines)?, B::read(lines)?))
    }
}

impl<T: Stored, E: Stored> Stored for Result<T, E> {
    fn write(&self, out: &mut String) {
        self.is_ok().write(out);
        match self {
            Ok(value) => value.write(out),
            Err(error) => error.write(out),
        }
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        Some(if bool::read(lines)? { Ok(T::read(lines)?) } else { Err(E::read(lines)?) })
    }
}

impl<T: Stored> Stored for Option<T> {
    fn write(&self, out: &mut String) {
        self.is_some().write(out);
        self.iter().for_each(|value| value.write(out));
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        Some(if bool::read(lines)? { Some(T::read(lines)?) } else { None })
    }
}

impl<T: Stored> Stored for Vec<T> {
    fn write(&self, out: &mut String) {
        write_list(self.iter(), out);
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        read_list::<T, _>(lines)
    }
}

impl<T: Stored + Ord> Stored for BTreeSet<T> {
    fn write(&self, out: &mut String) {
        write_list(self.iter(), out);
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        read_list::<T, _>(lines)
    }
}

impl<V: Stored> Stored for BTreeMap<String, V> {
    fn write(&self, out: &mut String) {
        self.len().write(out);
        for (key, value) in self {
            key.write(out);
            value.write(out);
        }
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        read_list::<(String, V), _>(lines)
    }
}

fn write_list<'a, T: Stored + 'a>(items: impl ExactSizeIterator<Item = &'a T>, out: &mut String) {
    items.len().write(out);
    for item in items {
        item.write(out);
    }
}

/// Adds the items one by one, since `collect` would compile a sort for each type of set.
fn read_list<T: Stored, List: Default + Extend<T>>(lines: &mut Lines<'_>) -> Option<List> {
    let mut list = List::default();
    for _ in 0..usize::read(lines)? {
        list.extend(Some(T::read(lines)?));
    }
    Some(list)
}
