//! One open file, into which probes are typed.

use crate::client::{Client, uri};
use crate::package::Package;
use serde_json::{Value, json};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Where a probe's text goes in the file.
const PLACE: &str = "// probe";
/// The cursor, in a probe's text.
const CURSOR: char = '‸';

/// The items that most probes use.
pub const EVERYDAY: &str = "#![allow(unused)]
use structx::*;
registry!();

#[derive(Record, Clone)]
struct Station { name: String, altitude: u32, extraordinarily_long: std::ops::Range<u8> }
type Reading = Structx! { sensor: u32, value: f64 };
type Named = Structx! { ..Reading, name: String };
type Patch = Structx! { ..?Station - { name } };
type Failure = Enumx! { Empty, Bad(String), TooBig { limit: u8 } };

#[extends(Station)]
#[derive(Record)]
struct Summit { climbers: u8 }

#[derive(Record)]
struct Hut { #[record(flatten)] station: Station, beds: u8 }

#[named_args]
fn area(width: u32, height: u32) -> u32 { width * height }
#[named_args]
fn connect(host: &str, #[default(80)] port: u16) -> u16 { port }

fn label(place: &Structx! { name: String, .. }) -> usize { place.name().len() }

fn work(station: Station, reading: Reading, named: Named, failure: Failure, summit: Summit, hut: Hut) {
    let values = vec![1, 2];
    // probe
}

fn main() {}
";

/// Servers share a target folder, and would wait for each other's locks.
static TURN: Mutex<()> = Mutex::new(());

/// It collects what goes wrong, and fails when it is finished.
pub struct Session {
    client: Client,
    path: PathBuf,
    template: String,
    version: u32,
    faults: Vec<String>,
    _turn: MutexGuard<'static, ()>,
}

impl Session {
    pub fn everyday(name: &str) -> Self {
        Self::open(Package::new(name).file("src/main.rs", EVERYDAY), "src/main.rs")
    }

    pub fn open(package: &Package, file: &str) -> Self {
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("editor-target");
        let mut client = Client::start(&package.root, &target);
        let path = package.root.join(file);
        let template = fs::read_to_string(&path).unwrap();
        assert!(template.contains(PLACE));
        let document =
            json!({ "uri": uri(&path), "languageId": "rust", "version": 0, "text": template });
        client.notify("textDocument/didOpen", json!({ "textDocument": document }));
        client.wait_for_rest();
        Self { client, path, template, version: 0, faults: Vec::new(), _turn: turn }
    }

    fn document(&self) -> Value {
        json!({ "uri": uri(&self.path), "version": self.version })
    }

    /// Returns the position of the cursor.
    fn type_in(&mut self, probe: &str) -> Value {
        let text = self.template.replace(PLACE, probe);
        let before: Vec<&str> = text.split(CURSOR).next().unwrap().split('\n').collect();
        self.version += 1;
        let change = json!({ "textDocument": self.document(), "contentChanges": [{ "text": text.replace(CURSOR, "") }] });
        self.client.notify("textDocument/didChange", change);
        json!({ "line": before.len() - 1, "character": before[before.len() - 1].len() })
    }

    fn errors(&mut self, probe: &str) -> String {
        self.type_in(probe);
        let report = self
            .client
            .request("textDocument/diagnostic", json!({ "textDocument": self.document() }));
        let errors =
            report["items"].as_array().unwrap().iter().filter(|item| item["severity"] == 1);
        errors
            .map(|item| format!("line {}: {} ", item["range"]["start"]["line"], item["message"]))
            .collect()
    }

    /// Types the probe, lets the editor expand it, and saves it.
    pub fn save(&mut self, probe: &str) -> &mut Self {
        self.errors(probe);
        fs::write(&self.path, self.template.replace(PLACE, probe).replace(CURSOR, "")).unwrap();
        self.client.notify("textDocument/didSave", json!({ "textDocument": self.document() }));
        self.client.wait_for_rest();
        self
    }

    /// Opens another file with this text, and saves it.
    pub fn save_other(&mut self, path: &Path, text: &str) {
        let document =
            json!({ "uri": uri(path), "languageId": "rust", "version": 0, "text": text });
        self.client.notify("textDocument/didOpen", json!({ "textDocument": document }));
        fs::write(path, text).unwrap();
        self.client.notify("textDocument/didSave", json!({ "textDocument": { "uri": uri(path) } }));
        self.client.wait_for_rest();
    }

    pub fn is_clean(&mut self, probe: &str) -> &mut Self {
        let errors = self.errors(probe);
        self.faults.extend((!errors.is_empty()).then(|| format!("{probe}\n  shows {errors}")));
        self
    }

    pub fn shows_error(&mut self, expected: &str, probe: &str) -> &mut Self {
        let errors = self.errors(probe);
        self.faults.extend(
            (!errors.contains(expected))
                .then(|| format!("{probe}\n  lacks `{expected}` in: {errors}")),
        );
        self
    }

    /// `expected` is names between spaces.
    pub fn completes(&mut self, expected: &str, probe: &str) -> &mut Self {
        let position = self.type_in(probe);
        let reply = self.client.request(
            "textDocument/completion",
            json!({ "textDocument": self.document(), "position": position }),
        );
        let labels = reply["items"]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(|item| item["label"].as_str());
        let names: Vec<&str> = labels.filter_map(|label| label.split(['(', ' ']).next()).collect();
        if !expected.split(' ').all(|name| names.contains(&name)) {
            self.faults.push(format!(
                "{probe}\n  lacks `{expected}` in {:?}",
                &names[..names.len().min(12)]
            ));
        }
        self
    }

    pub fn finish(&mut self) {
        assert!(self.faults.is_empty(), "\n{}", self.faults.join("\n\n"));
    }
}
