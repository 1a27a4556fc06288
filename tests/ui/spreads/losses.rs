#![allow(dead_code)]

use structx::*;
registry!();

#[derive(Record, serde::Serialize)]
struct Login {
    id: u8,
    #[serde(skip_serializing)]
    hash: String,
}

#[derive(Record)]
pub struct Sealed {
    inner: u8,
}

type Leaking = Structx! { ..Login };
type Hollow = Structx! { ..Sealed, id: u8 };

#[extends(Login)]
#[derive(serde::Serialize)]
struct Session {}

fn main() {}
