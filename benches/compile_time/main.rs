//! Compile costs beside the peers, all in one run: `cargo bench --bench compile_time`.
//!
//! - Name sections to run only those: `cargo bench --bench compile_time -- pooled cold`.
//! - `-- --instructions` counts instructions, by cachegrind, in place of seconds.

mod everyday;
mod filler;
mod growth;
mod library;
mod measure;
mod program;
mod records;
mod siblings;
mod unions;
mod uses;
mod workload;

use library::Library;
use measure::{Costs, Project, compare, is_counting, median};
use std::env;
use workload::{Job, Workload};

const SECTIONS: [(&str, fn()); 21] = [
    ("returns", returns),
    ("subsets", subsets),
    ("web", web),
    ("service", service),
    ("defaults", defaults),
    ("calls", calls),
    ("errors", errors),
    ("catalog", catalog),
    ("enriched", enriched),
    ("pooled", pooled),
    ("distinct", distinct),
    ("wide", wide),
    ("open", open),
    ("unions", unions),
    ("growth", growth),
    ("serde", serde),
    ("scaling", scaling),
    ("largest", largest),
    ("scan", scan),
    ("siblings", siblings),
    ("cold", cold),
];

const PAIR: [Library; 2] = [Library::HandWritten, Library::Records];

const DISTINCT: Workload =
    Workload { shapes: 200, fields: 5, names: 1000, filler_lines: 0, job: Job::ReadAll };
const POOLED: Workload = Workload { names: 60, job: Job::ReadTwo, ..DISTINCT };
const UNIONS: Workload = Workload { shapes: 100, fields: 8, job: Job::Widen, ..POOLED };

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    // `cargo test --benches` runs this too, without `--bench`.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let chosen: Vec<&String> =
        arguments.iter().filter(|argument| !argument.starts_with('-')).collect();
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|argument| *argument == name) {
            run();
        }
    }
}

/// Prints each row's costs, and their ratios to those of the first.
fn table(title: &str, rows: &[(&str, Project)], rounds: usize) {
    let costs = compare(rows.iter().map(|(_, project)| project), rounds);
    let unit = if is_counting() { "G" } else { "s" };
    println!("\n{title}\n\n| | build | ratio | rebuild | ratio |\n| --- | --- | --- | --- | --- |");
    for ((name, _), Costs { build, rebuild }) in rows.iter().zip(&costs) {
        let first = ratio(build, &costs[0].build);
        let second = ratio(rebuild, &costs[0].rebuild);
        let build = median(build);
        let rebuild = median(rebuild);
        println!("| {name} | {build:.2} {unit} | {first:.2} | {rebuild:.2} {unit} | {second:.2} |");
    }
}

fn libraries(title: &str, libraries: &[Library], workload: Workload, rounds: usize) {
    let rows = libraries.iter().map(|&library| (library.name(), Project::new(library, workload)));
    table(title, &rows.collect::<Vec<_>>(), rounds);
}

/// The median of the ratios within each round, so that a slow minute affects both sides.
fn ratio(own: &[f64], baseline: &[f64]) -> f64 {
    median(&own.iter().zip(baseline).map(|(own, baseline)| own / baseline).collect::<Vec<_>>())
}

fn returns() {
    let all = [Library::HandWritten, Library::Records, Library::Frunk, Library::Structz];
    let workload = Workload { shapes: 100, fields: 8, job: Job::Returns, ..POOLED };
    libraries("100 functions that each return two to eight values", &all, workload, 5);
}

fn subsets() {
    let all = [Library::HandWritten, Library::Records, Library::Frunk, Library::Structz];
    let workload = Workload { shapes: 30, fields: 9, job: Job::Subsets, ..POOLED };
    libraries("30 functions that each read three fields of two structs", &all, workload, 5);
}

fn service() {
    let all = [Library::HandWritten, Library::Records, Library::Frunk, Library::Mappers];
    let workload = Workload { shapes: 12, fields: 16, job: Job::Service, ..POOLED };
    libraries("12 models of 16 fields, each created, read and patched", &all, workload, 5);
}

fn web() {
    let all = [Library::HandWritten, Library::Records, Library::Mappers];
    let workload = Workload { shapes: 12, fields: 16, job: Job::Web, ..POOLED };
    libraries("The same service, reading and writing JSON", &all, workload, 5);
}

fn calls() {
    let all = [Library::HandWritten, Library::Records, Library::Bon];
    let workload = Workload { shapes: 40, fields: 8, job: Job::Methods, ..POOLED };
    libraries("40 methods with default arguments, each called three times", &all, workload, 5);
}

fn defaults() {
    let all = [Library::HandWritten, Library::Records, Library::Bon];
    let workload = Workload { shapes: 40, fields: 8, job: Job::Defaults, ..POOLED };
    libraries("40 functions with default arguments, each called three times", &all, workload, 5);
}

fn errors() {
    let all = [Library::HandWritten, Library::Records, Library::Thiserror];
    let workload = Workload { shapes: 40, job: Job::Errors, ..POOLED };
    libraries("40 errors, each widened and matched", &all, workload, 5);
}

fn catalog() {
    let workload = Workload { shapes: 40, job: Job::Catalog, ..POOLED };
    libraries("40 errors with messages", &[Library::Thiserror, Library::Records], workload, 5);
}

fn enriched() {
    for fields in [30, 100, 300] {
        let workload = Workload { shapes: 1, fields, job: Job::Enrich, ..POOLED };
        libraries(
            &format!("A record of {fields} fields, enriched and stripped"),
            &PAIR,
            workload,
            5,
        );
    }
}

