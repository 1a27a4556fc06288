use std::io;
use structx::*;
registry!();

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
enum Error {
    #[error("disk")]
    Disk(#[from] io::Error),
    #[error("empty")]
    Empty,
    #[error("not a number")]
    Bad(#[from] std::num::ParseIntError),
}

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
enum Network {
    #[error("wire")]
    Wire(#[from] std::io::Error),
}

fn left_out() -> Result<u8, Enumx! { ..Error { Empty } }> {
    Ok("1".parse::<u8>()?)
}

fn twice(error: io::Error) -> Result<u8, Enumx! { ..Error, ..Network }> {
    Err(error)?
}

fn main() {}
