//! `#[derive(Union)]`.

use super::catalog;
use super::subject::Subject;
use crate::grammar::definition::Definition;
use crate::grammar::error::{Error, Result};
use crate::grammar::record_options::TypeOptions;
use crate::grammar::union::variants;
use crate::model::tag::UnionShape;
use crate::registry::names;
use crate::registry::variants_impl::VariantsImpl;
use crate::support::context::Context;
use crate::support::output::RT;
use proc_macro2::TokenStream;

/// The generic enum of the same tags, which holds the borrowed payloads.
const BORROWED: &str = "__Borrowed";

/// Expands `#[derive(Union)]`.
pub fn derive_union(context: &Context<'_>, input: TokenStream) -> TokenStream {
    Definition::parse(input)
        .and_then(|input| expand(context, &input))
        .unwrap_or_else(Error::into_compile_error)
}

fn expand(context: &Context<'_>, input: &Definition) -> Result<TokenStream> {
    let (options, tags) = (TypeOptions::parse(&input.prefix, "union")?, variants(input)?);
    let mut subject = Subject::new(input);
    let types = tags.iter().flat_map(|it| &it.types).map(|ty| subject.placeholder(ty)).collect();
    // The enum stays a union after a mistake in its catalog, so that no other error follows.
    let catalog = options.catalog.map(|span| catalog::items(context, &mut subject, &tags, span));
    let (mut out, mistake) = match catalog.transpose() {
        Ok(items) => (items.unwrap_or_default(), None),
        Err(error) => (String::new(), Some(error.into_compile_error())),
    };
    let shape = UnionShape::new(tags.into_iter().map(|it| it.tag));
    let (generics, ty) =
        (&subject.generics, format!("{} where {}", subject.ty, subject.predicates));

    let has_messages = !context.index.set_up.has_no_prelude;
    names::tags(RT, shape.tags().iter().map(|tag| &*tag.name), has_messages, &mut out);
    let borrowed = VariantsImpl::generic(RT, BORROWED, &shape);
    borrowed.define("", "", &mut out);
    let locator = borrowed.locator(&mut out);
    borrowed.emit(&locator, &mut out);
    let own = VariantsImpl { generics: generics.clone(), ty: ty.clone(), types, ..borrowed };
    own.emit(&locator, &mut out);
    if context.is_editor() {
        own.tag_names(&mut out);
    }
    out += &format!(
        "#[automatically_derived]
        impl<{generics} __Source> ::core::convert::From<__Source> for {ty}
            __Source: {RT}union::Narrower<Self, {RT}union::Derived>,
        {{
            #[inline]
            fn from(__source: __Source) -> Self {{
                {RT}union::Narrower::widen(__source)
            }}
        }}

        impl<{generics}> {RT}union::HasCause for {ty} {{
            fn cause_of(__this: &Self) -> {RT}union::Cause<'_> {{
                use {RT}union::Otherwise as _;
                {RT}union::Probe(__this).cause()
            }}
        }}"
    );
    Ok(mistake.into_iter().chain([subject.finish(context, &options, &out)]).collect())
}
