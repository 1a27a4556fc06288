//! Compile times beside the peers, all in one run: `cargo bench --bench compile_time`.
//!
//! Name sections to run only those: `cargo bench --bench compile_time -- shapes cold`.

mod measure;
mod workload;

use measure::{Project, Times, compare, median};
use std::env;
use workload::{Library, Workload};

const SECTIONS: [(&str, fn()); 7] = [
    ("shapes", shapes),
    ("cold", cold),
    ("scaling", scaling),
    ("scan", scan),
    ("wide", wide),
    ("open", open),
    ("serde", serde),
];

const PAIR: [Library; 2] = [Library::HandWritten, Library::Records];

const STANDARD: Workload = Workload {
    shapes: 200,
    fields: 5,
    names: 1000,
    filler_lines: 0,
    is_open: false,
    has_serde: false,
};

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

/// Prints each library's times, and their ratios to those of the first.
fn table(title: &str, libraries: &[Library], workload: Workload, rounds: usize) {
    let projects: Vec<Project> =
        libraries.iter().map(|&library| Project::new(library, workload)).collect();
    let times = compare(&projects, rounds);
    println!("\n{title}\n\n| | build | ratio | rebuild | ratio |\n| --- | --- | --- | --- | --- |");
    for (library, own) in libraries.iter().zip(&times) {
        let Times { build, rebuild } = own;
        let (build_ratio, rebuild_ratio) =
            (ratio(build, &times[0].build), ratio(rebuild, &times[0].rebuild));
        let (name, build, rebuild) = (library.name(), median(build), median(rebuild));
        println!(
            "| {name} | {build:.2} s | {build_ratio:.2} | {rebuild:.2} s | {rebuild_ratio:.2} |"
        );
    }
}

/// The median of the ratios within each round, so that a slow minute affects both sides.
fn ratio(own: &[f64], baseline: &[f64]) -> f64 {
    median(&own.iter().zip(baseline).map(|(own, baseline)| own / baseline).collect::<Vec<_>>())
}

fn shapes() {
    table("200 shapes of five fields, no name used twice", &Library::ALL, STANDARD, 9);
    table(
        "The same, with names from a pool of 100",
        &PAIR,
        Workload { names: 100, ..STANDARD },
        15,
    );
}

fn cold() {
    let libraries = [Library::Structz, Library::Records, Library::Frunk, Library::OldStructx];
    let projects = libraries.map(|library| Project::new(library, STANDARD));
    let rounds: Vec<[f64; 4]> =
        (0..3).map(|_| projects.each_ref().map(Project::cold_build)).collect();
    let column = |at: usize| rounds.iter().map(|round| round[at]).collect::<Vec<_>>();
    println!(
        "\nCold build of the 200 shapes, with dependencies\n\n| | build | ratio |\n| --- \
         | --- | --- |"
    );
    for (at, library) in libraries.iter().enumerate() {
        println!(
            "| {} | {:.1} s | {:.2} |",
            library.name(),
            median(&column(at)),
            ratio(&column(at), &column(0))
        );
    }
}

fn scaling() {
    let large = Workload { shapes: 2000, names: 10_000, ..STANDARD };
    let projects = [STANDARD, large].map(|workload| Project::new(Library::Records, workload));
    let times = compare(&projects, 3);
    let [small, large] = projects.each_ref().map(Project::peak_kilobytes);
    println!(
        "\n2,000 shapes against 200\n\n| build | rebuild | peak memory |\n| --- | --- | --- |"
    );
    let (build, rebuild) =
        (ratio(&times[1].build, &times[0].build), ratio(&times[1].rebuild, &times[0].rebuild));
    println!("| {build:.1} | {rebuild:.1} | {:.1} |", large / small);
}

fn scan() {
    let workload = Workload { shapes: 5, filler_lines: 200_000, ..STANDARD };
    table("Five shapes in a package of 200,000 lines", &PAIR, workload, 5);
}

fn wide() {
    table("Ten shapes of 100 fields", &PAIR, Workload { shapes: 10, fields: 100, ..STANDARD }, 5);
    table("Two shapes of 500 fields", &PAIR, Workload { shapes: 2, fields: 500, ..STANDARD }, 3);
}

fn open() {
    let workload = Workload { shapes: 100, names: 100, is_open: true, ..STANDARD };
    table("100 shapes, each passed to an open function and reshaped", &PAIR, workload, 9);
}

fn serde() {
    table("200 shapes with serde's two traits", &PAIR, Workload { has_serde: true, ..STANDARD }, 9);
}
