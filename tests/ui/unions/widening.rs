use structx::*;
registry!();

type Failure = Enumx! { Empty, Bad(u8) };

fn lacking(failure: Failure) -> Result<(), Enumx! { Bad(u8), Late, Lost }> {
    Err(failure)?
}

fn mistyped(failure: Failure) -> Enumx! { Empty, Bad(u16), Late } {
    failure.into()
}

fn narrowing(failure: Failure) -> Enumx! { Empty } {
    failure.widen()
}

fn main() {}
