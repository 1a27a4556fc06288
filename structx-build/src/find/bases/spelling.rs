//! Spells the type of a base's field so that it means the same where the base is used.
//!
//! [`Speller`] first notes each path with the place where it is written. [`spell`] then finds a path that holds
//! at the place of use.

use crate::find::resolve::{Failure, Named, Resolver, segments};
use crate::syntax::lists;
use crate::syntax::tokens::Tokens;
use std::ops::Range;
use structx_grammar::model::name::is_keyword;
use structx_grammar::model::place::Place;
use structx_grammar::model::spelling::{Spelling, Word};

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

    /// The type in these tokens.
    pub fn note(&self, range: Range<usize>) -> Spelling {
        let tokens = self.tokens;
        let mut words = Vec::new();
        let mut at = range.start;
        let mut expression_end = 0;
        while at < range.end {
            let is_in_expression = at < expression_end;
            // An array's length and a constant argument in braces are expressions.
            if !is_in_expression && matches!(tokens.symbol(at), b';' | b'{') {
                expression_end = tokens.find(at + 1, b"");
            }
            let (word, next) = self.word(at, at == range.start, is_in_expression);
            match (words.last_mut(), word) {
                // The lexer splits `<<` and `1.5`, which a space would break.
                (Some(Word::Text(last)), Word::Text(text))
                    if is_in_expression && tokens.end(at - 1) == tokens.start(at) =>
                {
                    *last += &text
                }
                (_, word) => words.push(word),
            }
            at = next;
        }
        Spelling { words }
    }

    /// The word that begins at a position, and the position after it.
    fn word(&self, at: usize, is_first: bool, is_in_expression: bool) -> (Word, usize) {
        let tokens = self.tokens;
        let is_name = tokens.is_word(at) && !is_keyword(tokens.text(at));
        let follows_type = !is_first
            && matches!(tokens.symbol(at - 1), b'>' | b')')
            && tokens.symbol(at - 2) != b'-';
        match [tokens.symbol(at), tokens.symbol(at + 1)] {
            [b'\'', _] => {
                let lifetime = format!("'{}", tokens.text(at + 1));
                (self.parameter(&lifetime).unwrap_or(Word::Text(lifetime)), at + 2)
            }
            [b'-', b'>'] => (Word::text("->"), at + 2),
            [b'.', b'.'] if !is_in_expression => (Word::text("..."), at + 3),
            [b'$' | b'#', _] => (Word::Unnamed, at + 1),
            [b':', b':'] if follows_type || tokens.symbol(at + 2) == b'<' => {
                (Word::Unnamed, at + 2)
            }
            [b':', b':'] => self.path(at),
            // The name of an associated type, or of a function pointer's parameter.
            [0, b'=' | b':'] if !is_in_expression && !tokens.is_path_separator(at + 1) => {
                (Word::text(tokens.text(at)), at + 1)
            }
            _ if is_name => self.path(at),
            _ => (Word::text(tokens.text(at)), at + 1),
        }
    }

    /// As [`Self::word`], for a path.
    fn path(&self, start: usize) -> (Word, usize) {
        let tokens = self.tokens;
        let (names, end) = tokens.path(start);
        let head = names.first().map_or("", String::as_str);
        let word = match self.parameter(head) {
            Some(parameter) if names.len() == 1 => parameter,
            Some(_) => Word::Unnamed,
            None if head == "Self" || tokens.symbol(end) == b'!' => Word::Unnamed,
            None => Word::Path {
                home: self.place,
                text: (start..end).map(|at| tokens.text(at)).collect(),
            },
        };
        (word, end)
    }

    fn parameter(&self, name: &str) -> Option<Word> {
        self.parameters.iter().position(|parameter| parameter == name).map(Word::Parameter)
    }

    /// Whether these are the definition's parameters, in their order.
    pub fn are_own_parameters(&self, arguments: &[Spelling]) -> bool {
        let is_own = |(at, argument): (usize, &Spelling)| argument.words == [Word::Parameter(at)];
        arguments.len() == self.parameters.len() && arguments.iter().enumerate().all(is_own)
    }

    /// The generic arguments of the path at a position.
    pub fn arguments(&self, start: usize) -> Vec<Spelling> {
        let (_, end) = self.tokens.path(start);
        lists::in_angles(self.tokens, end).into_iter().map(|argument| self.note(argument)).collect()
    }
}

/// A noted type, for use at a place. If a part has no name there, only the `Option`s and `Vec`s around it are
/// kept, since other derives look for those.
pub fn spell(resolver: &mut Resolver<'_>, place: Place, ty: Spelling) -> Option<Spelling> {
    let spell_word = |word| match word {
        Word::Path { home, text } => {
            spell_path(resolver, place, home, &text).map_or(Word::Unnamed, Word::Text)
        }
        word => word,
    };
    let mut words: Vec<Word> = ty.words.into_iter().map(spell_word).collect();
    if !words.contains(&Word::Unnamed) {
        return Some(Spelling { words });
    }
    let is_wrapper = |pair: &&[Word]| {
        (pair[0].is_text("Option") || pair[0].is_text("Vec")) && pair[1].is_text("<")
    };
    let depth = words.chunks_exact(2).take_while(is_wrapper).count();
    words.truncate(depth * 2);
    words.push(Word::Unnamed);
    words.extend(vec![Word::text(">"); depth]);
    (depth > 0).then_some(Spelling { words })
}

/// Whether a noted type surely means the same at a place as at its home.
pub fn is_sure(resolver: &Resolver<'_>, place: Place, ty: &Spelling) -> bool {
    ty.words.iter().enumerate().all(|(at, word)| match word {
        // Another crate's glob import could bring any name.
        Word::Path { home, .. } if *home != place => {
            !resolver.has_foreign_glob(*home) && !resolver.has_foreign_glob(place)
        }
        // Outside a `Box`, the lifetime that `dyn` leaves out depends on where it stands.
        _ if word.is_text("dyn") => {
            matches!(&ty.words[..at], [.., name, open] if name.is_named("Box") && open.is_text("<"))
        }
        _ => true,
    })
}

/// The path to write at `place` for one that is `written` at `home`.
fn spell_path(
    resolver: &mut Resolver<'_>,
    place: Place,
    home: Place,
    written: &str,
) -> Option<String> {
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
