//! The size of a program, and what it does.

use crate::filler::LINES_IN_A_FILE;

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
    /// As `Widen`, with no payloads.
    WidenUnits,
    /// The shape is a union, and is matched with an arm for each tag.
    MatchAll,
    /// The shape is a union that spreads the two before it.
    UnionChain,
    /// The shape spreads the one before it.
    RecordChain,
    /// As `RecordChain`, but no function uses the shape.
    UnusedChain,
    /// As `RecordChain`, with `#[extends]`.
    StructChain,
    /// The shape is updated, in the base of another update, and so on.
    NestedUpdates,
    /// The package has many shapes that differ in one name.
    NearShapes,
    /// A function returns the shape.
    Returns,
    /// A generic function reads three fields of two structs.
    Subsets,
    Service,
    /// As `Service`, with requests read from JSON and replies written to it.
    Web,
    Enrich,
    Defaults,
    /// As `Defaults`, on methods. The build script cannot tell which is called, as with another crate's.
    Methods,
    Errors,
    /// As `Errors`, with messages from a catalog.
    Catalog,
    /// The shape spreads a struct of another member of a large workspace.
    SpreadSibling,
    /// As `SpreadSibling`, with the fields written out.
    RepeatSibling,
}

impl Workload {
    /// Whether the filler is in other packages.
    pub fn has_siblings(self) -> bool {
        matches!(self.job, Job::SpreadSibling | Job::RepeatSibling)
    }

    /// How many files of filler the package itself has.
    pub fn filler_files(self) -> usize {
        if self.has_siblings() { 0 } else { self.filler_lines / LINES_IN_A_FILE }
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