fn pooled() {
    libraries(
        "200 shapes of five fields from a pool of 60, two read",
        &Library::RECORDS,
        POOLED,
        5,
    );
}

fn distinct() {
    let all = [Library::HandWritten, Library::Records, Library::Frunk, Library::Structz];
    libraries("200 shapes of five fields, no name twice, all read", &all, DISTINCT, 5);
}

fn wide() {
    libraries(
        "Ten shapes of 100 fields",
        &PAIR,
        Workload { shapes: 10, fields: 100, ..DISTINCT },
        5,
    );
    libraries(
        "Two shapes of 500 fields",
        &PAIR,
        Workload { shapes: 2, fields: 500, ..DISTINCT },
        3,
    );
}

fn open() {
    let workload = Workload { shapes: 100, names: 100, job: Job::Open, ..DISTINCT };
    libraries("100 shapes, each passed to an open function and reshaped", &PAIR, workload, 9);
}

fn unions() {
    libraries("100 unions of eight tags, each widened once", &PAIR, UNIONS, 9);
}

fn growth() {
    let chain = |job, shapes| Workload { shapes, job, ..POOLED };
    let updates = |fields| Workload { shapes: 1, fields, job: Job::NestedUpdates, ..POOLED };
    let near_shapes = |names| Workload { shapes: 1, names, job: Job::NearShapes, ..POOLED };
    for (title, [small, large]) in [
        ("A chain of 5 spreads, only defined", [5, 50].map(|size| chain(Job::UnusedChain, size))),
        ("A chain of 5 spreads", [5, 50].map(|size| chain(Job::RecordChain, size))),
        ("A chain of 5 `#[extends]`", [5, 50].map(|size| chain(Job::StructChain, size))),
        ("A chain of 5 unions", [5, 50].map(|size| chain(Job::UnionChain, size))),
        ("10 updates, nested in their bases", [10, 100].map(updates)),
        ("100 types and 100 values that differ in one name", [100, 1000].map(near_shapes)),
    ] {
        let rows = [("once", small), ("ten times", large)]
            .map(|(name, workload)| (name, Project::new(Library::Records, workload)));
        table(title, &rows, 3);
    }
}

fn serde() {
    libraries(
        "200 shapes with serde's two traits",
        &PAIR,
        Workload { job: Job::Serde, ..DISTINCT },
        5,
    );
}

fn scaling() {
    for (title, small) in [("Ten times the shapes", POOLED), ("Ten times the unions", UNIONS)] {
        let large = Workload { shapes: small.shapes * 10, names: small.names * 10, ..small };
        let rows = [("once", small), ("ten times", large)]
            .map(|(name, workload)| (name, Project::new(Library::Records, workload)));
        table(title, &rows, 1);
        if !is_counting() && small.job != Job::Widen {
            println!(
                "\nPeak memory: {:.1}",
                rows[1].1.peak_kilobytes() / rows[0].1.peak_kilobytes()
            );
        }
    }
}

fn largest() {
    let rows = [
        ("records of 30 fields", 30, Job::Enrich),
        ("records of 1,024 fields", 1023, Job::Enrich),
        ("unions of 1,024 tags without payloads", 1023, Job::WidenUnits),
        ("unions of 512 tags, half with a payload", 511, Job::Widen),
        ("such unions of 96 tags, and a `matchx!` of all", 95, Job::MatchAll),
        ("the same with 250", 249, Job::MatchAll),
    ]
    .map(|(name, fields, job)| {
        let workload = Workload { shapes: 1, fields, names: fields, job, ..DISTINCT };
        (name, Project::new(Library::Records, workload))
    });
    table("Two large types, one converted into the other", &rows, 1);
}

fn scan() {
    let workload = Workload { shapes: 5, filler_lines: 200_000, ..DISTINCT };
    libraries("Five shapes in a package of 200,000 lines", &PAIR, workload, 3);
}

fn siblings() {
    let workload = Workload { shapes: 1, fields: 16, filler_lines: 200_000, ..DISTINCT };
    let rows = [("fields written out", Job::RepeatSibling), ("spread", Job::SpreadSibling)]
        .map(|(name, job)| (name, Project::new(Library::Records, Workload { job, ..workload })));
    table("A base in a workspace of 50 crates and 200,000 lines", &rows, 25);

    let rows = [("25", 25), ("50", 50), ("100", 100)].map(|(name, shapes)| {
        let workload = Workload { shapes, fields: 1, job: Job::SpreadSibling, ..DISTINCT };
        (name, Project::new(Library::Records, workload))
    });
    table("So many small crates, each with a base", &rows, 5);
}

fn cold() {
    let libraries = [Library::Structz, Library::Records, Library::Frunk];
    let projects =
        libraries.map(|library| Project::new(library, Workload { shapes: 1, ..DISTINCT }));
    // Cargo compiles a dependency incrementally only if it is given by path, as this one is.
    for (source, is_incremental) in [("git or a registry", false), ("a path", true)] {
        let round = || projects.each_ref().map(|project| project.cold_seconds(is_incremental));
        let rounds: Vec<[f64; 3]> = (0..7).map(|_| round()).collect();
        let column = |at: usize| rounds.iter().map(|round| round[at]).collect::<Vec<_>>();
        println!("\nOne shape, with dependencies from {source}\n");
        println!("| | build | ratio |\n| --- | --- | --- |");
        for (at, library) in libraries.iter().enumerate() {
            let seconds = median(&column(at));
            let ratio = ratio(&column(at), &column(0));
            println!("| {} | {seconds:.1} s | {ratio:.2} |", library.name());
        }
    }
}
