//! What cargo is told to watch.

use crate::folder::Folder;
use structx_build::Scan;

/// The watched paths from the package's folder, between spaces.
fn watched(folder: &Folder, scan: &Scan) -> String {
    let prefix = format!("rerun-if-changed={}/", folder.0.root.display()).replace('\\', "/");
    let instructions = scan.run_in(&folder.0).join("\n").replace('\\', "/");
    let paths = instructions.lines().filter_map(|line| line.strip_prefix(&prefix));
    paths.filter(|path| !path.starts_with("target/")).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_skipped_path_is_neither_read_nor_watched() {
    let folder = Folder::new("skipped");
    folder
        .file("src/lib.rs", "mod made; structx! { kept }")
        .file("src/made/mod.rs", "structx! { made }")
        .file("tests/outside.rs", "structx! { outside }");
    assert_eq!(watched(&folder, &Scan::new()), "src tests");
    assert_eq!(watched(&folder, &Scan::new().skip("./tests/").skip("src/made")), "src/lib.rs");
    let index = std::fs::read_to_string(folder.path("target/out/structx-index.txt")).unwrap();
    assert!(index.contains("kept") && !index.contains("made") && !index.contains("\noutside"));
}

#[test]
fn a_folder_that_holds_another_builds_output_is_watched_by_its_parts() {
    let folder = Folder::new("nested-output");
    folder.file("examples/own.rs", "").file("examples/app/Cargo.toml", "");
    assert_eq!(watched(&folder, &Scan::new()), "examples");
    folder.file("examples/app/target/CACHEDIR.TAG", "");
    assert_eq!(watched(&folder, &Scan::new()), "examples/own.rs");
}

#[test]
#[cfg(unix)]
fn dangling_links_are_left_only_in_cargos_own_folder() {
    let folder = Folder::new("links-to-absent");
    let has_links = || folder.instructions().iter().any(|line| line.ends_with("structx-watch"));
    assert!(!has_links() && !folder.0.out_dir.join("structx-watch").exists());
    for lock in ["target/.cargo-lock", "target/.cargo-build-lock"] {
        folder.file(lock, "");
        assert!(has_links(), "{lock}");
        std::fs::remove_file(folder.path(lock)).unwrap();
    }
}
