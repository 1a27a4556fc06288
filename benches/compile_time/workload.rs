//! Writes the same program for each library.

use crate::{records, unions};
use std::fmt::Write;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Library {
    HandWritten,
    Tuples,
    Records,
    Frunk,
    Structz,
    OldStructx,
}

impl Library {
    pub const ALL: [Self; 6] = [
        Self::HandWritten,
        Self::Tuples,
        Self::Records,
        Self::Frunk,
        Self::Structz,
        Self::OldStructx,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::HandWritten => "by hand",
            Self::Tuples => "tuples",
            Self::Records => "structx-records",
            Self::Frunk => "frunk 0.5",
            Self::Structz => "structz 0.6",
            Self::OldStructx => "structx 0.1",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Workload {
    pub shapes: usize,
    pub fields: usize,
    /// How many field names the shapes draw from.
    pub names: usize,
    /// Lines of code without records, in other files.
    pub filler_lines: usize,
    pub job: Job,
}

/// What the program does with each shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Job {
    ReadAll,
    ReadTwo,
    /// Also passes it to a generic function, and converts it to a narrower type.
    Open,
    /// Reads all, and has serde's traits.
    Serde,
    /// The shape is a union, and is widened.
    Widen,
}

const LINES_IN_A_FILE: usize = 500;

impl Workload {
    /// Every file but `src/main.rs`, by its path.
    pub fn fixed_files(self, library: Library, package: &str) -> Vec<(String, String)> {
        let root = env!("CARGO_MANIFEST_DIR");
        let features = if self.job == Job::Serde { "'serde'" } else { "" };
        let (dependencies, build_script) = match library {
            Library::HandWritten if self.job == Job::Serde => {
                ("serde = { version = '1', features = ['derive'] }".into(), None)
            }
            Library::HandWritten | Library::Tuples => (String::new(), None),
            Library::Records => (
                format!(
                    "structx-records = {{ path = '{root}', features = [{features}] }}\n\
                     [build-dependencies]\nstructx-build = {{ path = '{root}/structx-build' }}"
                ),
                Some("structx_build::scan()"),
            ),
            Library::Frunk => ("frunk = '0.5'\nfrunk_core = '0.5'".into(), None),
            Library::Structz => ("structz = '0.6'".into(), None),
            Library::OldStructx => (
                "structx = '0.1.11'\n[build-dependencies]\ninwelling = '0.5'\n\
                 [package.metadata.inwelling]\nstructx = true"
                    .into(),
                Some("inwelling::to(\"structx\")"),
            ),
        };
        let manifest = format!(
            "[package]\nname = '{package}'\nedition = \
             '2021'\n[workspace]\n[dependencies]\n{dependencies}\n"
        );
        let mut files = vec![("Cargo.toml".into(), manifest)];
        files.extend(
            build_script.map(|call| ("build.rs".into(), format!("fn main() {{ {call}; }}\n"))),
        );
        files.extend(
            (0..self.filler_lines / LINES_IN_A_FILE)
                .map(|number| (format!("src/filler{number}.rs"), filler())),
        );
        files
    }

    /// `src/main.rs`. Two versions differ in one number in `main`.
    pub fn main_file(self, library: Library, version: usize) -> String {
        let mut text = String::from("#![allow(dead_code)]\n");
        text += match library {
            Library::HandWritten | Library::Tuples => "",
            Library::Records => "use structx::*;\nregistry!();\n",
            Library::Frunk => "use frunk::LabelledGeneric;\n",
            Library::Structz => "use structz::*;\n",
            Library::OldStructx => "use structx::*;\n",
        };
        for number in 0..self.filler_lines / LINES_IN_A_FILE {
            writeln!(text, "mod filler{number};").unwrap();
        }
        let mut calls = String::new();
        for shape in 0..self.shapes {
            let items = if self.job == Job::Widen { unions::items } else { records::items };
            text += &items(self, library, shape);
            writeln!(calls, "    sum ^= read{shape}(sum);").unwrap();
        }
        text + &format!(
            "fn main() {{\n    let mut sum = {version};\n{calls}    println!(\"{{sum}}\");\n}}\n"
        )
    }

    /// No name is used twice if there are enough, and otherwise they are drawn at random.
    pub fn names(self, shape: usize) -> Vec<String> {
        if self.shapes * self.fields <= self.names {
            return (0..self.fields)
                .map(|at| format!("field_{}", shape * self.fields + at))
                .collect();
        }
        let chosen =
            fastrand::Rng::with_seed(shape as u64).choose_multiple(0..self.names, self.fields);
        chosen.iter().map(|number| format!("field_{number}")).collect()
    }
}

/// Ordinary code, with some of the words that the scanner must look at twice.
fn filler() -> String {
    let function = |number: usize| {
        format!(
            "/// Sums the fields that the arguments select.\n\
             pub fn select{number}(args: &[usize], fields: &[u64], path: &str) -> u64 {{\n    \
                 let mut total = path.len() as u64;\n    \
                 for &position in args {{\n        \
                     assert!(position < fields.len(), \"no such field\");\n        \
                     total = total.wrapping_add(fields[position] ^ {number});\n    \
                 }}\n    \
                 total\n\
             }}\n\n"
        )
    };
    (0..LINES_IN_A_FILE / 10).map(function).collect()
}
