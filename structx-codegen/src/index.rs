//! What the build script found, and the text file in which it hands that to the macros.

use crate::shape::Shape;
use crate::spread::{Base, Recipe};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Formatter};

/// The variable that holds the path of the index.
pub const PATH_VARIABLE: &str = "STRUCTX_INDEX";
/// The variable that holds a hash of the index, so that every cache notices a change.
pub const HASH_VARIABLE: &str = "STRUCTX_INDEX_HASH";

/// Stands for any crate's name.
pub const EVERY_CRATE: &str = "*";

const HEADER: &str = concat!("structx index ", env!("CARGO_PKG_VERSION"), "\n");
/// An empty line, which no other text can pass for, shows that the file is whole.
const FOOTER: &str = "\n\n";

/// Where a macro call ends.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Site {
    /// In the index, the file's path within its package, or else its bare name.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
}

impl Site {
    /// How many columns lie between this site of the index and a call, if they share a line.
    fn distance(&self, call: &Self) -> Option<usize> {
        let folder = call.file.strip_suffix(&self.file)?;
        let is_same_file = folder.is_empty() || folder.ends_with('/');
        (is_same_file && self.line == call.line).then(|| self.column.abs_diff(call.column))
    }
}

/// The fields of a base, or why the scanner cannot tell them.
pub type Finding = Result<Base, String>;

/// One package's shapes and set-up.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Index {
    /// The package's name.
    pub package: String,
    /// The library's name, if it holds the registry for every target.
    pub library: Option<String>,
    /// Whether the library says `extern crate self as` its own name itself.
    pub library_names_itself: bool,
    /// Whether the library is a proc-macro crate, which cannot export a registry.
    pub is_proc_macro: bool,
    /// The crates that are known to call no `registry!()`, or [`EVERY_CRATE`].
    pub crates_without_registry: BTreeSet<String>,
    /// Whether some `registry!()` stands in a module or a block, where it serves no crate.
    pub has_misplaced_registry: bool,
    /// Whether a crate with a registry is `no_implicit_prelude`.
    pub has_no_prelude: bool,
    /// The paths of further derives.
    pub derives: Vec<String>,
    /// Every shape.
    pub shapes: BTreeSet<Shape>,
    /// The names that open records and `fields!` traits ask for.
    pub open_names: BTreeSet<String>,
    /// The names that spreads list, which need a marker even if no shape has them.
    pub picked_names: BTreeSet<String>,
    /// The spreads that go through a trait.
    pub recipes: BTreeSet<Recipe>,
    /// For the path of each base, what it means at each site.
    pub bases: BTreeMap<String, BTreeSet<(Site, Finding)>>,
    /// The updates that are evaluated at compile time, where no trait method can be called.
    pub const_updates: BTreeSet<Site>,
}

impl Index {
    /// What `path` means in a call. The site is only asked for if the package has two meanings.
    pub fn base(&self, path: &str, call: &dyn Fn() -> Site) -> Option<Finding> {
        let all = self.bases.get(path)?;
        let mut meanings: BTreeSet<&Finding> = all.iter().map(|(_, finding)| finding).collect();
        if meanings.len() > 1 {
            let call = call();
            let nearest = all.iter().filter_map(|(site, _)| site.distance(&call)).min();
            // A doctest has no site to go by.
            let is_candidate = |(site, finding): &&(Site, Finding)| match nearest {
                Some(_) => site.distance(&call) == nearest,
                None => site.line == 0 && finding.is_ok(),
            };
            meanings = all.iter().filter(is_candidate).map(|(_, finding)| finding).collect();
        }
        Some(match meanings.first() {
            Some(&only) if meanings.len() == 1 => only.clone(),
            _ => Err(format!(
                "`{path}` is ambiguous: this package has several bases under that path, and the \
                 build script cannot tell which is meant here; rename one, or list the fields: \
                 `..{path} {{ a, b }}`"
            )),
        })
    }

    /// Whether a call is an update in a `const` context.
    pub fn is_const_update(&self, call: &dyn Fn() -> Site) -> bool {
        !self.const_updates.is_empty() && {
            let call = call();
            // As a statement, the call ends with its semicolon.
            self.const_updates.iter().any(|site| site.distance(&call).is_some_and(|gap| gap <= 1))
        }
    }

