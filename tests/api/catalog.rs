//! Tags in a catalog, beside the variants of which thiserror is the oracle.

use std::error::Error as _;
use std::fmt::{self, Formatter};
use std::num::ParseIntError;
use std::path::{Path, PathBuf};
use std::{error, io, iter};
use structx::*;

const LIMIT: u8 = 9;

#[derive(Debug, thiserror::Error)]
#[error("the disk is full")]
struct Full(#[source] fmt::Error);

fn shouted(text: &str, times: &usize, formatter: &mut Formatter<'_>) -> fmt::Result {
    formatter.pad(&text.repeat(*times))
}

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
#[error("for all that have no message")]
enum Fault {
    Unsaid,
    #[error("no {{braces}} \"here\"")]
    Escaped,
    #[error("cannot read {path} or {other}, {path:?}")]
    Unread {
        path: PathBuf,
        other: Box<Path>,
        #[source]
        cause: Full,
    },
    #[error("{1:>4} before {0:#x}, at most {LIMIT} or {max}", max = Self::MAX)]
    Ordered(u8, &'static str),
    #[error("{} is {size}, {0}", .r#type.len() + *.size, size = .range.0 + 1)]
    Computed {
        size: usize,
        r#type: String,
        range: (u8, u8),
    },
    #[error("{inner} of {0:?} at {1:p}", inner = .0.1)]
    Paired((u8, u8), &'static u8),
    #[error(fmt = shouted)]
    Shouted(String, usize),
    #[error("not a number")]
    Unparsed(#[from] ParseIntError),
    #[error(transparent)]
    Passed(#[from] io::Error),
    #[error(transparent)]
    Opaque(anyhow::Error),
    #[error("boxed")]
    Boxed {
        source: Box<dyn error::Error + Send + Sync>,
    },
    #[error("wrapped")]
    Wrapped(#[source] anyhow::Error),
    #[error("perhaps")]
    Perhaps {
        #[from]
        reason: Option<Full>,
    },
    #[cfg(test)]
    #[error("only in tests")]
    Tested,
    #[cfg(not(test))]
    #[error("never here")]
    Untested(u8),
}

impl Fault {
    const MAX: u8 = 99;
}

type All = Enumx! { ..Fault { Unsaid, Escaped, Unread, Ordered, Computed, Paired, Shouted, Unparsed, Passed, Opaque, Boxed, Wrapped, Perhaps }, Tested };

fn faults() -> Vec<Fault> {
    static BYTE: u8 = 1;
    let full = || Full(fmt::Error);
    vec![
        Fault::Unsaid,
        Fault::Escaped,
        Fault::Unread { path: "a".into(), other: Path::new("b").into(), cause: full() },
        Fault::Ordered(255, "é"),
        Fault::Computed { size: 1, r#type: "ab".into(), range: (4, 5) },
        Fault::Paired((1, 2), &BYTE),
        Fault::Shouted("no".into(), 2),
        "x".parse::<u8>().unwrap_err().into(),
        io::Error::other(full()).into(),
        Fault::Opaque(anyhow::Error::from(full()).context("while saving")),
        Fault::Boxed { source: full().into() },
        Fault::Wrapped(full().into()),
        full().into(),
        Fault::Perhaps { reason: None },
        Fault::Tested,
    ]
}

/// The text in several formats, and then each cause.
fn told(error: &dyn error::Error) -> Vec<String> {
    let causes =
        iter::successors(error.source(), |cause| (*cause).source()).map(ToString::to_string);
    [format!("{error}"), format!("{error:#}"), format!("{error:*>40.30}")]
        .into_iter()
        .chain(causes)
        .collect()
}

#[test]
fn each_form_has_thiserrors_text_and_causes_also_in_a_rest() {
    for (fault, same) in faults().into_iter().zip(faults()) {
        let (expected, mut union) = (told(&fault), same.widen::<All>());
        assert_eq!(told(&union), expected);
        assert_eq!(matchx!(&union { rest => told(&rest) }), expected);
        assert_eq!(matchx!(&mut union { rest => told(&rest) }), expected);
        assert_eq!(matchx!(union { rest => told(&rest) }), expected);
        assert_eq!(matchx!(fault { rest => told(&rest) }), expected);
    }
}

#[test]
fn from_holds_for_every_union_with_the_tag() {
    fn parse(text: &str) -> Result<u8, Enumx! { ..Fault { Unparsed, Perhaps }, Local(u8) }> {
        match text.parse()? {
            0 => Err(Full(fmt::Error))?,
            level => Ok(level),
        }
    }
    assert_eq!(told(&parse("x").unwrap_err())[3], "invalid digit found in string");
    assert_eq!(parse("0").unwrap_err().source().unwrap().to_string(), "the disk is full");
    assert_eq!(size_of::<All>(), size_of::<Fault>());
}

#[test]
fn other_tags_and_other_kinds_print_as_they_are() {
    assert_eq!(enumx!(Ordered(1, "a")).to_string(), "   a before 0x1, at most 9 or 99");
    assert_eq!(
        [enumx!(Ordered(1)).to_string(), enumx!(Untested(2)).to_string()],
        ["Ordered: 1", "Untested: 2"]
    );
}

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
enum HeaderError {
    #[error("header {}", None::<u8>.is_none())]
    BadHeader(#[from] std::str::Utf8Error),
    #[error("no cause")]
    Uncaused(#[from(ignore)] std::fmt::Error),
}

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
enum BodyError {
    #[error("body")]
    BadBody(#[cfg_attr(all(), from)] NotText),
}

type NotText = core::str::Utf8Error;

#[test]
fn two_tags_may_convert_from_one_type_and_attributes_are_read_as_thiserror_does() {
    use std::error::Error as _;
    let cause = String::from_utf8(vec![255]).unwrap_err().utf8_error();
    let (header, body) =
        (<Enumx! { ..HeaderError }>::from(cause), <Enumx! { ..BodyError }>::from(cause));
    type Either = Enumx! { ..HeaderError, ..BodyError };
    let both: [Either; 2] = [header.into(), body.into()];
    assert_eq!(both.map(|error| error.to_string()), ["header true", "body"]);
    assert!(enumx!(Uncaused(std::fmt::Error)).source().is_none());
}
