//! A snapshot of each error. CONTRIBUTING.md says how to renew them.

use std::path::Path;
use std::process::Command;
use std::{env, fs};
use structx_build::{Package, Scan};

/// The compiler whose wording the snapshots hold.
const COMPILER: &str = "rustc 1.95.";

/// Names the one file that a run of this test in another set-up checks.
const ONLY: &str = "STRUCTX_UI_ONLY";

#[test]
fn each_mistake_gets_its_error() {
    if let Some(file) = env::var_os(ONLY) {
        return trybuild::TestCases::new().compile_fail(file);
    }
    let version = Command::new("rustc").arg("--version").output().unwrap().stdout;
    if !version.starts_with(COMPILER.as_bytes()) {
        assert!(env::var_os("STRUCTX_UI_REQUIRED").is_none(), "the snapshots need {COMPILER}");
        return eprintln!("skipped: the snapshots are those of {COMPILER}");
    }
    let cases = trybuild::TestCases::new();
    for folder in
        ["records", "open", "derive", "reshape", "spreads", "optional", "unions", "embedding"]
    {
        cases.compile_fail(format!("tests/ui/{folder}/*.rs"));
    }
    if cfg!(feature = "ffi") {
        cases.compile_fail("tests/ui/ffi/*.rs");
    }
    cases.compile_fail("tests/ui/set_up/adopting_a_crate_with_no_registry.rs");
    drop(cases);

    check_with_index("tests/ui/set_up/no_build_script.rs", None);
    check_with_index("tests/ui/set_up/no_registry.rs", Some(&index_of_an_empty_package()));
}

/// trybuild passes on this process's environment, so another set-up takes another process.
fn check_with_index(file: &str, index: Option<&str>) {
    let mut command = Command::new(env::current_exe().unwrap());
    command
        .env(ONLY, file)
        .env_remove("STRUCTX_INDEX")
        .envs(index.map(|path| ("STRUCTX_INDEX", path)));
    assert!(command.status().unwrap().success(), "{file}");
}

fn index_of_an_empty_package() -> String {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("empty-package");
    let package = Package { name: env!("CARGO_PKG_NAME").into(), out_dir: root.join("out"), root };
    fs::create_dir_all(&package.out_dir).unwrap();
    let instructions = Scan::new().run_in(&package);
    instructions
        .iter()
        .find_map(|line| line.strip_prefix("rustc-env=STRUCTX_INDEX="))
        .unwrap()
        .into()
}
