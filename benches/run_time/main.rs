//! Records beside tuples and hand-written code at run time.
//!
//! - `cargo bench --all-features --bench run_time` gives times, by criterion.
//! - `… -- --instructions` gives instruction counts, by callgrind, which repeat exactly.
//! - A further word runs only the jobs that have it in their names.
//! - `… --profile dev -- --instructions` gives those of a debug build.

structx::registry!();

mod conversions;
mod each;
mod embedding;
mod instructions;
mod open;
mod optional;
mod patches;
mod plain;
mod reshape;
mod serialization;
mod unions;

use criterion::Criterion;
use std::env;
use std::hint::black_box;

/// One way to do a job. The first of a job is the twin that the others are compared with.
struct Case {
    job: &'static str,
    way: &'static str,
    /// Does the job once, on input that it holds.
    run: Box<dyn FnMut()>,
}

impl Case {
    fn new(job: &'static str, way: &'static str, run: impl FnMut() + 'static) -> Self {
        Self { job, way, run: Box::new(run) }
    }

    /// Calls `work` 1,000 times. It stays a function of its own, as behind a crate's interface.
    fn calling<In: 'static, Out: 'static>(
        job: &'static str,
        way: &'static str,
        input: impl Fn(u32) -> In + 'static,
        work: fn(In) -> Out,
    ) -> Self {
        let make_inputs = move || (0..1000).map(&input).collect::<Vec<In>>();
        Self::new(job, way, move || {
            for input in instructions::uncounted(&make_inputs) {
                black_box(black_box(work)(input));
            }
        })
    }
}

fn cases() -> Vec<Case> {
    let mut all = plain::cases();
    all.extend(open::cases());
    all.extend(reshape::cases());
    all.extend(conversions::cases());
    all.extend(optional::cases());
    all.extend(unions::cases());
    all.extend(embedding::cases());
    all.extend(each::cases());
    all.extend(serialization::cases().into_iter().chain(patches::cases()));
    all
}

fn main() {
    if env::args().any(|argument| argument == "--instructions") {
        return instructions::report(cases());
    }
    let mut criterion = Criterion::default().configure_from_args();
    for Case { job, way, mut run } in cases() {
        criterion.benchmark_group(job).bench_function(way, |bencher| bencher.iter(&mut run));
    }
    criterion.final_summary();
}
