//! `Debug` and `Display` of a tag with a payload. Nothing here is generic, so no user's crate
//! compiles it. `words` is the tag and the names of its fields, between spaces.

use core::fmt::{Debug, Display, Formatter, Result};

/// Writes `Pair(3, 4)` or `Move { x: 1, y: 2 }`, as the derive does.
pub fn debug(formatter: &mut Formatter<'_>, words: &str, parts: &[&dyn Debug]) -> Result {
    let Some((tag, names)) = words.split_once(' ') else {
        let mut output = formatter.debug_tuple(words);
        return parts.iter().fold(&mut output, |output, part| output.field(part)).finish();
    };
    let (mut output, fields) = (formatter.debug_struct(tag), names.split(' ').zip(parts));
    fields.fold(&mut output, |output, (name, part)| output.field(name, part)).finish()
}

/// Writes `Pair: 3, 4` or `Move: x = 1, y = 2`.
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
