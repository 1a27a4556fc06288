//! A snapshot of each error. CONTRIBUTING.md says how to renew them.

use std::path::Path;
use std::process::Command;
use std::{env, fs};
use structx_build::{Package, Scan};

/// Names the files that a child process checks.
const CHILD: &str = "STRUCTX_UI_FILES";

const FOLDERS: [&str; 11] = [
    "records",
    "open",
    "derive",
    "reshape",
    "spreads",
    "optional",
    "unions",
    "catalogs",
    "embedding",
    "each",
    "ffi",
];

#[test]
#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of Rust 1.95")]
fn each_mistake_gets_its_error() {
    if let Some(files) = env::var_os(CHILD) {
        return trybuild::TestCases::new().compile_fail(files);
    }
    let mut runs = vec![
        ("set_up/adopting_a_crate_with_no_registry".to_owned(), Some(index_of("set_up"))),
        ("set_up/no_build_script".to_owned(), None),
        ("set_up/no_registry".to_owned(), Some(index_of("no such folder"))),
    ];
    runs.extend(FOLDERS.map(|folder| (format!("{folder}/*"), Some(index_of(folder)))));
    runs.retain(|(files, index)| !passes(files, index.as_deref()));
    assert!(runs.is_empty(), "{runs:?}");
}

/// trybuild passes on this process's environment, so each index takes a process.
fn passes(files: &str, index: Option<&str>) -> bool {
    let mut command = Command::new(env::current_exe().unwrap());
    command.env(CHILD, format!("{files}.rs")).envs(
        index.iter().flat_map(|path| [("STRUCTX_INDEX", *path), ("STRUCTX_INDEX_HASH", files)]),
    );
    command.status().unwrap().success()
}

/// The index of one folder. With that of the whole project, each file would compile all its shapes.
fn index_of(folder: &str) -> String {
    let package = Package {
        name: env!("CARGO_PKG_NAME").into(),
        root: Path::new(env!("CARGO_MANIFEST_DIR")).join(folder),
        out_dir: Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui").join(folder),
    };
    fs::create_dir_all(&package.out_dir).unwrap();
    let instructions = Scan::new().path(".").run_in(&package);
    let path = instructions.iter().find_map(|line| line.strip_prefix("rustc-env=STRUCTX_INDEX="));
    path.unwrap().into()
}
