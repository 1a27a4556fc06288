use crate::package::Package;
use std::fs;

fn constant(field: &str) -> String {
    format!("pub const VALUE: u8 = structx::structx! {{ {field}: 1 }}.{field};")
}

#[track_caller]
fn assert_settles(package: &Package) {
    package.succeeds("check --all-targets");
    let output = package.succeeds("check --all-targets");
    assert!(!output.contains("Compiling") && !output.contains("Checking"), "{output}");
}

#[test]
fn every_edit_is_noticed_and_nothing_else() {
    let package = Package::new("edited");
    package
        .file("src/lib.rs", "structx::registry!(); #[path = \"../elsewhere/far.rs\"] pub mod far;")
        .file("elsewhere/far.rs", &constant("first"));
    assert_settles(&package);
    package.file("elsewhere/far.rs", &constant("second"));
    assert_settles(&package);
    package.file(".git/HEAD", "");
    assert_settles(&package);
    package.file("notes.txt", "not a source");
    assert!(!package.succeeds("check --all-targets").contains("edited"));
}

#[test]
fn a_new_folder_is_noticed_on_every_system() {
    let package = Package::new("grown");
    package.file("src/lib.rs", "structx::registry!();");
    assert_settles(&package);
    package.file("tests/new.rs", &constant("in_a_new_folder"));
    assert_settles(&package);
    fs::remove_dir_all(package.root.join("tests")).unwrap();
    assert_settles(&package);

    package.file(".git/HEAD", "");
    assert_settles(&package);
    package.file("examples/new.rs", &format!("fn main() {{}} {}", constant("in_a_repository")));
    if !cfg!(unix) {
        package.fails("check --all-targets", 1, "did not find the shape");
    }
    assert_settles(&package);
}

#[test]
#[cfg(unix)]
fn a_link_that_leads_to_the_build_output_causes_no_rebuild() {
    let package = Package::new("looped");
    package.file("src/lib.rs", &format!("structx::registry!(); {}", constant("first")));
    std::os::unix::fs::symlink("../..", package.root.join("src/up")).unwrap();
    assert_settles(&package);
    package.file("src/lib.rs", &format!("structx::registry!(); {}", constant("second")));
    assert_settles(&package);
}

#[test]
fn a_damaged_index_is_not_trusted() {
    let package = Package::new("interrupted");
    let test = |field| {
        format!(
            "fn main() {{ print!(\"{{}} \", env!(\"STRUCTX_INDEX\")) }} structx::registry!(); {}",
            constant(field)
        )
    };
    let output = package.file("src/main.rs", &test("first")).succeeds("run --quiet");
    let index = output.trim_end();
    let text = fs::read_to_string(index).unwrap();
    fs::write(index, &text[..text.len() - 2]).unwrap();
    // A check has not been made yet, so it compiles the crate without running the script again.
    package.fails("check", 2, "missing, damaged");
    package.file("build.rs", "fn main() { structx_build::scan() }").succeeds("check");
}
