use structx::*;
registry!();

type Failure = Enumx! { Locked, #[cfg(unix)] Signal(i32) };

fn main() {}
