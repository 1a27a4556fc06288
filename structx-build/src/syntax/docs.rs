//! Cuts documentation into pieces that can be read as code.
//!
//! No rule of Markdown decides what is code: a shape too many costs little, and one too few is an
//! error. The cuts only keep one example's types, and stray quotes, from the next.

use std::collections::BTreeSet;
use std::ops::Range;

/// Keeps the second readings of a long page from growing as its square.
const SECOND_READING_LINES: usize = 100;

/// A piece of documentation.
pub struct Piece {
    pub text: String,
    /// Whether it is a second reading of some lines, in which only shapes count.
    pub is_second_reading: bool,
}

/// The pieces of a file's doc comments and `#[doc]` attributes.
pub fn of_file(
    text: &str,
    comments: &[Range<usize>],
    attributes: &[(usize, String)],
) -> Vec<Piece> {
    let mut parts: Vec<(Range<usize>, String)> = Vec::new();
    parts.extend(comments.iter().map(|range| (range.clone(), comment_text(&text[range.clone()]))));
    parts.extend(attributes.iter().map(|(at, text)| (*at..*at, text.clone())));
    parts.sort_by_key(|(range, _)| range.start);

    let mut pieces = Vec::new();
    let mut page = String::new();
    let mut previous_end = 0;
    for (range, part) in parts {
        let is_new_item =
            |line: &str| line.ends_with([';', '{', '}']) && !line.starts_with(['#', '/', '"']);
        let between = text.get(previous_end..range.start).unwrap_or_default();
        if !range.is_empty() && between.lines().skip(1).map(str::trim).any(is_new_item) {
            pieces.extend(of_page(&std::mem::take(&mut page)));
        }
        page.push_str(&part);
        page.push('\n');
        previous_end = range.end;
    }
    pieces.extend(of_page(&page));
    pieces
}

/// A doc comment without its markers.
pub fn comment_text(comment: &str) -> String {
    let body = &comment[3..];
    if comment.starts_with("//") {
        return body.trim_end_matches('\r').into();
    }
    let without_star =
        |line: &'_ str| line.trim_start().strip_prefix('*').unwrap_or(line).to_owned();
    let body = body.strip_suffix("*/").unwrap_or(body);
    body.lines().map(without_star).collect::<Vec<_>>().join("\n")
}

/// The pieces of one item's docs, or of an included file.
pub fn of_page(page: &str) -> Vec<Piece> {
    if !page.contains(['!', '#']) {
        return Vec::new();
    }
    let lines: Vec<&str> = page.lines().collect();
    let texts: Vec<String> = lines.split(|line| is_fence(line)).map(code).collect();
    // A quote or a `/*` in prose hides the code after it, and a fence in a string cuts a call. So
    // from each side of such a line the page is read again, past any fences.
    let is_misleading = |line: &str| line.matches('"').count() % 2 == 1 || line.contains("/*");
    let mut all = Vec::new();
    let mut starts = BTreeSet::new();
    for text in &texts {
        let first = all.len();
        for line in text.lines() {
            all.push(line);
            starts.extend([first, all.len()].into_iter().filter(|_| is_misleading(line)));
        }
    }
    let again = |start: usize| all[start..all.len().min(start + SECOND_READING_LINES)].join("\n");
    let second =
        starts.into_iter().map(|start| Piece { text: again(start), is_second_reading: true });
    texts
        .iter()
        .map(|text| Piece { text: text.clone(), is_second_reading: false })
        .chain(second)
        .collect()
}

/// Whether a line opens or closes a block, perhaps after the marker of a list or a quotation.
fn is_fence(line: &str) -> bool {
    let is_marker = |letter: char| letter.is_ascii_digit() || "-*+.)>: \t".contains(letter);
    let line = line.trim_start_matches(is_marker);
    (line.starts_with("```") || line.starts_with("~~~")) && !line.contains('!')
}

/// The lines without the `>` of a quotation, and with hidden ones shown.
fn code(lines: &[&str]) -> String {
    let is_quoted = |line: &&str| line.trim_start().starts_with('>');
    let mut text = String::new();
    for (at, line) in lines.iter().enumerate() {
        // In code, a line can begin with the `>` of generics, but not two in a row.
        let neighbours = [lines.get(at.wrapping_sub(1)), lines.get(at + 1)];
        let is_quotation = neighbours.into_iter().flatten().any(is_quoted) || lines.len() == 1;
        let line = if is_quotation {
            line.trim_start_matches([' ', '\t', '>'])
        } else {
            line.trim_start()
        };
        text.push_str(match line.strip_prefix('#') {
            Some(rest) if rest.is_empty() || rest.starts_with([' ', '\t', '#']) => rest,
            _ => line,
        });
        text.push('\n');
    }
    text
}
