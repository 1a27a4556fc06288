use structx::*;
registry!();

type Failure = Enumx! { Empty, Bad(u8) };

#[derive(Union)]
enum Named {
    Empty,
}

fn untagged(error: std::io::Error) -> Result<(), Failure> {
    Err(error)?
}

fn untagged_into_named(error: std::io::Error) -> Named {
    error.into()
}

fn named(named: Named) -> Failure {
    named.into()
}

fn named_with_equal_tags(named: Named) -> Enumx! { Empty } {
    named.into()
}

fn main() {}
