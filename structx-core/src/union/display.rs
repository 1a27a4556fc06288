//! `Display` of a tag with a payload, written once for all unions.

use core::fmt::{Alignment, Display, Formatter, Result, Write};

/// Writes `Pair: 3, 4` or `Move: x = 1, y = 2`. `words` is the tag and the names of its fields,
/// between spaces. A width applies to the whole text, but for one with the flag `0`, which is for numbers.
pub fn display(formatter: &mut Formatter<'_>, words: &str, parts: &[&dyn Display]) -> Result {
    let message = Message { words, parts };
    let width = formatter.width().filter(|_| !formatter.sign_aware_zero_pad());
    let Some(width) = width else { return message.fmt(formatter) };

    // Stable Rust can copy a formatter's flags only by writing them out.
    let flags = (formatter.sign_plus(), formatter.alternate(), formatter.precision());
    let unpadded = |out: &mut dyn Write| match flags {
        (false, false, None) => write!(out, "{message}"),
        (false, true, None) => write!(out, "{message:#}"),
        (true, false, None) => write!(out, "{message:+}"),
        (true, true, None) => write!(out, "{message:+#}"),
        (false, false, Some(precision)) => write!(out, "{message:.precision$}"),
        (false, true, Some(precision)) => write!(out, "{message:#.precision$}"),
        (true, false, Some(precision)) => write!(out, "{message:+.precision$}"),
        (true, true, Some(precision)) => write!(out, "{message:+#.precision$}"),
    };
    // With no allocator, the text is made once to measure it.
    let mut length = CharCount(0);
    unpadded(&mut length)?;
    let padding = width.saturating_sub(length.0);
    let fill = formatter.fill();
    let before = match formatter.align() {
        Some(Alignment::Right) => padding,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Left) | None => 0,
    };
    (0..before).try_for_each(|_| formatter.write_char(fill))?;
    unpadded(formatter)?;
    (before..padding).try_for_each(|_| formatter.write_char(fill))
}

/// [`display`] of one part. A call of this has no slice to compile.
pub fn display_one(formatter: &mut Formatter<'_>, words: &str, part: &dyn Display) -> Result {
    display(formatter, words, &[part])
}

struct Message<'a> {
    words: &'a str,
    parts: &'a [&'a dyn Display],
}

impl Display for Message<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        let mut words = self.words.split(' ');
        formatter.write_str(words.next().unwrap_or_default())?;
        for (at, part) in self.parts.iter().enumerate() {
            formatter.write_str(if at == 0 { ": " } else { ", " })?;
            if let Some(name) = words.next() {
                write!(formatter, "{name} = ")?;
            }
            part.fmt(formatter)?;
        }
        Ok(())
    }
}

struct CharCount(usize);

impl Write for CharCount {
    fn write_str(&mut self, text: &str) -> Result {
        self.0 += text.chars().count();
        Ok(())
    }
}
