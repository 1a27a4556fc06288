//! A package on disk with the README's set-up.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Once;

pub const PROJECT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

pub struct Package {
    pub root: PathBuf,
    /// Further variables in cargo's environment.
    pub variables: Vec<(&'static str, &'static str)>,
}

impl Package {
    /// All packages share one target folder, so each needs a name of its own.
    pub fn new(name: &str) -> Self {
        // `cargo test` downloads only what it builds, and these packages build more, offline.
        static FETCH: Once = Once::new();
        FETCH.call_once(|| {
            let mut cargo = Command::new(env!("CARGO"));
            assert!(
                cargo.args(["fetch", "--locked"]).current_dir(PROJECT).status().unwrap().success()
            );
        });
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("downstream").join(name);
        let package = Self { root, variables: Vec::new() };
        let _ = fs::remove_dir_all(&package.root);
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n\
             [build-dependencies]\nstructx-build = {{ path = '{PROJECT}/structx-build' }}\n\
             [dependencies]\nstructx-records = {{ path = '{PROJECT}', features = [] }}\n"
        );
        package
            .file("Cargo.toml", &manifest)
            .file("build.rs", "//! Scans.\nfn main() { structx_build::scan(); }");
        fs::copy(Path::new(PROJECT).join("Cargo.lock"), package.root.join("Cargo.lock")).unwrap();
        package
    }

    pub fn file(&self, path: &str, text: &str) -> &Self {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// Adds to the manifest, whose last table is `[dependencies]`.
    pub fn manifest(&self, lines: &str) -> &Self {
        self.file("Cargo.toml", &format!("{}{lines}\n", self.manifest_text()))
    }

    pub fn replace_in_manifest(&self, old: &str, new: &str) -> &Self {
        assert!(self.manifest_text().contains(old));
        self.file("Cargo.toml", &self.manifest_text().replace(old, new))
    }

    pub fn features(&self, list: &str) -> &Self {
        self.replace_in_manifest("features = []", &format!("features = [{list}]"))
    }

    fn manifest_text(&self) -> String {
        fs::read_to_string(self.root.join("Cargo.toml")).unwrap()
    }

    /// The target folder, which all packages share.
    pub fn target(&self) -> PathBuf {
        self.root.with_file_name("target")
    }

    /// Whether cargo succeeds, and all that it prints.
    pub fn cargo(&self, arguments: &str) -> (bool, String) {
        let output = Command::new(env!("CARGO"))
            .args(["--offline", "--color=never"])
            .args(arguments.split(' '))
            .current_dir(&self.root)
            .env("CARGO_TARGET_DIR", self.target())
            // Neither helps a package that is built once, and both take time.
            .envs([("CARGO_PROFILE_DEV_DEBUG", "false"), ("CARGO_INCREMENTAL", "0")])
            .env("RUSTDOCFLAGS", "-Dwarnings")
            .envs(self.variables.iter().copied())
            .output()
            .unwrap();
        (
            output.status.success(),
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
        )
    }

    /// Runs cargo, which must succeed with no warning. Returns all that it printed.
    #[track_caller]
    pub fn succeeds(&self, arguments: &str) -> String {
        let (is_success, output) = self.cargo(arguments);
        assert!(is_success && !output.contains("warning"), "`cargo {arguments}`:\n{output}");
        output
    }

    /// Runs cargo, which must give at most so many errors, the first of them with this text.
    #[track_caller]
    pub fn fails(&self, arguments: &str, most: usize, expected: &str) -> String {
        let (is_success, output) = self.cargo(arguments);
        let is_error = |line: &&str| {
            line.starts_with("error") && !line.starts_with("error: could not compile")
        };
        let errors: Vec<&str> = output.lines().filter(is_error).collect();
        assert!(!is_success && errors.len() <= most && errors[0].contains(expected), "{output}");
        output
    }
}
