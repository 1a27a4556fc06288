//! Flattens a `use` declaration.

use super::tokens::Tokens;

/// No real import nests its braces this deep.
const MAX_DEPTH: usize = 32;

/// One imported name, or a glob.
pub struct Import {
    pub path: Vec<String>,
    /// `None` for a glob.
    pub name: Option<String>,
}

/// The imports of the tree that begins at `start`.
pub fn imports(tokens: Tokens<'_>, start: usize) -> Vec<Import> {
    let mut imports = Vec::new();
    add(tokens, start, &[], 0, &mut imports);
    imports
}

fn add(
    tokens: Tokens<'_>,
    start: usize,
    prefix: &[String],
    depth: usize,
    imports: &mut Vec<Import>,
) {
    let (own, end) = tokens.rooted_path(start);
    let mut path = [prefix, &own].concat();
    if path.len() > MAX_DEPTH || depth > MAX_DEPTH {
        return;
    }
    match tokens.symbol(end) {
        b'*' => imports.push(Import { path, name: None }),
        b'{' => {
            for item in tokens.items(end) {
                add(tokens, item.start, &path, depth + 1, imports);
            }
        }
        _ => {
            if path.len() > 1 && path[path.len() - 1] == "self" {
                path.pop();
            }
            let is_renamed = tokens.text(end) == "as" && tokens.is_word(end + 1);
            let name = if is_renamed {
                Some(tokens.name(end + 1).into())
            } else {
                path.last().map(|last| last.trim_start_matches("::").into())
            };
            if name.is_some() && !path.is_empty() {
                imports.push(Import { path, name });
            }
        }
    }
}
