//! To other derives and to the borrow checker, an inherited field is as a written one.

use clap::{CommandFactory, Parser};
use serde::{Deserialize, Serialize};
use structx::*;

mod model {
    use std::borrow::Cow as Text;
    use std::collections::BTreeMap;

    #[derive(Debug, Default, PartialEq, Clone, serde::Serialize, serde::Deserialize)]
    pub struct Span<'a>(pub &'a str);

    mod private {
        #[derive(Clone, Debug, PartialEq)]
        pub struct Level(pub u8);

        impl std::str::FromStr for Level {
            type Err = std::num::ParseIntError;
            fn from_str(text: &str) -> Result<Self, Self::Err> {
                text.parse().map(Self)
            }
        }
    }

    #[derive(structx::Record)]
    pub struct Lexeme<'a, T, const N: usize> {
        pub text: &'a str,
        pub span: Option<Span<'a>>,
        pub owned: Text<'a, str>,
        pub extra: BTreeMap<u8, [T; N]>,
    }

    #[derive(structx::Record, clap::Args)]
    pub struct Flags {
        /// Says more.
        #[arg(short, long)]
        pub verbose: bool,
        #[arg(long)]
        pub levels: Vec<private::Level>,
        pub file: Option<String>,
    }
}

#[test]
fn lifetimes_and_parameters_stay_covariant_through_a_chain() {
    type Alias<'b, U> = Structx! { ..model::Lexeme<'b, U, 1> - { text }, text: &'b str };
    #[extends(model::Lexeme<'a, &'a u8, 1>)]
    #[derive(Record)]
    struct Token<'a> {}
    #[extends(Token<'z> - { extra }, Alias<'z, T> { extra })]
    struct Last<'z, T> {}
    fn shorten<'a>(last: Last<'static, &'static u8>) -> Last<'a, &'a u8> {
        last
    }
    let last =
        shorten(Last { text: "t", span: None, owned: "o".into(), extra: [(0, [&1])].into() });
    assert_eq!((last.text, last.span, &*last.owned, last.extra[&0]), ("t", None, "o", [&1]));
}

#[test]
fn a_string_that_names_an_argument_is_not_taken_for_a_path() {
    mod model {
        pub fn quiet() -> bool {
            false
        }
        #[derive(structx::Record, clap::Parser)]
        pub struct Volume {
            #[arg(long, default_value_t = quiet())]
            pub quiet: bool,
            #[arg(long, conflicts_with = "quiet")]
            pub loud: bool,
        }
    }
    #[extends(model::Volume, keep(arg))]
    #[derive(Parser)]
    struct Tool {}
    assert!(Tool::parse_from(["tool", "--loud"]).loud);
    assert!(Tool::try_parse_from(["tool", "--loud", "--quiet"]).is_err());
}

#[test]
fn clap_sees_the_types_the_docs_and_the_kept_attributes() {
    #[extends(model::Flags, keep(arg))]
    #[derive(Parser)]
    struct Tool {}
    let tool = Tool::parse_from(["tool", "-v", "--levels", "1", "--levels", "2"]);
    assert_eq!((tool.verbose, tool.levels[1].0, tool.file), (true, 2, None));
    assert!(Tool::command().render_help().to_string().contains("Says more"));
}

#[derive(Record, Serialize)]
struct User<'a> {
    #[serde(rename = "userName")]
    name: &'a str,
    #[cfg_attr(all(), serde(skip_serializing, default))]
    hash: Option<u8>,
}

#[test]
fn serde_attributes_are_copied_only_by_keep_and_through_a_chain() {
    #[extends(User<'a>, keep(serde))]
    #[derive(Record, Serialize)]
    struct Kept<'a> {}
    #[extends(keep(serde), Kept<'a>)]
    #[derive(Serialize, Deserialize)]
    struct KeptAgain<'a> {}
    #[extends(User<'a> { name, hash })]
    #[derive(Serialize)]
    struct Listed<'a> {}
    let again: KeptAgain<'_> = serde_json::from_str(r#"{"userName":"n","hash":1}"#).unwrap();
    assert_eq!(
        (again.hash, serde_json::to_string(&again).unwrap()),
        (Some(1), r#"{"userName":"n"}"#.into())
    );
    assert_eq!(
        serde_json::to_string(&Listed { name: "n", hash: None }).unwrap(),
        r#"{"name":"n","hash":null}"#
    );
}

#[test]
fn a_local_name_does_not_capture_the_bases_type() {
    struct Span;
    #[extends(model::Lexeme<'a, String, 0> { span })]
    struct Holder<'a, String> {
        own: Span,
    }
    #[extends(model::Flags { file })]
    struct Shadowing<String> {
        own: String,
    }
    let Holder::<u8> { span, own: Span } = Holder { span: Some(model::Span("s")), own: Span };
    let shadowing = Shadowing { file: Some("f".to_string()), own: 1 };
    assert_eq!((span.unwrap().0, shadowing.file.unwrap().len(), shadowing.own), ("s", 1, 1));
}

#[test]
fn kept_record_options_build_the_inherited_field() {
    #[derive(Record)]
    struct Wide {
        #[record(into, from = small)]
        number: u64,
    }
    #[extends(Wide, keep(record))]
    #[derive(Record)]
    struct Wider {}
    assert_eq!(structx! { small: 1_u8 }.reshape::<Wider>().number, 1);
}

#[test]
fn an_operator_of_several_marks_stays_whole_in_an_inherited_type() {
    const WIDE: usize = 8;
    #[derive(Default)]
    struct Bits<const COUNT: usize>;
    #[derive(Record, Default)]
    struct Page {
        bytes: [u8; 1 << 4],
        flags: Bits<{ WIDE >> 1 }>,
        padding: [u8; if WIDE == 8 { 2.5 as usize } else { 0 }],
        log: Option<extern "C" fn(u8, ...)>,
    }
    #[extends(Page)]
    #[derive(Default)]
    struct Cached {}
    type Numbered = Structx! { ..Page, number: u8 };

    let Cached { bytes, flags: Bits::<4>, padding, log } = Cached::default();
    assert_eq!((bytes.len(), padding.len(), log.is_none()), (16, 2, true));
    let numbered: Numbered = reshape!(Numbered { number: 1, ..Page::default() });
    assert_eq!(numbered.bytes, [0; 16]);
}
