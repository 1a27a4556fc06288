//! Loads settings from defaults, a TOML file and flags, and prints what differs from the defaults.
//!
//! `cargo run --all-features --example settings -- examples/settings.toml screen.height=1440`

use serde::{Deserialize, Serialize};
use std::error::Error;
use std::{env, fs};
use structx::*;

registry!();

#[derive(Record, Debug)]
struct Screen {
    width: u32,
    height: u32,
}

#[derive(Record, Debug)]
struct Settings {
    title: Option<String>,
    zoom: u8,
    #[record(nested)]
    screen: Screen,
}

#[extends(patch(Screen))]
#[derive(Record, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ScreenLayer {}

#[extends(patch(Settings))]
#[derive(Record, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Layer {
    screen: Option<ScreenLayer>,
}

const DEFAULTS: &str = "zoom = 1\nscreen = { width = 1280, height = 720 }";

/// Later layers win. A field that no layer gives is an error.
fn load(layers: &[String]) -> Result<Settings, Box<dyn Error>> {
    let mut merged: Layer = toml::from_str(DEFAULTS)?;
    for layer in layers {
        assign_nested(&mut merged, toml::from_str::<Layer>(layer)?);
    }
    Ok(patch::complete(merged)?)
}

/// The TOML of what the layers change.
fn changes(layers: &[String]) -> Result<String, Box<dyn Error>> {
    let change: Layer = patch::diff(&load(&[])?, &load(layers)?);
    Ok(if patch::is_empty(&change) { "# the defaults\n".into() } else { toml::to_string(&change)? })
}

fn main() -> Result<(), Box<dyn Error>> {
    // A flag such as `zoom=2` is a line of TOML already. Any other argument names a file.
    let layer = |argument: String| {
        if argument.contains('=') { Ok(argument) } else { fs::read_to_string(argument) }
    };
    let layers: Vec<String> = env::args().skip(1).map(layer).collect::<Result<_, _>>()?;
    print!("{}", changes(&layers)?);
    Ok(())
}

#[test]
fn a_flag_wins_over_the_file_and_keeps_its_other_fields() {
    let layers = [include_str!("settings.toml").into(), "screen.height=720".into()];
    assert_eq!(changes(&layers).unwrap(), "title = \"Notes\"\n\n[screen]\nwidth = 1920\n");
}
