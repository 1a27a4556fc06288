#![deny(warnings)]
#![allow(dead_code)]

use structx::*;
registry!();

mod model {
    fn usual_limit() -> u8 {
        10
    }

    #[derive(structx::Record, serde::Deserialize)]
    pub struct Query {
        #[serde(alias = "q")]
        pub text: String,
        #[serde(default = "usual_limit")]
        pub limit: u8,
    }
}

#[extends(model::Query, keep(serde))]
#[derive(serde::Deserialize)]
struct Unreachable {}

#[extends(model::Query - { limit }, keep(sedre))]
#[derive(serde::Deserialize)]
struct Misspelt {}

#[extends(model::Query - { limit }, keep(serde))]
#[derive(serde::Deserialize)]
struct Replacing {
    text: Box<str>,
}

#[derive(Union, serde::Serialize)]
enum Refusal {
    BadLogin(#[serde(skip)] String),
    Locked,
}

type Shown = Enumx! { ..Refusal };

fn main() {}
