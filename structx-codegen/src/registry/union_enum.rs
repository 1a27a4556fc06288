//! Emits one union's enum, its standard traits and its conversions.

use super::bounded;
use super::variants_impl::VariantsImpl;
use crate::model::tag::UnionShape;

/// Written once for all sums, these would compile faster, but sorting would take half as long again.
const DERIVES: &str = "Clone, Copy, Debug, PartialEq, PartialOrd, Ord, Hash";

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
        variants.emit(&variants.locator(out), out);

        // Its derive would check each payload once more.
        self.implement("", "Eq", "Eq", "", out);
        self.display(out);
        self.implement("", "Debug + union::Display", "union::Error", "", out);
        emit!(
            out,
            "impl<{generics} Target> union::Anonymous<Target> for {ty} {{
                type Source = Self;
            }}

            impl<{generics} Source: union::Narrower<Self>> union::From<Source> for {ty} {{
                #[inline]
                fn from(source: Source) -> Self {{
                    union::Narrower::widen(source)
                }}
            }}"
        );
    }

    /// Writes `Empty`, `Bad: invalid digit` or `TooBig: limit = 9`. The bare tags share one call,
    /// which is less to compile.
    fn display(&self, out: &mut String) {
        let has_bare_tag = self.0.shape.tags().iter().any(|tag| tag.len == 0);
        let leave = if has_bare_tag { "return" } else { "" };
        let mut body = self.0.match_on("self", &|_, tag, bindings| {
            let words = [std::slice::from_ref(&tag.name), &tag.fields[..]].concat().join(" ");
            match &*bindings.join(", ") {
                "" => format!(r#""{words}""#),
                parts => format!(r#"{leave} union::display(formatter, "{words}", &[{parts}])"#),
            }
        });
        if has_bare_tag {
            body = format!("Formatter::pad(formatter, {body})");
        }
        let items =
            format!("fn fmt(&self, formatter: &mut Formatter<'_>) -> FmtResult {{ {body} }}");
        self.implement("", "union::Display", "union::Display", &items, out);
    }
}
