//! Emits one union's enum, its standard traits and its conversions.

use super::catalog::{Catalogs, FROM_ADVICE, list};
use super::generics::bounded;
use super::variants_impl::VariantsImpl;
use crate::model::tag::UnionShape;

const DERIVES: &str = "Clone, Copy, Debug, PartialEq, Hash";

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
        let parameters = bounded(&self.0.types, bound);
        let ty = &self.0.ty;
        emit!(out, "impl<{lifetime}{parameters}> {name} for {ty} {{ {items} }}");
    }

    pub fn define(&self, further_derives: &str, doc: &str, out: &mut String) {
        self.0.define(&format!("#[derive({DERIVES}, {further_derives})]"), doc, out);
    }

    pub fn emit(&self, catalogs: &Catalogs<'_>, out: &mut String) {
        let Self(variants @ VariantsImpl { generics, ty, .. }) = self;
        variants.emit(&variants.locator(out), out);

        // Its derive would check each payload once more.
        self.implement("", "Eq", "Eq", "", out);
        self.display_and_error(catalogs, out);
        catalogs.foreign_conversions(variants.shape, out);
        // `Checked` is the source, and unknown unless the bound with the advice holds.
        let (bounds, source) = if catalogs.has_advice {
            (
                format!(
                    "Source, Checked> union::From<Source> for {ty} where Self: {FROM_ADVICE}<Source, Source = Checked>, Checked: union::Narrower<Self> + union::From<Source>"
                ),
                "<Checked as union::From<Source>>::from(source)",
            )
        } else {
            (format!("Source: union::Narrower<Self>> union::From<Source> for {ty}"), "source")
        };
        emit!(
            out,
            "impl<{generics} Target> union::Anonymous<Target> for {ty} {{
                type Source = Self;
            }}

            impl<{generics} {bounds} {{
                #[inline]
                fn from(source: Source) -> Self {{
                    union::Narrower::widen({source})
                }}
            }}"
        );
    }

    /// Writes a catalog's message, or else `Empty`, `Bad: invalid digit` or `TooBig: limit = 9`. The
    /// bare tags share one call, which is less to compile.
    fn display_and_error(&self, catalogs: &Catalogs<'_>, out: &mut String) {
        let Self(variants @ VariantsImpl { generics, ty, .. }) = self;
        let mut bounds = String::new();
        let mut describers = Vec::new();
        for (tag, types) in variants.tags() {
            let described = catalogs
                .lookup(variants.shape, tag)
                .map(|lookup| (lookup, format!("union::DescribeTag<{}>", list(types))));
            match &described {
                Some(_) if tag.len == 0 => {}
                Some((lookup, bound)) => emit!(&mut bounds, "{lookup}: {bound},"),
                None => bounds += &bounded(types, "union::Display"),
            }
            describers.push(described.map(|(lookup, bound)| format!("<{lookup} as {bound}>")));
        }
        let mut tags = variants.shape.tags().iter().zip(&describers);
        let has_bare_tag = tags.any(|(tag, describer)| tag.len == 0 && describer.is_none());
        let leave = if has_bare_tag { "return" } else { "" };
        let mut body = variants.match_on("self", &|at, tag, bindings| {
            let words = [std::slice::from_ref(&tag.name), &tag.fields[..]].concat().join(" ");
            match (&describers[at], &*bindings.join(", ")) {
                (Some(describer), _) => {
                    format!(r#"{leave} {describer}::fmt({}, formatter, "{words}")"#, list(bindings))
                }
                (None, "") => format!(r#""{words}""#),
                (None, part) if tag.len == 1 => {
                    format!(r#"{leave} union::display_one(formatter, "{words}", {part})"#)
                }
                (None, parts) => {
                    format!(r#"{leave} union::display(formatter, "{words}", &[{parts}])"#)
                }
            }
        });
        if has_bare_tag {
            body = format!("Formatter::pad(formatter, {body})");
        }
        let cause = |at: usize, _: &_, bindings: &[String]| match &describers[at] {
            Some(describer) => format!("{describer}::source({})", list(bindings)),
            None => "Option::None".into(),
        };
        let source = if describers.iter().any(Option::is_some) {
            format!(
                "fn source(&self) -> union::Cause<'_> {{ {} }}",
                variants.match_on("self", &cause)
            )
        } else {
            String::new()
        };
        emit!(
            out,
            "impl<{generics}> union::Display for {ty} where {bounds} {{
                fn fmt(&self, formatter: &mut Formatter<'_>) -> FmtResult {{ {body} }}
            }}

            impl<{}> union::Error for {ty} where {bounds} {{ {source} }}",
            bounded(&variants.types, "Debug")
        );
    }
}
