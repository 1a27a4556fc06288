//! Reads the few keys of `Cargo.toml` that the scan needs. Cargo has already checked the file, and
//! a TOML crate would take longer to build than all the rest of the scanner.

/// A value and its full key. A table in an array has a number as a part of the key.
#[derive(Debug, PartialEq)]
pub struct Entry {
    pub key: Vec<String>,
    /// A string's contents, or any other scalar as it is written.
    pub value: String,
}

/// Every scalar in the document, up to the first thing that is not TOML.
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
            } else if self.eat("[") {
                table = self.key(&[])?;
                self.eat("]").then_some(())?;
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

    /// Only `\\` and `\"` are decoded: no name or path of a target needs more.
    fn string(&mut self, quote: &str) -> Option<String> {
        let mut text = String::new();
        // A long string may end in quotes of its own.
        while !self.rest.starts_with(quote)
            || (quote.len() == 3 && self.rest[1..].starts_with(quote))
        {
            let mut characters = self.rest.chars();
            let character = characters.next()?;
            let is_escape = character == '\\' && quote.starts_with('"');
            text.push(if is_escape { characters.next()? } else { character });
            self.rest = characters.as_str();
        }
        self.rest = &self.rest[quote.len()..];
        Some(text)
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
        super::entries(text).iter().map(line).collect()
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
