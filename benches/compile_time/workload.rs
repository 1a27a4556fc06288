//! Writes the same program for each library: every shape is built once and each field read once.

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
            Self::HandWritten => "hand-written structs",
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
    /// Whether each value also goes to a generic function, and is converted to a narrower type.
    pub is_open: bool,
    pub has_serde: bool,
}

const LINES_IN_A_FILE: usize = 500;

impl Workload {
    /// Every file but `src/main.rs`, by its path.
    pub fn fixed_files(self, library: Library, package: &str) -> Vec<(String, String)> {
        let root = env!("CARGO_MANIFEST_DIR");
        let features = if self.has_serde { "'serde'" } else { "" };
        let (dependencies, build_script) = match library {
            Library::HandWritten if self.has_serde => {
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
            text += &self.shape(library, shape);
            writeln!(calls, "    sum ^= read{shape}(sum);").unwrap();
        }
        text + &format!(
            "fn main() {{\n    let mut sum = {version};\n{calls}    println!(\"{{sum}}\");\n}}\n"
        )
    }

    /// Distinct shapes have distinct sets of names, also when they share a pool.
    fn names(self, shape: usize) -> Vec<String> {
        let lap = shape * self.fields / self.names;
        let name = |field: usize| {
            format!("field_{}", (shape * self.fields + field * (lap + 1)) % self.names)
        };
        (0..self.fields).map(name).collect()
    }

    fn shape(self, library: Library, number: usize) -> String {
        let names = self.names(number);
        let list = |item: &dyn Fn(usize, &str) -> String| {
            names.iter().enumerate().map(|(at, name)| item(at, name)).collect::<Vec<_>>().join(", ")
        };
        let (types, values) =
            (list(&|_, name| format!("{name}: u32")), list(&|_, name| format!("{name}: x")));
        let derives = format!(
            "Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash{}",
            match library {
                Library::Frunk => ", LabelledGeneric",
                _ if self.has_serde => ", serde::Serialize, serde::Deserialize",
                _ => "",
            }
        );
        let (definition, ty, value) = match library {
            Library::HandWritten | Library::Frunk => (
                format!("#[derive({derives})]\nstruct S{number} {{ {types} }}\n"),
                format!("S{number}"),
                format!("S{number} {{ {values} }}"),
            ),
            Library::Tuples => (
                String::new(),
                format!("({})", list(&|_, _| "u32".into())),
                format!("({})", list(&|_, _| "x".into())),
            ),
            Library::Structz => {
                (String::new(), format!("stru_t! {{ {types} }}"), format!("stru! {{ {values} }}"))
            }
            Library::Records | Library::OldStructx => (
                String::new(),
                format!("Structx! {{ {types} }}"),
                format!("structx! {{ {values} }}"),
            ),
        };
        let reads = list(&|at, name| match library {
            Library::Tuples => format!("r.{at}"),
            Library::Structz => format!("*field!(&r.{name})"),
            _ => format!("r.{name}"),
        });
        let (open_items, open_reads) =
            if self.is_open { open(library, number, &names, &derives) } else { Default::default() };
        format!(
            "{definition}{open_items}fn make{number}(x: u32) -> {ty} {{ {value} }}\n\
             fn read{number}(x: u32) -> u32 {{ let r = make{number}(x); {}{open_reads} }}\n",
            reads.replace(", ", " ^ ")
        )
    }
}

/// A generic reader of two fields, and a conversion to two others. By hand, the reader's bound is a
/// getter trait.
fn open(library: Library, number: usize, names: &[String], derives: &str) -> (String, String) {
    let [a, b, c, d, ..] = names else { panic!("the open workload needs four fields") };
    let body = format!("u32 {{ r.{a}() ^ r.{b}() }}");
    if library == Library::Records {
        return (
            format!("fn open{number}(r: &Structx! {{ {a}: u32, {b}: u32, .. }}) -> {body}\n"),
            format!(" ^ open{number}(&r) ^ r.reshape::<Structx! {{ {c}: u32, {d}: u32 }}>().{c}"),
        );
    }
    let items = format!(
        "trait Get{number} {{ fn {a}(&self) -> &u32; fn {b}(&self) -> &u32; }}\n\
         impl Get{number} for S{number} {{ fn {a}(&self) -> &u32 {{ &self.{a} }} fn {b}(&self) -> &u32 {{ &self.{b} }} }}\n\
         fn open{number}(r: &impl Get{number}) -> {body}\n\
         #[derive({derives})]\nstruct Narrow{number} {{ {c}: u32, {d}: u32 }}\n"
    );
    (items, format!(" ^ open{number}(&r) ^ Narrow{number} {{ {c}: r.{c}, {d}: r.{d} }}.{c}"))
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
