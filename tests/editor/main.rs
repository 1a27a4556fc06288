//! Types into packages through a real rust-analyzer, which must be on the `PATH`.

#[path = "../downstream/package.rs"]
#[allow(dead_code, reason = "the editor runs cargo itself")]
mod package;

mod client;
mod completing;
mod saving;
mod session;
mod targets;
mod typing;
