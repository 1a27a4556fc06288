//! The type of a base's field, as the build script read it.

use super::place::Place;
use super::stored::{Lines, Stored};

/// Aliases that each use a parameter twice would double a type at every link.
const MAX_WORDS: usize = 1024;

/// A type as a list of words. `Vec<T>` has four.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spelling {
    pub words: Vec<Word>,
}

stored!(Spelling { words });

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Word {
    /// Punctuation, a keyword, or a path that holds where the base is used.
    Text(String),
    /// A path as it is written at its home. The build script turns it into text for each place of use.
    Path { home: Place, text: String },
    /// The base's generic parameter at this position.
    Parameter(usize),
    /// A part that only the base can name. The macros get one only inside `Option`s and `Vec`s.
    Unnamed,
}

impl Word {
    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    pub fn is_text(&self, expected: &str) -> bool {
        matches!(self, Self::Text(text) if text == expected)
    }

    /// Whether it is a path that ends in this name.
    pub fn is_named(&self, name: &str) -> bool {
        match self {
            Self::Text(text) | Self::Path { text, .. } => {
                text.trim_end_matches("::").rsplit("::").next() == Some(name)
            }
            Self::Parameter(_) | Self::Unnamed => false,
        }
    }
}

impl Spelling {
    pub fn is_all_text(&self) -> bool {
        self.words.iter().all(|word| matches!(word, Word::Text(_)))
    }

    /// Its source text, if all its words are text.
    pub fn text(&self) -> Option<String> {
        let texts = self.words.iter().map(|word| match word {
            Word::Text(text) => Some(text.as_str()),
            _ => None,
        });
        Some(texts.collect::<Option<Vec<_>>>()?.join(" "))
    }

    /// Whether it is written as `Option<…>`, by any path.
    pub fn is_option(&self) -> bool {
        matches!(&self.words[..], [name, open, ..] if name.is_named("Option") && open.is_text("<"))
    }

    /// The `T` of a type that [is an option](Self::is_option).
    pub fn inside_option(self) -> Option<Self> {
        let [_, _, inside @ .., _] = &self.words[..] else { return None };
        let inside = inside.strip_suffix(&[Word::text(",")]).unwrap_or(inside);
        Some(Self { words: inside.to_vec() })
    }

    pub fn in_option(self) -> Self {
        let before = [Word::text("Option"), Word::text("<")];
        Self { words: before.into_iter().chain(self.words).chain([Word::text(">")]).collect() }
    }

    /// The type with these arguments in the place of its parameters.
    pub fn substitute(self, arguments: &[Self]) -> Self {
        // After a `&`, such a type would need parentheses.
        let is_dyn =
            |argument: &Self| argument.words.first().is_some_and(|word| word.is_text("dyn"));
        let mut words = Vec::new();
        for word in self.words {
            match word {
                Word::Parameter(position) => match arguments.get(position) {
                    Some(argument) if !is_dyn(argument) => words.extend_from_slice(&argument.words),
                    _ => words.push(Word::Unnamed),
                },
                word => words.push(word),
            }
            if words.len() > MAX_WORDS {
                return Self { words: vec![Word::Unnamed] };
            }
        }
        Self { words }
    }
}

impl Stored for Word {
    fn write(&self, out: &mut String) {
        match self {
            Self::Text(text) => {
                out.push_str("Text\n");
                text.write(out);
            }
            Self::Path { home, text } => {
                out.push_str("Path\n");
                home.write(out);
                text.write(out);
            }
            Self::Parameter(position) => {
                out.push_str("Parameter\n");
                position.write(out);
            }
            Self::Unnamed => out.push_str("Unnamed\n"),
        }
    }

    fn read(lines: &mut Lines<'_>) -> Option<Self> {
        match lines.next()? {
            "Text" => String::read(lines).map(Self::Text),
            "Path" => Some(Self::Path { home: Place::read(lines)?, text: String::read(lines)? }),
            "Parameter" => usize::read(lines).map(Self::Parameter),
            "Unnamed" => Some(Self::Unnamed),
            _ => None,
        }
    }
}
