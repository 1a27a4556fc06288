use structx::*;
registry!();

#[derive(Record)]
struct Letter {
    body: String,
    subject: String,
}

fn main() {
    let draft = structx! { body: String::new() };
    let _ = reshape!(Letter { subject: draft.body, ..draft });
}
