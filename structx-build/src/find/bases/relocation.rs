//! Rewrites the paths in a base's attributes, so that a kept one names what it named at the base.

use super::spelling::PRELUDE;
use crate::files::sources::Place;
use crate::find::resolve::{Named, Namespace, Resolver, segments};
use proc_macro2::{Group, Literal, Spacing, TokenStream, TokenTree};
use structx_grammar::grammar::tokens::{is_punct, starts_with_pair, string};
use structx_grammar::model::attributes::{Attributes, is_inert, name_of};
use structx_grammar::model::name;

/// Keys whose value is a word of the attribute's own, such as the name of a field.
const KEYS_OF_WORDS: [&str; 3] = ["column_name", "other", "rename_all"];
/// Keys whose arguments are expressions, as in garde's `custom(check)`.
const KEYS_OF_CALLS: [&str; 3] = ["custom", "pattern", "with"];
/// Keys whose string holds code, also after a `de`.
const KEYS_OF_CODE: [&str; 12] = [
    "as",
    "bound",
    "custom",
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
/// No real attribute nests this deep.
const MAX_DEPTH: usize = 16;

/// The move of attributes from a base's definition to a place where it is used.
pub struct Relocation<'a, 'b> {
    pub resolver: &'a mut Resolver<'b>,
    pub home: Place,
    pub place: Place,
    /// The path of the base, as it is written at `place`.
    pub base: &'a str,
}

impl Relocation<'_, '_> {
    pub fn apply(&mut self, attributes: &mut Attributes) {
        for text in &mut attributes.texts {
            let name = name_of(text).to_owned();
            if is_inert(&name) || name == "record" {
                continue;
            }
            let Ok(tokens) = text.parse::<TokenStream>() else { continue };
            match self.tokens(&name, tokens.clone(), false, MAX_DEPTH) {
                Ok(moved) if moved.to_string() != tokens.to_string() => *text = moved.to_string(),
                Ok(_) => {}
                Err(reason) => attributes.unreachable.push((name, reason)),
            }
        }
    }

    /// `is_code` says that each word may be a path. Otherwise only those after a `=` are.
    fn tokens(
        &mut self,
        tool: &str,
        all: TokenStream,
        is_code: bool,
        depth: usize,
    ) -> Result<TokenStream, String> {
        let (all, mut moved): (Vec<TokenTree>, _) = (all.into_iter().collect(), TokenStream::new());
        let (mut at, mut key, mut is_value) = (0, String::new(), is_code);
        while let Some(token) = all.get(at).filter(|_| depth > 0) {
            let previous = all.get(at.wrapping_sub(1));
            let is_member =
                is_punct(previous, '.') || (at >= 2 && starts_with_pair(&all[at - 2..], ':', ':'));
            at += 1;
            match token {
                TokenTree::Ident(word) if is_value && !is_member => {
                    let mut path = vec![name::unraw(word)];
                    while let (true, Some(TokenTree::Ident(next))) =
                        (starts_with_pair(&all[at..], ':', ':'), all.get(at + 2))
                    {
                        path.push(name::unraw(next));
                        at += 3;
                    }
                    let start = at - (path.len() * 3 - 2);
                    let is_known = matches!(tool, "garde" | "schemars" | "serde" | "validate");
                    let is_function = is_known && is_code && all.len() == 1;
                    match self
                        .path(&path, is_function)?
                        .and_then(|path| path.parse::<TokenStream>().ok())
                    {
                        Some(path) => moved.extend(path),
                        None => moved.extend(all[start..at].iter().cloned()),
                    }
                    continue;
                }
                TokenTree::Ident(word) if !is_value => key = word.to_string(),
                TokenTree::Punct(punct) if !is_code && punct.spacing() == Spacing::Alone => {
                    match punct.as_char() {
                        '=' => is_value = !KEYS_OF_WORDS.contains(&&*key),
                        ',' => is_value = false,
                        _ => {}
                    }
                }
                TokenTree::Group(group) => {
                    // `validate` has keys inside its `custom(…)`.
                    let has_keys = group.stream().into_iter().any(|it| is_punct(Some(&it), '='));
                    let is_code = is_value || (KEYS_OF_CALLS.contains(&&*key) && !has_keys);
                    let inside = self.tokens(tool, group.stream(), is_code, depth - 1)?;
                    moved.extend([TokenTree::from(Group::new(group.delimiter(), inside))]);
                    continue;
                }
                TokenTree::Literal(_) if !is_code && holds_code(tool, &key) => {
                    if let Some(code) = string(token).and_then(|it| it.parse::<TokenStream>().ok())
                    {
                        let inside = self.tokens(tool, code.clone(), true, depth - 1)?.to_string();
                        if inside != code.to_string() {
                            moved.extend([TokenTree::from(Literal::string(&inside))]);
                            continue;
                        }
                    }
                }
                _ => {}
            }
            moved.extend([token.clone()]);
        }
        moved.extend(all[at..].iter().cloned());
        Ok(moved)
    }

    /// The path to write in the place of this one, if it must change. It `stands_alone` where a function belongs.
    fn path(&mut self, path: &[String], stands_alone: bool) -> Result<Option<String>, String> {
        let (home, place) = (self.home, self.place);
        let with_rest = |start: String, len: usize| {
            Some(path[len..].iter().fold(start, |all, it| format!("{all}::{}", name::spelled(it))))
        };
        if path[0] == "Self" {
            return Ok(with_rest(self.base.into(), 1));
        }
        let Some((len, namespace, named)) = self.longest_start(home, path) else {
            let Some(foreign) = self.resolver.foreign_path(home, path) else {
                return self.unseen(path, stands_alone);
            };
            return match Some(foreign)
                .filter(|it| Some(it) != self.resolver.foreign_path(place, path).as_ref())
            {
                Some(foreign) if self.resolver.is_crate(place, &foreign[0]) => {
                    Ok(Some(format!("::{}", foreign.join("::"))))
                }
                Some(foreign) => Err(format!(
                    "it names `{}`; add that crate to the dependencies",
                    foreign.join("::")
                )),
                None => Ok(None),
            };
        };
        if self.resolver.named_in(place, &path[..len], namespace) == Ok(named) {
            return Ok(None);
        }
        if matches!(named, Named::Module(module) if self.resolver.definition_of(module).is_none()) {
            // Only the crate is known, so the rest is taken on trust.
            return Ok(self
                .resolver
                .path_to_root(place, home)
                .filter(|_| path[0] == "crate")
                .and_then(|it| with_rest(it, len)));
        }
        let definition = match named {
            Named::Module(module) => self.resolver.definition_of(module),
            Named::Type(definition) | Named::Value(definition) => Some(definition),
        };
        let direct = definition.and_then(|it| self.resolver.path_to(place, it));
        // A private module may pass it on beside the base.
        let mut beside: Vec<String> = segments(self.base);
        beside.pop();
        let is_offered = matches!(self.resolver.named(place, &beside), Ok(Named::Module(module))
            if self.resolver.visible_member(module, &path[len - 1], namespace, place) == Ok(named));
        beside.push(path[len - 1].clone());
        match direct.or(is_offered.then_some(beside)) {
            Some(start) => Ok(with_rest(start.join("::"), len)),
            None => {
                let is_foreign = self.resolver.owner(home) != self.resolver.owner(place);
                let (name, visibility) =
                    (path[..len].join("::"), if is_foreign { "pub" } else { "pub(crate)" });
                Err(format!(
                    "it names `{name}`, which is not visible here; make that `{visibility}`, and the modules around it"
                ))
            }
        }
    }

    /// As [`Self::path`], where the scan finds no such item at the base. It is then of the prelude, of
    /// another crate's glob or of a macro, or is a word of the attribute's own.
    fn unseen(&mut self, path: &[String], stands_alone: bool) -> Result<Option<String>, String> {
        let (home, place, word) = (self.home, self.place, &path[0]);
        let is_constant = word.len() > 1 && !word.contains(char::is_lowercase);
        let is_function = stands_alone
            && word.starts_with(char::is_lowercase)
            && !name::is_keyword(word)
            && !PRELUDE.contains(&&**word);
        let is_from_macro = (is_constant || is_function)
            && path.len() == 1
            && !self.resolver.has_foreign_glob(home)
            && !self.resolver.encloses(home, place);
        match self.resolver.path_to_module(place, home).filter(|_| is_from_macro) {
            Some(module) => Ok(Some(format!("{module}::{}", name::spelled(word)))),
            None if self.longest_start(place, path).is_none() => Ok(None),
            None => Err(format!(
                "it names `{word}`, which is another item here; write its full path at the base"
            )),
        }
    }

    /// The longest start of a path that leads to an item, as its length and what it names.
    fn longest_start(
        &mut self,
        place: Place,
        path: &[String],
    ) -> Option<(usize, Namespace, Named)> {
        let starts = (1..=path.len()).rev().map(|len| (len, Namespace::Types));
        [(path.len(), Namespace::Values)].into_iter().chain(starts).find_map(|(len, namespace)| {
            Some((len, namespace, self.resolver.named_in(place, &path[..len], namespace).ok()?))
        })
    }
}

fn holds_code(tool: &str, key: &str) -> bool {
    let is_function =
        matches!((tool, key), ("serde" | "schemars", "default") | ("schemars", "example"));
    is_function || KEYS_OF_CODE.contains(&key.strip_prefix("de").unwrap_or(key))
}
