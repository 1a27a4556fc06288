//! As much of the Language Server Protocol as the tests need.

use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

/// The codes of a request that a later change overtook.
const OVERTAKEN: [i64; 2] = [-32801, -32802];
/// How long the server must be silent to count as at rest.
const SILENCE: Duration = Duration::from_secs(2);
const PATIENCE: Duration = Duration::from_secs(600);

/// A rust-analyzer with its default settings.
pub struct Client {
    server: Child,
    messages: Receiver<Value>,
    running: BTreeSet<String>,
    is_loaded: bool,
    last_id: u64,
}

impl Client {
    pub fn start(root: &Path, target: &Path) -> Self {
        let mut command = Command::new("rust-analyzer");
        // The server must see a shell's variables, not those that cargo gives this test.
        for (name, _) in std::env::vars() {
            let is_ours = ["CARGO", "STRUCTX", "OUT_DIR", "RUSTUP_TOOLCHAIN"]
                .iter()
                .any(|prefix| name.starts_with(prefix));
            if is_ours && !name.starts_with("CARGO_HOME") && !name.starts_with("CARGO_REGISTR") {
                command.env_remove(name);
            }
        }
        let mut server = (command.current_dir(root).env("CARGO_TARGET_DIR", target))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("rust-analyzer must be on the PATH; `.ci/editor` installs it");
        let (sender, messages) = mpsc::channel();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        thread::spawn(move || {
            std::iter::from_fn(|| read(&mut output)).try_for_each(|message| sender.send(message))
        });

        let mut client =
            Self { server, messages, running: BTreeSet::new(), is_loaded: false, last_id: 0 };
        let capabilities = json!({
            "window": { "workDoneProgress": true },
            "textDocument": { "diagnostic": {} },
            "experimental": { "serverStatusNotification": true },
        });
        client.request("initialize", json!({ "rootUri": uri(root), "capabilities": capabilities }));
        client.notify("initialized", json!({}));
        client
    }

    pub fn notify(&mut self, method: &str, parameters: Value) {
        self.send(json!({ "method": method, "params": parameters }));
    }

    pub fn request(&mut self, method: &str, parameters: Value) -> Value {
        for _ in 0..20 {
            self.last_id += 1;
            self.send(json!({ "id": self.last_id, "method": method, "params": parameters }));
            let mut reply = Value::Null;
            while reply["id"] != self.last_id || !reply["method"].is_null() {
                reply = self.receive(PATIENCE).expect("rust-analyzer does not answer");
            }
            match reply["error"]["code"].as_i64() {
                None => return reply["result"].take(),
                Some(code) => assert!(OVERTAKEN.contains(&code), "{reply}"),
            }
        }
        panic!("`{method}` was overtaken every time");
    }

    /// Waits until the workspace is loaded and no check is running.
    pub fn wait_for_rest(&mut self) {
        let start = Instant::now();
        while self.receive(SILENCE).is_some() || !self.is_loaded || !self.running.is_empty() {
            assert!(start.elapsed() < PATIENCE, "rust-analyzer never came to rest");
        }
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        let text = message.to_string();
        let input = self.server.stdin.as_mut().unwrap();
        write!(input, "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    fn receive(&mut self, patience: Duration) -> Option<Value> {
        let message = self.messages.recv_timeout(patience).ok()?;
        let parameters = &message["params"];
        let token = message["params"]["token"].to_string();
        match message["method"].as_str() {
            Some("experimental/serverStatus") => self.is_loaded = parameters["quiescent"] == true,
            Some("$/progress") if parameters["value"]["kind"] == "end" => {
                _ = self.running.remove(&token)
            }
            Some("$/progress") => _ = self.running.insert(token),
            Some(_) if !message["id"].is_null() => {
                self.send(json!({ "id": message["id"], "result": null }))
            }
            _ => {}
        }
        Some(message)
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

pub fn uri(path: &Path) -> String {
    format!("file://{}", path.display())
}

fn read(output: &mut BufReader<impl Read>) -> Option<Value> {
    let headers = output.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let length =
        headers.filter_map(|line| line.strip_prefix("Content-Length: ")?.parse().ok()).last()?;
    let mut body = vec![0; length];
    output.read_exact(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}
