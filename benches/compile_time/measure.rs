//! Times `cargo build` on generated packages.

use crate::workload::{Library, Workload};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

/// One library's package for one workload, with its dependencies built.
pub struct Project {
    library: Library,
    workload: Workload,
    root: PathBuf,
}

/// Seconds, for each round.
#[derive(Default)]
pub struct Times {
    /// Of the package alone, with no incremental cache.
    pub build: Vec<f64>,
    /// After an edit that changes no shape.
    pub rebuild: Vec<f64>,
}

/// Takes the projects in turn within each round, so that all meet the same noise.
pub fn compare(projects: &[Project], rounds: usize) -> Vec<Times> {
    let mut all: Vec<Times> = projects.iter().map(|_| Times::default()).collect();
    for _ in 0..rounds {
        for (project, times) in projects.iter().zip(&mut all) {
            project.forget();
            times.build.push(project.build(1, Command::new(env!("CARGO"))));
            times.rebuild.push(project.build(2, Command::new(env!("CARGO"))));
        }
    }
    all
}

pub fn median(values: &[f64]) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[sorted.len() / 2]
}

impl Project {
    pub fn new(library: Library, workload: Workload) -> Self {
        let Workload { shapes, fields, names, filler_lines, is_open, has_serde } = workload;
        let name = format!(
            "l{}-{shapes}-{fields}-{names}-{filler_lines}-{is_open}-{has_serde}",
            library as u8
        );
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile-time").join(&name);
        fs::create_dir_all(root.join("src")).unwrap();
        for (path, text) in workload.fixed_files(library, &name) {
            fs::write(root.join(path), text).unwrap();
        }
        let project = Self { library, workload, root };
        project.build(0, Command::new(env!("CARGO")));
        project
    }

    pub fn cold_build(&self) -> f64 {
        fs::remove_dir_all(self.root.join("target")).unwrap();
        self.build(0, Command::new(env!("CARGO")))
    }

    /// The largest process of a build, by GNU time.
    pub fn peak_kilobytes(&self) -> f64 {
        let report = self.root.join("target/memory");
        let mut time = Command::new("time");
        time.args(["-f", "%M", "-o"]).arg(&report).arg(env!("CARGO"));
        self.forget();
        self.build(3, time);
        fs::read_to_string(report).unwrap().trim().parse().unwrap()
    }

    fn forget(&self) {
        fs::remove_dir_all(self.root.join("target/debug/incremental")).unwrap();
    }

    fn build(&self, version: usize, mut cargo: Command) -> f64 {
        fs::write(self.root.join("src/main.rs"), self.workload.main_file(self.library, version))
            .unwrap();
        cargo
            .args(["build", "--quiet"])
            .current_dir(&self.root)
            .env("CARGO_TARGET_DIR", self.root.join("target"));
        let start = Instant::now();
        let status = cargo.status().unwrap_or_else(|error| panic!("cannot run {cargo:?}: {error}"));
        assert!(status.success(), "{} failed on {:?}", self.library.name(), self.workload);
        start.elapsed().as_secs_f64()
    }
}
