//! A package's folder, and what a scan of it finds.

use std::fs;
use std::path::{Path, PathBuf};
use structx_build::{Package, Scan};
use structx_grammar::model::index::Index;

pub struct Folder(pub Package);

impl Folder {
    /// Each test needs a name of its own.
    pub fn new(name: &str) -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("scan").join(name);
        let _ = fs::remove_dir_all(&root);
        let package = Package { name: "demo".into(), out_dir: root.join("target/out"), root };
        fs::create_dir_all(&package.out_dir).unwrap();
        Self(package)
    }

    pub fn path(&self, path: &str) -> PathBuf {
        let path = self.0.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        path
    }

    pub fn file(&self, path: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(path), contents).unwrap();
        self
    }

    pub fn instructions(&self) -> Vec<String> {
        Scan::new().run_in(&self.0).iter().map(|line| line.replace('\\', "/")).collect()
    }

    /// Scans, and returns the path of the index.
    pub fn index_path(&self) -> String {
        self.instructions()
            .iter()
            .find_map(|line| line.strip_prefix("rustc-env=STRUCTX_INDEX="))
            .unwrap()
            .into()
    }

    pub fn index(&self) -> Index {
        Index::parse(&fs::read_to_string(self.index_path()).unwrap()).unwrap()
    }

    /// The shapes, as in `a+b c`.
    pub fn shapes(&self) -> String {
        self.index()
            .shapes
            .iter()
            .map(|shape| shape.names().join("+"))
            .collect::<Vec<_>>()
            .join(" ")
    }
}
