//! Writes the same program for each library.

use crate::filler::filler;
use crate::library::Library;
use crate::workload::{Job, Workload};
use crate::{everyday, growth, records, siblings, unions, uses};
use std::fmt::Write;

impl Workload {
    /// Every file but `src/main.rs`, by its path.
    pub fn fixed_files(self, library: Library, package: &str) -> Vec<(String, String)> {
        let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
        let features = if matches!(self.job, Job::Serde | Job::Web) { "'serde'" } else { "" };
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
            Library::Bon => ("bon = '3'".into(), None),
            Library::Thiserror => ("thiserror = '2'".into(), None),
            Library::Mappers => ("o2o = '0.5'\nstruct-patch = '0.10'".into(), None),
            Library::Structz => ("structz = '0.6'".into(), None),
            Library::OldStructx => (
                "structx = '0.1.11'\n[build-dependencies]\ninwelling = '0.5'\n\
                 [package.metadata.inwelling]\nstructx = true"
                    .into(),
                Some("inwelling::to(\"structx\")"),
            ),
        };
        let others = match self.job {
            Job::SpreadSibling | Job::RepeatSibling => siblings::dependencies(self),
            Job::Web => {
                "serde = { version = '1', features = ['derive'] }\nserde_json = '1'\n".into()
            }
            Job::Catalog if library == Library::Records => "thiserror = '2'\n".into(),
            _ => String::new(),
        };
        let manifest = format!(
            "[package]\nname = '{package}'\nedition = \
             '2021'\n[workspace]\n[dependencies]\n{others}{dependencies}\n"
        );
        let mut files = vec![("Cargo.toml".into(), manifest)];
        files.extend(
            build_script.map(|call| ("build.rs".into(), format!("fn main() {{ {call}; }}\n"))),
        );
        files.extend(
            (0..self.filler_files()).map(|number| (format!("src/filler{number}.rs"), filler())),
        );
        if self.has_siblings() {
            files.extend(siblings::files(self));
        }
        files
    }

    /// `src/main.rs`. Two versions differ in one number in `main`.
    pub fn main_file(self, library: Library, version: usize) -> String {
        let mut text = String::from("#![allow(unused)]\n");
        text += match library {
            Library::Records => "use structx::*;\nregistry!();\n",
            Library::Frunk => "use frunk::LabelledGeneric;\n",
            Library::Structz => "use structz::*;\n",
            Library::OldStructx => "use structx::*;\n",
            _ => "",
        };
        for number in 0..self.filler_files() {
            writeln!(text, "mod filler{number};").unwrap();
        }
        let mut calls = String::new();
        for shape in 0..self.shapes {
            let module = |items: fn(Library, usize, usize) -> String| {
                let items = items(library, shape, self.fields);
                format!(
                    "mod m{shape} {{ use super::*; {items} }}\nuse m{shape}::run as read{shape};\n"
                )
            };
            text += &match self.job {
                Job::Widen | Job::WidenUnits | Job::MatchAll => unions::items(self, library, shape),
                Job::UnionChain => growth::union_link(shape),
                Job::RecordChain => growth::record_link(shape) + &growth::reader(shape),
                Job::UnusedChain => {
                    growth::record_link(shape)
                        + &format!("use std::convert::identity as read{shape};")
                }
                Job::StructChain => growth::struct_link(shape) + &growth::reader(shape),
                Job::NestedUpdates => growth::nested_updates(self),
                Job::NearShapes => {
                    growth::near_shapes(self) + &records::items(self, library, shape)
                }
                Job::Returns => module(everyday::returns),
                Job::Subsets => module(everyday::subsets),
                Job::Service => module(uses::service),
                Job::Web => module(uses::web),
                Job::Methods => module(uses::methods),
                Job::Enrich => module(uses::enriched),
                Job::Defaults => module(uses::defaults),
                Job::Errors => module(uses::errors),
                Job::Catalog => module(uses::catalog),
                Job::SpreadSibling => siblings::items(self, shape, true),
                Job::RepeatSibling => siblings::items(self, shape, false),
                _ => records::items(self, library, shape),
            };
            writeln!(calls, "    sum ^= read{shape}(sum);").unwrap();
        }
        text + &format!(
            "fn main() {{\n    let mut sum = {version};\n{calls}    println!(\"{{sum}}\");\n}}\n"
        )
    }
}
