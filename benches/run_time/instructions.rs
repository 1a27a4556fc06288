//! Counts each case's instructions, by running this program again under callgrind.

use crate::Case;
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

const CHOSEN: &str = "STRUCTX_BENCH_CASE";
const REPEATS: u32 = 20;

pub fn report(mut cases: Vec<Case>) {
    if let Ok(number) = env::var(CHOSEN) {
        let case = &mut cases[number.parse::<usize>().unwrap()];
        // The first run may bind symbols and grow the heap.
        (case.run)();
        return counted(case);
    }
    println!("| job | way | instructions | ratio |\n| --- | --- | --- | --- |");
    let mut twin = ("", 0.0);
    let chosen: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (number, Case { job, way, .. }) in cases.into_iter().enumerate() {
        if !chosen.is_empty() && !chosen.iter().any(|word| job.contains(word)) {
            continue;
        }
        let count = count(number);
        if twin.0 != job {
            twin = (job, count);
        }
        println!("| {job} | {way} | {count:.0} | {:.3} |", count / twin.1);
    }
}

#[inline(never)]
fn counted(case: &mut Case) {
    for _ in 0..REPEATS {
        (case.run)();
    }
}

/// Its name matches the pattern that toggles callgrind, which so stops counting while this runs.
#[inline(never)]
pub fn uncounted<T>(make: &dyn Fn() -> T) -> T {
    std::hint::black_box(make())
}

fn count(number: usize) -> f64 {
    let profile = Path::new(env!("CARGO_TARGET_TMPDIR")).join("callgrind.out");
    let status = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*instructions*counted*"])
        .arg(format!("--callgrind-out-file={}", profile.display()))
        .arg(env::current_exe().unwrap())
        .arg("--instructions")
        .env(CHOSEN, format!("{number:03}"))
        .stderr(Stdio::null())
        .status()
        .expect("counting instructions needs valgrind");
    assert!(status.success());
    let text = fs::read_to_string(profile).unwrap();
    let total: f64 =
        text.lines().find_map(|line| line.strip_prefix("summary: ")).unwrap().parse().unwrap();
    assert!(total > 0.0, "callgrind did not see the counted function");
    total / f64::from(REPEATS)
}
