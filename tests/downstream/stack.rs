//! The stack that reading a recursive record takes in a release build, beside a derived struct's.

use crate::package::Package;

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn a_level_of_a_record_takes_about_the_stack_of_a_derive() {
    let package = Package::new("stack");
    package
        .features("'serde'")
        .manifest("serde = { version = '1', features = ['derive'] }")
        .manifest("serde_json = '1'\nrmp-serde = '1'")
        .file("src/main.rs", include_str!("fixtures/stack.rs"));
    let said = package.succeeds("run --quiet --release");
    let ratio = |line: &str| line.rsplit(' ').next().unwrap().parse::<f64>().unwrap();
    assert!(said.lines().count() == 6 && said.lines().all(|line| ratio(line) < 1.2), "{said}");
}
