//! Spells the type of a base's field so that it means the same where the base is used.
//!
//! A type is first noted as words between spaces, with `$0` for the base's first parameter and
//! `@source:scope:path` for each path. [`spell`] then finds a path that holds at the place of use.

use crate::files::sources::Place;
use crate::find::resolve::{Failure, Named, Resolver, segments};
use crate::syntax::lists;
use crate::syntax::tokens::Tokens;
use std::ops::Range;
use structx_grammar::model::base::BaseField;
use structx_grammar::model::name::is_keyword;

/// Stands for a part that means something else anywhere but in the base.
const UNSPELLABLE: &str = "@";

/// The names that mean the same in every module that does not define them.
#[rustfmt::skip]
pub const PRELUDE: [&str; 27] = [
    "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "str", "u8", "u16",
    "u32", "u64", "u128", "usize", "Box", "Fn", "FnMut", "FnOnce", "Iterator", "Option", "Send",
    "String", "Sync", "Vec",
];

/// Notes the types in one definition.
pub struct Speller<'a> {
    tokens: Tokens<'a>,
    place: Place,
    parameters: Vec<String>,
}

impl<'a> Speller<'a> {
    /// For the struct or the alias at a keyword.
    pub fn new(tokens: Tokens<'a>, place: Place, keyword: usize) -> Self {
        let name = |item: Range<usize>| match lists::after_prefix(tokens, item.start) {
            at if tokens.symbol(at) == b'\'' => format!("'{}", tokens.text(at + 1)),
            at => tokens.text(at + usize::from(tokens.text(at) == "const")).into(),
        };
        let parameters = lists::in_angles(tokens, keyword + 2).into_iter().map(name).collect();
        Self { tokens, place, parameters }
    }

    pub fn note(&self, Range { start: mut at, end }: Range<usize>) -> String {
        let Self { tokens, place, .. } = *self;
        let first = at;
        let mut words = Vec::new();
        while at < end {
            let is_word = tokens.is_word(at) && !is_keyword(tokens.text(at));
            let follows_type = at > first
                && matches!(tokens.symbol(at - 1), b'>' | b')')
                && tokens.symbol(at - 2) != b'-';
            let pair = [tokens.symbol(at), tokens.symbol(at + 1)];
            let (word, next) = match pair {
                [b'\'', _] => (self.parameter(&format!("'{}", tokens.text(at + 1))), at + 2),
                [b'-', b'>'] => ("->".into(), at + 2),
                [b'$' | b'#', _] => (UNSPELLABLE.into(), at + 1),
                [b':', b':'] if follows_type || tokens.symbol(at + 2) == b'<' => {
                    (UNSPELLABLE.into(), at + 2)
                }
                // The name of an associated type, or of a function pointer's parameter.
                [0, b'=' | b':'] if is_word && !tokens.is_path_separator(at + 1) => {
                    (tokens.text(at).into(), at + 1)
                }
                _ if is_word || pair == *b"::" => {
                    let (path, next) = tokens.path(at);
                    let head = path.first().cloned().unwrap_or_default();
                    let is_own = self.parameters.contains(&head) || head == "Self";
                    let word = match path.len() {
                        1 if is_own && head != "Self" => self.parameter(&head),
                        _ if is_own || tokens.symbol(next) == b'!' => UNSPELLABLE.into(),
                        _ => {
                            let path: String = (at..next).map(|at| tokens.text(at)).collect();
                            format!("@{}:{}:{path}", place.source, place.scope)
                        }
                    };
                    (word, next.max(at + 1))
                }
                _ if tokens.text(at).contains([' ', '$', '@', '\n']) => {
                    (UNSPELLABLE.into(), at + 1)
                }
                _ => (tokens.text(at).into(), at + 1),
            };
            words.push(word);
            at = next;
        }
        words.join(" ")
    }

    fn parameter(&self, word: &str) -> String {
        let position = self.parameters.iter().position(|parameter| parameter == word);
        position.map_or_else(|| word.into(), |position| format!("${position}"))
    }

    /// Whether these noted types are the definition's parameters, in their order.
    pub fn are_own_parameters(&self, arguments: &[String]) -> bool {
        self.parameters
            .iter()
            .map(|parameter| self.parameter(parameter))
            .eq(arguments.iter().cloned())
    }

    /// The generic arguments of the path at a position.
    pub fn arguments(&self, start: usize) -> Vec<String> {
        let (_, end) = self.tokens.path(start);
        lists::in_angles(self.tokens, end).into_iter().map(|argument| self.note(argument)).collect()
    }
}

