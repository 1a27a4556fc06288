//! Builds many small programs as one, though some of them do not compile.

use crate::package::Package;
use std::collections::{BTreeMap, BTreeSet};

pub struct Outcome {
    pub output: String,
    pub has_warning: bool,
}

/// Each program is one line, with a `pub fn run()` that prints no line break. One that does not
/// compile is left out of the result.
pub fn run(
    package: &Package,
    prelude: &str,
    mut programs: BTreeMap<usize, &str>,
) -> BTreeMap<usize, Outcome> {
    while !programs.is_empty() {
        let mut modules = String::new();
        let mut calls = String::new();
        for (number, text) in &programs {
            modules += &format!("mod m{number} {{ use super::*; {text} }}\n");
            calls += &format!("print!(\"\\n{number}: \"); m{number}::run();");
        }
        package
            .file("src/main.rs", &format!("{prelude}{modules}fn main() {{ {calls} println!() }}"));
        let (is_success, output) = package.cargo("run --quiet --message-format=short");
        let numbers: Vec<usize> = programs.keys().copied().collect();
        let program = |message: &str| {
            let line: usize =
                message.strip_prefix("src/main.rs:")?.split(':').next()?.parse().ok()?;
            numbers.get(line.checked_sub(prelude.lines().count() + 1)?).copied()
        };
        let with = |level: &str| -> BTreeSet<usize> {
            output.lines().filter(|line| line.contains(level)).filter_map(program).collect()
        };
        if is_success {
            let warned = with(": warning");
            let outcome = |line: &str| {
                let (number, output) = line.split_once(": ")?;
                let number = number.parse().ok()?;
                Some((
                    number,
                    Outcome { output: output.into(), has_warning: warned.contains(&number) },
                ))
            };
            return output.lines().filter_map(outcome).collect();
        }
        let refused = with(": error");
        if refused.is_empty() && numbers.len() > 1 {
            // The error is in no program's line, so each half goes on its own.
            let later = programs.split_off(&numbers[numbers.len() / 2]);
            return [programs, later]
                .into_iter()
                .flat_map(|part| run(package, prelude, part))
                .collect();
        }
        programs.retain(|number, _| !refused.is_empty() && !refused.contains(number));
    }
    BTreeMap::new()
}
