//! Emits one union's enum, its standard traits and its conversions.

use super::bounded;
use super::variants_impl::VariantsImpl;
use crate::model::tag::{Tag, UnionShape};

const DERIVES: &str = "Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash";

/// A shape's enum.
pub struct Union<'a>(pub VariantsImpl<'a>);

impl<'a> Union<'a> {
    pub fn new(type_name: &'a str, shape: &'a UnionShape) -> Self {
        Self(VariantsImpl::generic("", type_name, shape))
    }

    /// An impl of `name` wherever every payload has `bound`. `lifetime` is empty, or ends in a comma.
    pub fn implement(
        &self,
        lifetime: &str,
        bound: &str,
        name: &str,
        items: &str,
        out: &mut String,
    ) {
        let (parameters, ty) = (bounded(&self.0.types, bound), &self.0.ty);
        emit!(out, "impl<{lifetime}{parameters}> {name} for {ty} {{ {items} }}");
    }

    pub fn emit(&self, further_derives: &str, out: &mut String) {
        let Self(variants @ VariantsImpl { generics, ty, .. }) = self;
        variants.define(&format!("#[derive({DERIVES}, {further_derives})]"), out);
        variants.shape_marker(out);
        variants.emit(out);

        let display = variants.match_on("self", &|_, tag, bindings| display(tag, bindings));
        let display =
            format!("fn fmt(&self, formatter: &mut Formatter<'_>) -> FmtResult {{ {display} }}");
        self.implement("", "union::Display", "union::Display", &display, out);
        self.implement("", "Debug + union::Display", "union::Error", "", out);
        emit!(
            out,
            "impl<{generics} Target> union::Anonymous<Target> for {ty} where Self: union::Widen<Target> {{
                type Print = <Self as union::Variants>::Print;
            }}

            impl<{generics} Source: union::Narrower<Self>> union::From<Source> for {ty} {{
                #[inline]
                fn from(source: Source) -> Self {{
                    union::Widen::widen(source)
                }}
            }}"
        );
    }
}

/// The call that writes `Empty`, `Bad: invalid digit` or `TooBig: limit = 9`.
fn display(tag: &Tag, bindings: &[String]) -> String {
    let (words, parts) = (
        [std::slice::from_ref(&tag.name), &tag.fields[..]].concat().join(" "),
        bindings.join(", "),
    );
    format!(r#"union::display(formatter, "{words}", &[{parts}])"#)
}
