//! Calling a function with default arguments, and applying a patch.

use crate::Case;
use std::hint::black_box;
use structx::{Record, Structx, args, assign, named_args, reshape};

struct Options {
    host: u32,
    port: Option<u32>,
    retries: Option<u32>,
}

#[inline(never)]
fn by_struct(Options { host, port, retries }: Options) -> u32 {
    host ^ port.unwrap_or_else(|| black_box(80)) ^ retries.unwrap_or_default()
}

#[inline(never)]
fn by_position(host: u32, port: Option<u32>, retries: Option<u32>) -> u32 {
    host ^ port.unwrap_or_else(|| black_box(80)) ^ retries.unwrap_or_default()
}

#[named_args]
#[inline(never)]
fn by_name(host: u32, #[default(black_box(80))] port: u32, #[default] retries: u32) -> u32 {
    host ^ port ^ retries
}

#[bon::builder]
#[inline(never)]
fn by_builder(
    host: u32,
    #[builder(default = black_box(80))] port: u32,
    #[builder(default)] retries: u32,
) -> u32 {
    host ^ port ^ retries
}

fn defaults(way: &'static str, work: fn((u32, Option<u32>)) -> u32) -> Case {
    Case::calling("default arguments", way, |number| (number, (number % 2 == 0).then_some(1)), work)
}

#[derive(Record, Default)]
struct Profile {
    age: u8,
    bio: String,
    id: u64,
    name: String,
}

type Patch = Structx! { ..?Profile - { id } };

fn patching(way: &'static str, work: fn(&mut Profile, Patch)) -> Case {
    let mut profile = Profile::default();
    Case::new("assign", way, move || {
        for age in (0..250).cycle().take(1000) {
            black_box(work)(&mut profile, reshape!(Patch { age, name: String::new(), .. }));
        }
    })
}

pub fn cases() -> Vec<Case> {
    vec![
        defaults("a struct by hand", |(host, port)| {
            by_struct(Options { host, port, retries: None })
        }),
        defaults("by position", |(host, port)| by_position(host, port, None)),
        defaults("args!", |(host, port)| by_name(args! { host, port?, .. })),
        defaults("bon", |(host, port)| by_builder().host(host).maybe_port(port).call()),
        patching("by hand", |profile, patch| {
            if let Some(age) = patch.age {
                profile.age = age;
            }
            if let Some(bio) = patch.bio {
                profile.bio = bio;
            }
            if let Some(name) = patch.name {
                profile.name = name;
            }
        }),
        patching("by hand, taken apart", |profile, Patch { age, bio, name }| {
            if let Some(age) = age {
                profile.age = age;
            }
            if let Some(bio) = bio {
                profile.bio = bio;
            }
            if let Some(name) = name {
                profile.name = name;
            }
        }),
        patching("assign()", assign),
    ]
}
