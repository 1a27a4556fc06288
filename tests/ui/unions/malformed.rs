use structx::*;
registry!();

type Twice = Enumx! { Empty, Bad(u8), Empty };
type Lower = Enumx! { empty };
type Open = Enumx! { Empty, .. };
type Bare = Enumx! { Bad };
type Loaded = Enumx! { Bad(u8) };
type Clashing = Enumx! { ..Bare, ..Loaded };
type NoRecord = Structx! { ..Bare };

#[derive(Union)]
struct NoEnum;

fn main() {
    let _ = enumx!(Empty, Bad(1));
}
