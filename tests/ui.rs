//! A snapshot of each error. CONTRIBUTING.md says how to renew them.

use std::path::Path;
use std::process::Command;
use std::{env, fs};
use structx_build::{Package, Scan};

/// The compiler whose wording the snapshots hold.
const COMPILER: &str = "rustc 1.95.";

/// Names the files that a child process checks.
const CHILD: &str = "STRUCTX_UI_FILES";

const FOLDERS: [&str; 9] =
    ["records", "open", "derive", "reshape", "spreads", "optional", "unions", "embedding", "ffi"];

#[test]
fn each_mistake_gets_its_error() {
    if let Some(files) = env::var_os(CHILD) {
        return trybuild::TestCases::new().compile_fail(files);
    }
    let version = Command::new("rustc").arg("--version").output().unwrap().stdout;
    if !version.starts_with(COMPILER.as_bytes()) {
        assert!(env::var_os("STRUCTX_UI_REQUIRED").is_none(), "the snapshots need {COMPILER}");
        return eprintln!("skipped: the snapshots are those of {COMPILER}");
    }
    let mut runs = vec![
        ("set_up/adopting_a_crate_with_no_registry".to_owned(), Some(index_of("set_up"))),
        ("set_up/no_build_script".to_owned(), None),
        ("set_up/no_registry".to_owned(), Some(index_of("no such folder"))),
    ];
    let folders = FOLDERS.into_iter().filter(|folder| *folder != "ffi" || cfg!(feature = "ffi"));
    runs.extend(folders.map(|folder| (format!("{folder}/*"), Some(index_of(folder)))));
    runs.retain(|(files, index)| !passes(files, index.as_deref()));
    assert!(runs.is_empty(), "{runs:?}");
}

/// trybuild passes on this process's environment, so each index takes a process.
fn passes(files: &str, index: Option<&str>) -> bool {
    let mut command = Command::new(env::current_exe().unwrap());
    command
        .env(CHILD, format!("tests/ui/{files}.rs"))
        .env_remove("STRUCTX_INDEX")
        .envs(index.map(|path| ("STRUCTX_INDEX", path)));
    command.status().unwrap().success()
}

/// The index of one folder. With that of the whole project, each file would compile all its shapes.
fn index_of(folder: &str) -> String {
    let package = Package {
        name: env!("CARGO_PKG_NAME").into(),
        root: Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/ui").join(folder),
        out_dir: Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui").join(folder),
    };
    fs::create_dir_all(&package.out_dir).unwrap();
    let instructions = Scan::new().path(".").run_in(&package);
    let path = instructions.iter().find_map(|line| line.strip_prefix("rustc-env=STRUCTX_INDEX="));
    path.unwrap().into()
}
