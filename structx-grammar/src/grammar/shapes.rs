//! The input of `shapes!`: `{ a, b? }, { Empty, Bad(_), TooBig { limit } }`.

use super::field::{parse_names, shape_of};
use super::split;
use super::tokens::{self, error};
use super::union::parse_listed;
use crate::grammar::error::Result;
use crate::model::shape::Shape;
use crate::model::tag::UnionShape;
use proc_macro2::{Delimiter, TokenTree};

/// What is listed. A list of capitalised names alone may be meant either way, and is in both.
#[derive(Default)]
pub struct Shapes {
    /// The sets of field names.
    pub records: Vec<Shape>,
    /// The sets of tags.
    pub unions: Vec<UnionShape>,
}

impl Shapes {
    /// Reads the input of `shapes!`.
    pub fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let mut shapes = Self::default();
        for item in split::items(tokens, split::type_end) {
            let list = tokens::group(item.first(), Delimiter::Brace).filter(|_| item.len() == 1);
            let usage = "expected field names in braces, as in `shapes! { { a, b }, { c } }`";
            let list = tokens::contents(list.ok_or_else(|| error(item, usage))?);
            let has_payload = list.iter().any(|token| {
                matches!(token, TokenTree::Group(group) if group.delimiter() != Delimiter::None)
            });
            if !has_payload {
                shapes.records.push(shape_of(&parse_names(&list)?));
            }
            match parse_listed(&list) {
                Ok(tags) if !tags.is_empty() => {
                    shapes.unions.push(UnionShape::new(tags.into_iter().map(|listed| listed.tag)));
                }
                Err(error) if has_payload => return Err(error),
                _ => {}
            }
        }
        Ok(shapes)
    }
}