/// A noted type with these arguments for its parameters.
pub fn substitute(ty: &str, arguments: &[String]) -> String {
    let word = |word: &'_ str| match word
        .strip_prefix('$')
        .and_then(|digits| digits.parse::<usize>().ok())
    {
        Some(position) => match arguments.get(position) {
            Some(argument) if !argument.starts_with("dyn") => argument.clone(),
            _ => UNSPELLABLE.into(),
        },
        None => word.to_owned(),
    };
    let ty = ty.split(' ').map(word).collect::<Vec<_>>().join(" ");
    // Aliases that each use a parameter twice would double it at every link.
    if ty.len() > 4096 { UNSPELLABLE.into() } else { ty }
}

/// A noted type as [`BaseField::ty`] has it, for use at a place.
pub fn spell(resolver: &mut Resolver<'_>, place: Place, ty: &str) -> Option<String> {
    let word = |word: &str| match word.strip_prefix('@') {
        Some(path) => spell_path(resolver, place, path),
        None => Some(word.to_owned()),
    };
    let words: Vec<Option<String>> = ty.split(' ').map(word).collect();
    if words.iter().all(Option::is_some) {
        return Some(words.into_iter().flatten().collect::<Vec<_>>().join(" "));
    }
    let is_wrapper = |pair: &&[Option<String>]| matches!(pair, [Some(name), Some(open)] if open == "<" && (name == "Option" || name == "Vec"));
    let depth = words.chunks(2).take_while(is_wrapper).count();
    let wrappers: Vec<String> = words.into_iter().take(depth * 2).flatten().collect();
    (depth > 0).then(|| format!("{} {}{}", wrappers.join(" "), BaseField::ITEM, " >".repeat(depth)))
}

/// Whether no name in a noted type can come from another crate's glob import, here or at its home.
pub fn is_sure(resolver: &Resolver<'_>, place: Place, ty: &str) -> bool {
    let mut homes = ty.split(' ').filter_map(|word| Some(noted_path(word.strip_prefix('@')?)?.0));
    // Outside a `Box`, the lifetime that `dyn` leaves out depends on where it stands.
    !ty.replace("Box < dyn ", "").contains("dyn ")
        && homes.all(|home| {
            home == place || !(resolver.has_foreign_glob(home) || resolver.has_foreign_glob(place))
        })
}

/// The place where a noted path was written, and its text.
fn noted_path(noted: &str) -> Option<(Place, &str)> {
    let mut parts = noted.splitn(3, ':');
    let home = Place { source: parts.next()?.parse().ok()?, scope: parts.next()?.parse().ok()? };
    Some((home, parts.next()?))
}

fn spell_path(resolver: &mut Resolver<'_>, place: Place, noted: &str) -> Option<String> {
    let (home, written) = noted_path(noted)?;
    if home == place {
        return Some(written.into());
    }
    let path = segments(written);
    let there = resolver.exact(home, &path);
    let here = resolver.exact(place, &path);
    let foreign = resolver.foreign_path(home, &path);
    let foreign_here = resolver.foreign_path(place, &path);
    // Another crate's name for a crate may mean nothing here, or another version.
    let is_shared = |name: &str| {
        matches!(name, "std" | "core" | "alloc")
            || resolver.owner(home) == resolver.owner(place)
            || resolver
                .identity(place, name)
                .is_some_and(|item| Some(item) == resolver.identity(home, name))
    };
    if there.is_err() && foreign.as_ref().is_some_and(|segments| !is_shared(&segments[0])) {
        return None;
    }
    let is_same = there == here
        && match there {
            Ok(_) => foreign_here.is_none_or(|path| foreign.is_none() || is_shared(&path[0])),
            Err(_) if foreign.is_some() => foreign == foreign_here,
            Err(Failure::Unknown) if PRELUDE.contains(&written) => true,
            Err(_) => resolver.encloses(home, place),
        };
    if is_same {
        return Some(written.into());
    }
    // Only a crate that says `extern crate alloc` has that name.
    let is_usable = |path: &Vec<String>| {
        path[0] != "alloc"
            && resolver.is_crate(place, &path[0])
            && !path.iter().any(|segments| is_keyword(segments))
    };
    let foreign = foreign
        .filter(|segments| is_usable(segments) && is_shared(&segments[0]))
        .map(|path| format!("::{}", path.join("::")));
    foreign.or_else(|| Some(resolver.public_path(place, Named::Type(there.ok()?))?.join("::")))
}
