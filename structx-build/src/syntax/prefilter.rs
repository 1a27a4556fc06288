//! Tells quickly that a file holds nothing of interest, so that it need not be lexed.
//!
//! Build scripts are compiled without optimisation, where every call costs. So the loop over the
//! bytes makes none, and looks closer only at a word whose first byte and length fit.

use super::macro_names::MacroNames;

/// What must follow a word for it to matter.
#[derive(Clone, Copy)]
enum FollowedBy {
    Anything,
    /// `!`, or the `as` of an import.
    Call,
    /// `= "…"`.
    Path,
    /// `name;`.
    Module,
}

pub struct Prefilter {
    words: Vec<(String, FollowedBy)>,
    /// For each first byte, a bit for each length of word.
    lengths: [u64; 256],
}

static IS_WORD_BYTE: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

impl Prefilter {
    pub fn new(names: &MacroNames) -> Self {
        let followed_by =
            |is_attribute| if is_attribute { FollowedBy::Anything } else { FollowedBy::Call };
        let links = [
            ("include", FollowedBy::Call),
            ("include_str", FollowedBy::Call),
            ("path", FollowedBy::Path),
            ("mod", FollowedBy::Module),
        ];
        let words: Vec<(String, FollowedBy)> =
            (names.all().map(|(name, is_attribute)| (name, followed_by(is_attribute))))
                .chain(links)
                .map(|(word, followed_by)| (word.into(), followed_by))
                .collect();
        let mut lengths = [0; 256];
        for (word, _) in &words {
            lengths[usize::from(word.as_bytes()[0])] |= 1 << (word.len() % 64);
        }
        Self { words, lengths }
    }

    /// False only if lexing the text would find no call, alias or link.
    pub fn may_matter(&self, text: &str) -> bool {
        // A name that is not ASCII has several spellings.
        if !self.words.iter().all(|(word, _)| word.is_ascii()) {
            return true;
        }
        let is_word_byte = &IS_WORD_BYTE;
        let bytes = text.as_bytes();
        let len = bytes.len();
        let mut at = 0;
        while at < len {
            let start = at;
            let first = bytes[at];
            at += 1;
            if !is_word_byte[first as usize] {
                // The letter of an escape in a `#[doc]` string is no part of the next word.
                at += (first == b'\\') as usize;
                continue;
            }
            while at < len && is_word_byte[bytes[at] as usize] {
                at += 1;
            }
            if self.lengths[first as usize] >> ((at - start) % 64) & 1 == 1
                && self.fits(&text[start..at], &text[at..])
            {
                return true;
            }
        }
        false
    }

    fn fits(&self, word: &str, rest: &str) -> bool {
        let Some((_, followed_by)) = self.words.iter().find(|(known, _)| known == word) else {
            return false;
        };
        let rest = rest.trim_ascii_start();
        // Only the lexer can see past a comment, an escape or an unusual space.
        let is_unclear =
            |rest: &str| matches!(rest.as_bytes().first(), Some(b'/' | b'\\' | 0x0b | 0x80..));
        is_unclear(rest)
            || match followed_by {
                FollowedBy::Anything => true,
                FollowedBy::Call => {
                    rest.starts_with("as") || (rest.starts_with('!') && !rest.starts_with("!="))
                }
                FollowedBy::Path => {
                    rest.strip_prefix('=').map(str::trim_ascii_start).is_some_and(|value| {
                        is_unclear(value)
                            || ["\"", "r\"", "r#"].iter().any(|quote| value.starts_with(quote))
                    })
                }
                FollowedBy::Module => {
                    let is_name = |letter: char| {
                        letter.is_ascii_alphanumeric() || letter == '_' || letter == '#'
                    };
                    let after = rest.trim_start_matches(is_name).trim_ascii_start();
                    is_unclear(after) || after.starts_with(';')
                }
            }
    }
}
