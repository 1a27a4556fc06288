//! Finds the words of an attribute that are, or may be, paths.
//!
//! Each crate has its own syntax. `format = DateTime` is a word of utoipa's own, and `with = DateTime` may be a
//! type. So a word is rewritten only where it is surely code. Any other stays as it was written.

use super::options::items;
use super::tools::tool;
use crate::grammar::tokens::{self, enclosed, is_punct, starts_with_pair, stream};
use crate::model::name;
use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};

/// Keys whose value is a word of the attribute's own, such as the name of a field.
const KEYS_OF_WORDS: [&str; 8] = [
    "column_name",
    "format",
    "matches",
    "other",
    "parameter_in",
    "primary_key",
    "rename_all",
    "style",
];
/// Keys whose arguments are expressions, as in garde's `custom(check)`.
const KEYS_OF_CALLS: [&str; 3] = ["custom", "pattern", "with"];
/// Keys whose string holds code.
const KEYS_OF_CODE: [&str; 14] = [
    "as",
    "bound",
    "custom",
    "deserialize_as",
    "deserialize_with",
    "function",
    "getter",
    "path",
    "schema_with",
    "serialize_as",
    "serialize_with",
    "skip_serializing_if",
    "try_from",
    "with",
];
/// utoipa's words in the place of a type.
const PSEUDO_TYPES: [&str; 2] = ["Object", "Value"];
/// No real attribute nests this deep.
const MAX_DEPTH: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A path that stands alone where a function belongs.
    Function,
    /// Any other path.
    Code,
    /// A path, or else a word of the attribute's own.
    Unsure,
}

/// Gives the path to write in the place of one, if it must change, or the reason why none will do.
pub type Relocate<'a> = &'a mut dyn FnMut(&[String], Role) -> Result<Option<String>, String>;

/// An attribute with each of its paths relocated.
pub fn relocate(attribute: TokenStream, relocate: Relocate<'_>) -> Result<TokenStream, String> {
    let attribute = Vec::from_iter(attribute);
    let Some((name, rest)) = attribute.split_first() else { return Ok(TokenStream::new()) };
    let tool_name = name.to_string();
    let has_keys = tool(&tool_name).is_some_and(|tool| tool.has_keys);
    let mut walk = Walk { tool: &tool_name, has_keys, relocate };
    let rest = match rest {
        [list] if is_list(list) => walk.options(list, 0)?.into(),
        _ => walk.value("", rest, 0)?,
    };
    Ok(quote::quote!(#name #rest))
}

fn is_list(token: &TokenTree) -> bool {
    tokens::group(Some(token), Delimiter::Parenthesis).is_some()
}

/// Where some tokens stand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Code,
    /// After a `=` in an unknown attribute.
    Value,
    /// Anywhere else in an attribute.
    Elsewhere,
    /// In a string that may be plain text.
    Text,
}

struct Walk<'a> {
    tool: &'a str,
    has_keys: bool,
    relocate: Relocate<'a>,
}

