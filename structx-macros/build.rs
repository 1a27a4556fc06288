//! Finds out what the macros can expect of this version of the compiler.

use std::env;
use std::process::Command;

fn main() {
    let version =
        env::var_os("RUSTC").and_then(|it| Command::new(it).arg("--version").output().ok());
    let version = version.map(|output| String::from_utf8_lossy(&output.stdout).into_owned());
    let minor = version.and_then(|text| text.split('.').nth(1)?.parse::<u32>().ok());
    // Whether it tells a macro the file and line of a call.
    if minor.is_some_and(|minor| minor >= 88) {
        println!("cargo::rustc-cfg=has_positions");
    }
    println!("cargo::rustc-check-cfg=cfg(has_positions)");
    println!("cargo::rerun-if-changed=build.rs");
}
