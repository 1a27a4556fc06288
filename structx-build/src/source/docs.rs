//! Finds the code blocks in documentation. Prose is left out, since its quotes pair with nothing.

use std::ops::Range;

/// The code blocks in a file's doc comments and `#[doc]` attributes.
pub fn doctests(
    text: &str,
    comments: &[Range<usize>],
    attributes: &[(usize, String)],
) -> Vec<String> {
    let mut pieces: Vec<(Range<usize>, String)> = Vec::new();
    pieces.extend(comments.iter().map(|range| (range.clone(), comment_text(&text[range.clone()]))));
    pieces.extend(attributes.iter().map(|(at, text)| (*at..*at, text.clone())));
    pieces.sort_by_key(|(range, _)| range.start);

    let (mut blocks, mut page, mut previous_end) = (Vec::new(), String::new(), 0);
    for (range, piece) in pieces {
        // A block that one item's docs leave open must not run on into those of the next.
        let is_new_item = |line: &str| !line.is_empty() && !line.starts_with(['#', '/']);
        let between = text.get(previous_end..range.start).unwrap_or_default();
        if !range.is_empty() && between.lines().skip(1).map(str::trim).any(is_new_item) {
            blocks.extend(code_blocks(&std::mem::take(&mut page)));
        }
        page.push_str(&piece);
        page.push('\n');
        previous_end = range.end;
    }
    blocks.extend(code_blocks(&page));
    blocks
}

fn comment_text(comment: &str) -> String {
    let body = &comment[3..];
    if comment.starts_with("//") {
        return body.into();
    }
    let without_star =
        |line: &'_ str| line.trim_start().strip_prefix('*').unwrap_or(line).to_owned();
    let body = body.strip_suffix("*/").unwrap_or(body);
    body.lines().map(without_star).collect::<Vec<_>>().join("\n")
}

/// The fenced and the indented code blocks of Markdown, with their hidden lines shown.
pub fn code_blocks(markdown: &str) -> Vec<String> {
    let (mut blocks, mut block) = (Vec::new(), String::new());
    // The fence that is open, and whether it is in a quotation.
    let mut open: Option<(&str, bool)> = None;
    for line in markdown.lines() {
        let unquoted = line.trim_start_matches([' ', '\t', '>']);
        let is_quoted = line[..line.len() - unquoted.len()].contains('>');
        let is_code = match open {
            Some((fence, _)) if unquoted.starts_with(fence) => {
                open = None;
                false
            }
            Some(_) => true,
            None => {
                open = opening_fence(unquoted).map(|fence| (fence, is_quoted));
                let is_indented =
                    line.starts_with("    ") || line.trim_start_matches(' ').starts_with('\t');
                open.is_none() && (is_indented || (unquoted.is_empty() && !block.is_empty()))
            }
        };
        if is_code {
            let code = if matches!(open, Some((_, true))) { unquoted } else { line.trim_start() };
            block.push_str(shown(code));
            block.push('\n');
        } else if !block.is_empty() {
            blocks.push(std::mem::take(&mut block));
        }
    }
    blocks.extend((!block.is_empty()).then_some(block));
    blocks
}

/// The fence that a line opens, perhaps after the marker of a list item.
fn opening_fence(line: &str) -> Option<&str> {
    let line = line
        .trim_start_matches(|marker: char| marker.is_ascii_digit() || "-*+.) ".contains(marker));
    let mark = line.chars().next().filter(|mark| matches!(mark, '`' | '~'))?;
    let info = line.trim_start_matches(mark);
    let fence = &line[..line.len() - info.len()];
    (fence.len() >= 3 && !info.contains('`')).then_some(fence)
}

fn shown(line: &str) -> &str {
    match line.strip_prefix('#') {
        Some(rest) if rest.is_empty() || rest.starts_with([' ', '\t', '#']) => rest,
        _ => line,
    }
}
