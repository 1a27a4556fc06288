//! `Display` of a tag with a payload, written once for all unions.

use core::fmt::{Display, Formatter, Result};

/// Writes `Pair: 3, 4` or `Move: x = 1, y = 2`. `words` is the tag and the names of its fields,
/// between spaces.
pub fn display(formatter: &mut Formatter<'_>, words: &str, parts: &[&dyn Display]) -> Result {
    let mut words = words.split(' ');
    formatter.write_str(words.next().unwrap_or_default())?;
    for (at, part) in parts.iter().enumerate() {
        formatter.write_str(if at == 0 { ": " } else { ", " })?;
        if let Some(name) = words.next() {
            write!(formatter, "{name} = ")?;
        }
        part.fmt(formatter)?;
    }
    Ok(())
}