impl Walk<'_> {
    fn options(&mut self, list: &TokenTree, depth: usize) -> Result<TokenTree, String> {
        let old = items(Some(list));
        let new: Vec<TokenStream> =
            old.iter().map(|item| self.option(item, depth)).collect::<Result<_, _>>()?;
        if old.iter().zip(&new).all(|(old, new)| stream(old).to_string() == new.to_string()) {
            return Ok(list.clone());
        }
        Ok(enclosed(Delimiter::Parenthesis, quote::quote!(#(#new),*), list.span()))
    }

    fn option(&mut self, item: &[TokenTree], depth: usize) -> Result<TokenStream, String> {
        let [word @ TokenTree::Ident(_), rest @ ..] = item else {
            return self.value("", item, depth);
        };
        let key = word.to_string();
        let is_assignment = is_punct(rest.first(), '=') && !starts_with_pair(rest, '=', '=');
        let rest = match rest {
            _ if KEYS_OF_WORDS.contains(&&*key) || depth == MAX_DEPTH => stream(rest),
            _ if is_assignment => self.value(&key, rest, depth)?,
            [] if self.has_keys && depth == 0 => TokenStream::new(),
            [list] if is_list(list) && self.has_keys => self.arguments(&key, list, depth)?.into(),
            [list] if is_list(list) => {
                let word = self.tokens(&item[..1], Position::Elsewhere, depth)?;
                let list = self.options(list, depth + 1)?;
                return Ok(quote::quote!(#word #list));
            }
            _ => return self.tokens(item, Position::Elsewhere, depth),
        };
        Ok(quote::quote!(#word #rest))
    }

    fn arguments(
        &mut self,
        key: &str,
        list: &TokenTree,
        depth: usize,
    ) -> Result<TokenTree, String> {
        // validator has keys inside its `custom(…)`.
        let has_assignment = items(Some(list)).iter().any(|item| is_punct(item.get(1), '='));
        if has_assignment || !KEYS_OF_CALLS.contains(&key) {
            return self.options(list, depth + 1);
        }
        let inside = tokens::group(Some(list), Delimiter::Parenthesis)
            .map(tokens::contents)
            .unwrap_or_default();
        let inside = self.tokens(&inside, Position::Code, depth + 1)?;
        Ok(enclosed(Delimiter::Parenthesis, inside, list.span()))
    }

    /// What follows a key, with its `=`.
    fn value(
        &mut self,
        key: &str,
        value: &[TokenTree],
        depth: usize,
    ) -> Result<TokenStream, String> {
        let Some(text) = value.last().and_then(tokens::string).filter(|_| value.len() <= 2) else {
            let position = match (key.is_empty(), self.has_keys) {
                (true, _) => Position::Elsewhere,
                (false, true) => Position::Code,
                (false, false) => Position::Value,
            };
            return self.tokens(value, position, depth);
        };
        let holds_code = KEYS_OF_CODE.contains(&key)
            || matches!(
                (self.tool, key),
                ("serde" | "schemars", "default") | ("schemars", "example")
            );
        let position = match (holds_code, self.has_keys) {
            (true, _) => Position::Code,
            (false, true) => return Ok(stream(value)),
            (false, false) => Position::Text,
        };
        let old = Vec::from_iter(text.parse::<TokenStream>().unwrap_or_default());
        let is_prose = old
            .windows(3)
            .any(|words| words.iter().all(|word| matches!(word, TokenTree::Ident(_))));
        if is_prose && position == Position::Text {
            return Ok(stream(value));
        }
        let new = self.tokens(&old, position, depth + 1)?.to_string();
        if new == stream(&old).to_string() {
            return Ok(stream(value));
        }
        let before = &value[..value.len() - 1];
        let new = Literal::string(&new);
        Ok(quote::quote!(#(#before)* #new))
    }

    fn tokens(
        &mut self,
        all: &[TokenTree],
        position: Position,
        depth: usize,
    ) -> Result<TokenStream, String> {
        let mut relocated = TokenStream::new();
        let mut at = 0;
        while at < all.len() {
            let (path, end) = path_at(all, at);
            let new = match &all[at] {
                TokenTree::Group(group) if depth < MAX_DEPTH => {
                    let inside = self.tokens(&tokens::contents(group), position, depth + 1)?;
                    Some(enclosed(group.delimiter(), inside, group.span()).into())
                }
                _ if path.is_empty() => None,
                _ => {
                    let role = self.role(&path, all.get(end), position, all.len() == 1);
                    (self.relocate)(&path, role)?.and_then(|path| path.parse().ok())
                }
            };
            relocated.extend(new.unwrap_or_else(|| stream(&all[at..end])));
            at = end;
        }
        Ok(relocated)
    }

    fn role(
        &self,
        path: &[String],
        next: Option<&TokenTree>,
        position: Position,
        is_alone: bool,
    ) -> Role {
        let first = path[0].as_str();
        let is_rooted = path.len() > 1 && matches!(first, "crate" | "self" | "super" | "Self");
        let is_constant = first.len() > 1 && !first.contains(char::is_lowercase);
        let is_own_word = path.len() == 1 && (is_punct(next, '!') || PSEUDO_TYPES.contains(&first));
        match position {
            _ if is_rooted => Role::Code,
            Position::Text => Role::Unsure,
            _ if is_own_word => Role::Unsure,
            Position::Code if is_alone && self.has_keys => Role::Function,
            Position::Code => Role::Code,
            Position::Value if next.is_some_and(is_list) => Role::Code,
            Position::Value | Position::Elsewhere if path.len() > 1 || is_constant => Role::Code,
            Position::Value | Position::Elsewhere => Role::Unsure,
        }
    }
}

/// The path that starts at a token, and the position after it. A field, a method or a lifetime starts none.
fn path_at(all: &[TokenTree], at: usize) -> (Vec<String>, usize) {
    let previous = all[..at].last();
    let follows = |first, second| at >= 2 && starts_with_pair(&all[at - 2..], first, second);
    let is_member = (is_punct(previous, '.') && !follows('.', '.'))
        || is_punct(previous, '\'')
        || follows(':', ':');
    let is_field = is_punct(all.get(at + 1), ':') && !starts_with_pair(&all[at + 1..], ':', ':');
    let mut end = at + 1;
    let mut path = match &all[at] {
        TokenTree::Ident(word) if !is_member && !is_field => vec![name::unraw(word)],
        _ => return (Vec::new(), end),
    };
    while let Some(TokenTree::Ident(next)) =
        all.get(end + 2).filter(|_| starts_with_pair(&all[end..], ':', ':'))
    {
        path.push(name::unraw(next));
        end += 3;
    }
    (path, end)
}
