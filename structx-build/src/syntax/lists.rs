//! Lists of types: a struct's fields, generics, and the entries of a record's type.

use super::attributes;
use super::tokens::Tokens;
use std::ops::Range;

/// The first such symbol from `at` on that is in no group and no generics, up to a `;`.
pub fn outside_generics(tokens: Tokens<'_>, mut at: usize, symbol: u8) -> Option<usize> {
    let mut depth = 0_usize;
    loop {
        at = tokens.find(at, &[symbol, b'<', b'>', b';']);
        let is_arrow = tokens.symbol(at) == b'>' && tokens.symbol(at - 1) == b'-';
        match tokens.symbol(at) {
            _ if is_arrow => {}
            found if found == symbol && depth == 0 => return Some(at),
            b'<' => depth += 1,
            b'>' => depth = depth.saturating_sub(1),
            found if found == symbol => {}
            _ => return None,
        }
        at = tokens.after(at);
    }
}

/// The parts of a range between the commas that are in no generics.
pub fn split(tokens: Tokens<'_>, Range { mut start, end }: Range<usize>) -> Vec<Range<usize>> {
    let mut items = Vec::new();
    while start < end {
        let comma = outside_generics(tokens, start, b',').map_or(end, |comma| comma.min(end));
        items.push(start..comma);
        start = comma + 1;
    }
    items
}

/// The items between a `<` and its `>`. There are none if the token is no `<`.
pub fn in_angles(tokens: Tokens<'_>, open: usize) -> Vec<Range<usize>> {
    let close = (tokens.symbol(open) == b'<').then(|| outside_generics(tokens, open + 1, b'>'));
    close.flatten().map(|close| split(tokens, open + 1..close)).unwrap_or_default()
}

/// The first token of an item after its attributes and its visibility.
pub fn after_prefix(tokens: Tokens<'_>, mut at: usize) -> usize {
    while tokens.symbol(at) == b'#' {
        at = tokens.after(at + 1);
    }
    if tokens.text(at) != "pub" {
        return at;
    }
    let is_restricted = tokens.symbol(at + 1) == b'('
        && matches!(tokens.text(at + 2), "crate" | "in" | "self" | "super");
    if is_restricted { tokens.after(at + 1) } else { at + 1 }
}

/// The `{` of the struct or the enum at a keyword.
pub fn body(tokens: Tokens<'_>, keyword: usize) -> Option<usize> {
    let mut body = outside_generics(tokens, keyword, b'{');
    // A macro in the `where` clause has braces too.
    while let Some(brace) = body.filter(|&brace| tokens.symbol(brace - 1) == b'!') {
        body = outside_generics(tokens, tokens.after(brace), b'{');
    }
    body
}

/// A field of a struct, of a variant or of a record's type.
pub struct Field {
    /// Its name, or its type if it has none. Its attributes come before.
    pub start: usize,
    pub has_name: bool,
    pub ty: Range<usize>,
}

/// The fields in a group.
pub fn fields(tokens: Tokens<'_>, opener: usize) -> Vec<Field> {
    let field = |item: Range<usize>| {
        let start = after_prefix(tokens, item.start).min(item.end);
        let colon = start + 1 + usize::from(tokens.symbol(start + 1) == b'?');
        let is_path = tokens.is_path_separator(colon)
            && tokens.symbol(colon + 2) != b':'
            && tokens.end(colon) == tokens.start(colon + 1);
        let has_name = tokens.is_word(start) && tokens.symbol(colon) == b':' && !is_path;
        Field { start, has_name, ty: if has_name { colon + 1 } else { start }..item.end }
    };
    split(tokens, tokens.inside(opener)).into_iter().map(field).collect()
}

/// The attributes of a field that have this name.
pub fn attributes_named(tokens: Tokens<'_>, field: &Field, name: &str) -> Vec<attributes::Meta> {
    let mut metas = attributes::before(tokens, field.start);
    metas.retain(|meta| tokens.text(meta.name) == name && super::cfg::applies(tokens, meta));
    metas
}
