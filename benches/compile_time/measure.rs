//! Times `cargo build` on generated packages, or counts its instructions.

use crate::library::Library;
use crate::workload::Workload;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

/// One library's package for one workload, with its dependencies built.
pub struct Project {
    library: Library,
    workload: Workload,
    root: PathBuf,
}

/// Seconds or billions of instructions, for each round.
#[derive(Default)]
pub struct Costs {
    /// Of the package alone, with no incremental cache.
    pub build: Vec<f64>,
    /// After an edit that changes no shape.
    pub rebuild: Vec<f64>,
}

pub fn is_counting() -> bool {
    env::args().any(|argument| argument == "--instructions")
}

/// Takes the projects in turn within each round, so that all meet the same noise. Counts repeat, and
/// need one round.
pub fn compare<'a>(projects: impl Iterator<Item = &'a Project>, rounds: usize) -> Vec<Costs> {
    let mut all: Vec<_> = projects.map(|project| (project, Costs::default())).collect();
    let measure = if is_counting() { Project::instructions } else { Project::seconds };
    for _ in 0..if is_counting() { 1 } else { rounds } {
        for (project, costs) in &mut all {
            project.forget();
            costs.build.push(measure(project, 1));
            costs.rebuild.push(measure(project, 2));
        }
    }
    all.into_iter().map(|(_, costs)| costs).collect()
}

pub fn median(values: &[f64]) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[sorted.len() / 2]
}

impl Project {
    pub fn new(library: Library, workload: Workload) -> Self {
        let Workload { shapes, fields, names, filler_lines, job } = workload;
        let name =
            format!("l{}-{shapes}-{fields}-{names}-{filler_lines}-{}", library as u8, job as u8);
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile-time").join(&name);
        fs::create_dir_all(root.join("src")).unwrap();
        for (path, text) in workload.fixed_files(library, &name) {
            let path = root.join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        let project = Self { library, workload, root };
        project.seconds(0);
        project
    }

    pub fn cold_seconds(&self, is_incremental: bool) -> f64 {
        fs::remove_dir_all(self.target()).unwrap();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.env("CARGO_INCREMENTAL", if is_incremental { "1" } else { "0" });
        self.build(0, cargo)
    }

    /// The largest process of a build, by GNU time.
    pub fn peak_kilobytes(&self) -> f64 {
        let report = self.root.join("memory");
        let mut time = Command::new("time");
        time.args(["-f", "%M", "-o"]).arg(&report).arg(env!("CARGO"));
        self.forget();
        self.build(3, time);
        fs::read_to_string(report).unwrap().trim().parse().unwrap()
    }

    /// A library's workloads share their dependencies.
    fn target(&self) -> PathBuf {
        self.root.with_file_name(format!("target{}", self.library as u8))
    }

    fn forget(&self) {
        let caches = fs::read_dir(self.target().join("debug/incremental")).unwrap();
        let prefix =
            format!("{}-", self.root.file_name().unwrap().to_str().unwrap().replace('-', "_"));
        for cache in caches.map(Result::unwrap) {
            if cache.file_name().to_string_lossy().starts_with(&prefix) {
                fs::remove_dir_all(cache.path()).unwrap();
            }
        }
    }

    fn seconds(&self, version: usize) -> f64 {
        self.build(version, Command::new(env!("CARGO")))
    }

    /// Of rustc, with the macros: not of cargo, the build script or the linker.
    fn instructions(&self, version: usize) -> f64 {
        let counts = self.root.join("counts");
        let _ = fs::remove_dir_all(&counts);
        fs::create_dir(&counts).unwrap();
        let mut valgrind = Command::new("valgrind");
        valgrind
            .args([
                "--tool=cachegrind",
                "--cache-sim=no",
                "--branch-sim=no",
                "--trace-children=yes",
            ])
            .args(["--trace-children-skip=*/cc,cc,*/build-script-*", "--log-file=/dev/null"])
            .arg(format!("--cachegrind-out-file={}/%p", counts.display()))
            .arg(env!("CARGO"));
        self.build(version, valgrind);
        let count = |text: String| -> Option<f64> {
            let line = |label| text.lines().find_map(|line| line.strip_prefix(label));
            line("cmd:").filter(|command| command.contains("--crate-name"))?;
            line("summary:")?.trim().parse().ok()
        };
        let files = fs::read_dir(counts)
            .unwrap()
            .map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
        let total: f64 = files.filter_map(count).sum();
        assert!(total > 0.0, "cachegrind did not see rustc");
        total / 1e9
    }

    fn build(&self, version: usize, mut cargo: Command) -> f64 {
        fs::write(self.root.join("src/main.rs"), self.workload.main_file(self.library, version))
            .unwrap();
        cargo
            .args(["build", "--quiet"])
            .current_dir(&self.root)
            .env("CARGO_TARGET_DIR", self.target());
        let start = Instant::now();
        let status = cargo.status().unwrap_or_else(|error| panic!("cannot run {cargo:?}: {error}"));
        assert!(status.success(), "{} failed on {:?}", self.library.name(), self.workload);
        start.elapsed().as_secs_f64()
    }
}