    /// Reads what [`Display`](fmt::Display) wrote. `None` for all else, a cut-off file included.
    pub fn parse(text: &str) -> Option<Self> {
        let mut index = Self::default();
        for line in text.strip_prefix(HEADER)?.strip_suffix(FOOTER)?.split_terminator('\n') {
            let (kind, rest) = line.split_once('\t')?;
            match kind {
                "shape" => drop(index.shapes.insert(Shape(rest.into()))),
                "open" => drop(index.open_names.insert(rest.into())),
                "picked" => drop(index.picked_names.insert(rest.into())),
                "package" => index.package = rest.into(),
                "library" => index.library = Some(rest.into()),
                "names-itself" => index.library_names_itself = true,
                "proc-macro" => index.is_proc_macro = true,
                "misplaced" => index.has_misplaced_registry = true,
                "no-prelude" => index.has_no_prelude = true,
                "no-registry" => drop(index.crates_without_registry.insert(rest.into())),
                "derive" => index.derives.push(rest.into()),
                "recipe" => drop(index.recipes.insert(Recipe(rest.into()))),
                "const" => drop(index.const_updates.insert(parse_site(&mut rest.split('\t'))?)),
                "base" => {
                    let mut cells = rest.split('\t');
                    let uses = index.bases.entry(cells.next()?.into()).or_default();
                    uses.insert((parse_site(&mut cells)?, parse_finding(&mut cells)?));
                }
                _ => return None,
            }
        }
        Some(index)
    }
}

fn parse_site(cells: &mut dyn Iterator<Item = &str>) -> Option<Site> {
    let file = cells.next()?.into();
    Some(Site { file, line: cells.next()?.parse().ok()?, column: cells.next()?.parse().ok()? })
}

fn parse_finding(cells: &mut dyn Iterator<Item = &str>) -> Option<Finding> {
    Some(match cells.next()? {
        "error" => Err(cells.next()?.into()),
        certainty => Ok(Base {
            is_certain: certainty == "certain",
            weight: cells.next()?.parse().ok()?,
            names: cells.next()?.split_terminator(' ').map(String::from).collect(),
        }),
    })
}

/// Free text, less the characters that separate cells and lines.
fn cell(text: &str) -> String {
    text.replace(['\t', '\n'], " ")
}

impl fmt::Display for Site {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}\t{}\t{}", cell(&self.file), self.line, self.column)
    }
}

impl fmt::Display for Index {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "{HEADER}package\t{}", self.package)?;
        let mut lines = |kind: &str, cells: &mut dyn Iterator<Item = &str>| {
            for cell in cells {
                writeln!(out, "{kind}\t{cell}")?;
            }
            Ok(())
        };
        lines("library", &mut self.library.as_deref().into_iter())?;
        lines("names-itself", &mut self.library_names_itself.then_some("").into_iter())?;
        lines("proc-macro", &mut self.is_proc_macro.then_some("").into_iter())?;
        lines("misplaced", &mut self.has_misplaced_registry.then_some("").into_iter())?;
        lines("no-prelude", &mut self.has_no_prelude.then_some("").into_iter())?;
        lines("no-registry", &mut self.crates_without_registry.iter().map(String::as_str))?;
        lines("derive", &mut self.derives.iter().map(String::as_str))?;
        lines("shape", &mut self.shapes.iter().map(|shape| shape.0.as_str()))?;
        lines("open", &mut self.open_names.iter().map(String::as_str))?;
        lines("picked", &mut self.picked_names.iter().map(String::as_str))?;
        lines("recipe", &mut self.recipes.iter().map(|recipe| recipe.0.as_str()))?;
        for site in &self.const_updates {
            writeln!(out, "const\t{site}")?;
        }
        for (path, uses) in &self.bases {
            for (site, finding) in uses {
                write!(out, "base\t{path}\t{site}\t")?;
                match finding {
                    Ok(Base { names, is_certain, weight }) => {
                        let certainty = if *is_certain { "certain" } else { "likely" };
                        writeln!(out, "{certainty}\t{weight}\t{}", names.join(" "))?;
                    }
                    Err(reason) => writeln!(out, "error\t{}", cell(reason))?,
                }
            }
        }
        writeln!(out)
    }
}
