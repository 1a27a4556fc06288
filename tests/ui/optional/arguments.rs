use structx::*;
registry!();

#[named_args]
fn connect(host: &str, #[default(80)] port: u16) -> String {
    format!("{host}:{port}")
}

fn left_out() {
    connect(args! { port: 1, .. });
}

fn misspelled() {
    connect(args! { host: "a", prot: 1, .. });
}

fn without_context() {
    let _ = args! { host: "a", .. };
}

fn through_a_variable() {
    let dial = connect;
    dial(args! { port: 1, .. });
    dial(args! { host: "a", prot: 1, .. });
}

fn main() {}
