//! Reads the few keys of `Cargo.toml` that the scan and the derives need. Cargo has already checked
//! the file, and a seeded test compares this reader with the crate `toml`.
//!
//! That crate cannot be used here. If another member of a workspace has it in its build script with other
//! features, cargo gives our users' build scripts a second output folder. rust-analyzer does not watch that
//! folder, so it never learns of a new shape.

/// The value of the entry that each table has, so that an empty one shows too.
pub const TABLE: &str = "{}";

/// A value and its full key. A table in an array has a number as a part of the key.
#[derive(Debug, PartialEq)]
pub struct Entry {
    /// The parts of the key.
    pub key: Vec<String>,
    /// A string's contents, or any other scalar as it is written. A table is [`TABLE`].
    pub value: String,
}

/// Every scalar and table in the document, up to the first thing that is not TOML.
pub fn entries(text: &str) -> Vec<Entry> {
    let mut reader =
        Reader { rest: text.trim_start_matches('\u{feff}'), entries: Vec::new(), tables: 0 };
    reader.document();
    reader.entries
}

struct Reader<'a> {
    rest: &'a str,
    entries: Vec<Entry>,
    /// How many tables in arrays have been seen.
    tables: usize,
}

impl Reader<'_> {
    fn document(&mut self) -> Option<()> {
        let mut table = Vec::new();
        loop {
            if self.eat("[[") {
                table = self.key(&[])?;
                table.push(self.next_number());
                self.eat("]]").then_some(())?;
                self.entries.push(Entry { key: table.clone(), value: TABLE.into() });
            } else if self.eat("[") {
                table = self.key(&[])?;
                self.eat("]").then_some(())?;
                self.entries.push(Entry { key: table.clone(), value: TABLE.into() });
            } else {
                self.pair(&table)?;
            }
        }
    }

    fn next_number(&mut self) -> String {
        self.tables += 1;
        self.tables.to_string()
    }

    fn pair(&mut self, table: &[String]) -> Option<()> {
        let key = self.key(table)?;
        self.eat("=").then_some(())?;
        self.value(key)
    }

    fn key(&mut self, table: &[String]) -> Option<Vec<String>> {
        let mut key = table.to_vec();
        loop {
            key.push(self.scalar(&['.', '=', ']'])?);
            if !self.eat(".") {
                return Some(key);
            }
        }
    }

    fn value(&mut self, key: Vec<String>) -> Option<()> {
        if self.eat("[") {
            while !self.eat("]") {
                self.skip_blanks();
                let number = self.rest.starts_with('{').then(|| self.next_number());
                self.value(key.iter().cloned().chain(number).collect())?;
                self.eat(",");
            }
        } else if self.eat("{") {
            self.entries.push(Entry { key: key.clone(), value: TABLE.into() });
            while !self.eat("}") {
                self.pair(&key)?;
                self.eat(",");
            }
        } else {
            let value = self.scalar(&[',', ']', '}', '#', '\n'])?;
            self.entries.push(Entry { key, value });
        }
        Some(())
    }

    fn scalar(&mut self, ends: &[char]) -> Option<String> {
        if let Some(quote) = ["\"\"\"", "'''", "\"", "'"].into_iter().find(|quote| self.eat(quote))
        {
            return self.string(quote);
        }
        let (bare, rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        self.rest = rest;
        (!bare.is_empty()).then(|| bare.trim().into())
    }

    fn string(&mut self, quote: &str) -> Option<String> {
        let mut text = String::new();
        if quote.len() == 3 {
            let first_line = self.rest.strip_prefix("\r\n").or(self.rest.strip_prefix('\n'));
            self.rest = first_line.unwrap_or(self.rest);
        }
        // A long string may end in quotes of its own.
        while !self.rest.starts_with(quote)
            || (quote.len() == 3 && self.rest[1..].starts_with(quote))
        {
            let mut characters = self.rest.chars();
            let character = characters.next()?;
            self.rest = characters.as_str();
            match character {
                '\\' if quote.starts_with('"') => text.extend(self.escape()?),
                other => text.push(other),
            }
        }
        self.rest = &self.rest[quote.len()..];
        Some(text)
    }

    /// What follows a backslash stands for: a character, or nothing at the end of a line.
    fn escape(&mut self) -> Option<Option<char>> {
        let letter = self.rest.chars().next()?;
        self.rest = &self.rest[letter.len_utf8()..];
        let digits = match letter {
            'x' => 2,
            'u' => 4,
            'U' => 8,
            ' ' | '\t' | '\r' | '\n' => {
                self.rest = self.rest.trim_ascii_start();
                return Some(None);
            }
            _ => {
                let mut controls = "btnfre".chars().zip("\x08\t\n\x0c\r\x1b".chars());
                return Some(Some(
                    controls.find(|(name, _)| *name == letter).map_or(letter, |pair| pair.1),
                ));
            }
        };
        let (digits, rest) = self.rest.split_at_checked(digits)?;
        self.rest = rest;
        char::from_u32(u32::from_str_radix(digits, 16).ok()?).map(Some)
    }

    fn eat(&mut self, wanted: &str) -> bool {
        self.skip_blanks();
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
        }
    }
}

#[cfg(test)]
mod tests {
    fn flat(text: &str) -> Vec<String> {
        let line = |entry: &super::Entry| format!("{}={}", entry.key.join("."), entry.value);
        super::entries(text).iter().filter(|entry| entry.value != super::TABLE).map(line).collect()
    }

    #[test]
    fn every_spelling_of_a_table_reads_alike() {
        for text in [
            "[lib]\nname = \"a\" # note\npath = 'b\\c.rs'",
            "\u{feff}[ \"lib\" ]\r\n'name'='a'\r\npath = \"b\\\\c.rs\"\r\n",
            "lib.name = '''a'''\nlib . path = 'b\\c.rs'",
            "lib = { name = \"a\",\n path = 'b\\c.rs', }",
        ] {
            assert_eq!(flat(text), ["lib.name=a", "lib.path=b\\c.rs"], "{text}");
        }
    }

    #[test]
    fn tables_in_arrays_stay_apart() {
        let expected = ["bin.1.name=a", "bin.2.name=b"];
        assert_eq!(flat("[[bin]]\nname = 'a'\n[[bin]]\nname = 'b'"), expected);
        assert_eq!(flat("bin = [{ name = 'a' }, # note\n { name = 'b' }]"), expected);
    }

    #[test]
    fn a_header_inside_a_string_is_text() {
        let text = "about = \"\"\"\n[lib]\nname = \"x\"\"\"\"\nlist = [[1], []]\non = true";
        assert_eq!(flat(text)[1..], ["list=1", "on=true"]);
    }
}
