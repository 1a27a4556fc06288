#![allow(unexpected_cfgs)]

use structx::*;
registry!();

#[derive(Record)]
struct Settings {
    a: u8,
    // The build script does not know this option, and takes it to be off.
    #[cfg(trybuild)]
    b: u8,
}

fn read(_: Structx! { ..Settings }) {}

fn main() {}
