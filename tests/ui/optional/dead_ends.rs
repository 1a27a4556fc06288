use structx::*;
registry!();

#[named_args]
fn render(#[default("en")] language: impl Into<String>) -> String {
    language.into()
}

#[named_args]
fn listen(#[cfg_attr(unix, default(80))] port: u16) -> u16 {
    port
}

fn main() {}
