//! Converting between structs by field name, 1,000 times. The strings are empty, so that the
//! allocator does not drown the cost.

use crate::Case;
use frunk::LabelledGeneric;
use structx::{Record, reshape, structx};

macro_rules! pair {
    ($module:ident: $($kept:ident: $ty:ty),*) => {
        mod $module {
            use super::*;

            #[derive(Record, LabelledGeneric, Default)]
            pub struct Source { pub secret: String, $(pub $kept: $ty),* }

            #[derive(Record, LabelledGeneric)]
            pub struct Target { $(pub $kept: $ty),* }

            pub fn by_hand(source: Source) -> Target {
                Target { $($kept: source.$kept),* }
            }
        }
    };
}

pair!(narrow: name: String, id: u64, tags: Vec<u8>, level: f32);
pair!(wide:
    a: String, b: u64, c: u8, d: Option<String>, e: f64, f: u32, g: Vec<u8>, h: bool, i: u64, j: u16,
    k: String, l: u64, m: u8, n: Option<u32>, o: f64, p: u32, q: Vec<u8>, r: bool, s: u64
);

/// A part of the wide source, which leaves five fields to drop that may hold memory.
#[derive(Record, LabelledGeneric)]
struct Few {
    a: String,
    b: u64,
}

fn case<S: Default + 'static, T: 'static>(
    job: &'static str,
    way: &'static str,
    convert: fn(S) -> T,
) -> Case {
    Case::calling(job, way, |_| S::default(), convert)
}

/// The field that is dropped holds memory, so the twin cannot skip its load.
fn freeing(way: &'static str, convert: fn(narrow::Source) -> narrow::Target) -> Case {
    let source = |_| narrow::Source { secret: "dial".into(), ..narrow::Source::default() };
    Case::calling("reshape 5 fields, one freed", way, source, convert)
}

pub fn cases() -> Vec<Case> {
    use narrow::{Source, Target};
    vec![
        case("reshape 5 fields", "by hand", narrow::by_hand),
        case("reshape 5 fields", "reshape()", |source: Source| -> Target { source.reshape() }),
        case("reshape 5 fields", "frunk", |source: Source| -> Target {
            frunk::transform_from(source)
        }),
        freeing("by hand", narrow::by_hand),
        freeing("reshape()", Record::reshape),
        case("reshape 20 fields", "by hand", wide::by_hand),
        case("reshape 20 fields", "reshape()", |source: wide::Source| -> wide::Target {
            source.reshape()
        }),
        case("reshape 20 fields", "frunk", |source: wide::Source| -> wide::Target {
            frunk::transform_from(source)
        }),
        case("reshape 2 of 20", "by hand", |source: wide::Source| Few { a: source.a, b: source.b }),
        case("reshape 2 of 20", "reshape()", |source: wide::Source| -> Few { source.reshape() }),
        case("reshape 2 of 20", "frunk", |source: wide::Source| -> Few {
            frunk::transform_from(source)
        }),
        case("merge", "by hand", |source: Source| Target {
            id: 1,
            name: source.name,
            tags: source.tags,
            level: source.level,
        }),
        case("merge", "reshape!", |source: Source| reshape!(Target { id: 1, ..source })),
        case("update", "by hand", |source: Source| Source { id: 1, ..source }),
        case("update", "structx!", |source: Source| structx! { id: 1, ..source }),
    ]
}
