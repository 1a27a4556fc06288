//! `#[derive(Union)]`.

use super::catalog;
use super::subject::Subject;
use crate::grammar::error::{Error, Result};
use crate::grammar::record_options::TypeOptions;
use crate::grammar::union::{WrittenTag, tags_of};
use crate::model::tag::UnionShape;
use crate::registry::names;
use crate::registry::variants_impl::VariantsImpl;
use crate::support::context::Context;
use crate::support::item::TypeItem;
use crate::support::output::{Placeholders, RT};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Data, parse_quote};

/// The generic enum of the same tags, which holds the borrowed payloads.
const BORROWED: &str = "__Borrowed";

pub fn derive_union(context: &Context<'_>, input: TokenStream) -> TokenStream {
    TypeItem::parse(input)
        .and_then(|item| expand(context, &item))
        .unwrap_or_else(Error::into_compile_error)
}

fn expand(context: &Context<'_>, item: &TypeItem) -> Result<TokenStream> {
    let options = TypeOptions::parse(&item.prefix, "union")?;
    if !matches!(item.input.data, Data::Enum(_)) {
        return Err(Error::new(
            item.ident().span(),
            "only an enum can be a union; a struct takes `#[derive(Record)]`",
        ));
    }
    let tags = tags_of(&item.variants)?;
    let subject = Subject::new(item);
    // The enum stays a union after a mistake in its catalog, so that no other error follows.
    let catalog = options.catalog.map(|span| catalog::items(context, &subject, &tags, span));
    let catalog = catalog.map(|items| items.unwrap_or_else(Error::into_compile_error));
    let variants = variants_impls(context, &subject, &tags);

    let generics_with_source = item.impl_generics_with(parse_quote!(__Source));
    let ty = &subject.ty;
    let predicates = item.predicates();
    let cause_impl = subject.impl_header(&quote!(__rt::union::HasCause for), &quote!());
    let items = quote! {
        #catalog
        #variants

        #[automatically_derived]
        impl #generics_with_source ::core::convert::From<__Source> for #ty
        where
            #predicates
            __Source: __rt::union::Narrower<Self, __rt::union::Derived>,
        {
            #[inline]
            fn from(__source: __Source) -> Self {
                __rt::union::Narrower::widen(__source)
            }
        }

        #cause_impl {
            fn cause_of(__this: &Self) -> __rt::union::Cause<'_> {
                use __rt::union::ProbeFallback as _;
                __rt::union::Probe(__this).cause()
            }
        }
    };
    Ok(subject.finish(context, &options, &items))
}

/// The impls that the registry's enums have too, from the registry's own emitter.
fn variants_impls(
    context: &Context<'_>,
    subject: &Subject<'_>,
    tags: &[WrittenTag],
) -> TokenStream {
    let shape = UnionShape::new(tags.iter().map(|written| written.tag.clone()));
    let mut text = String::new();
    let has_messages = !context.index.set_up.has_no_prelude;
    names::tags(RT, shape.tags().iter().map(|tag| &*tag.name), has_messages, &mut text);
    let borrowed = VariantsImpl::generic(RT, BORROWED, &shape);
    borrowed.define("", "", &mut text);
    let locator = borrowed.locator(&mut text);
    borrowed.emit(&locator, &mut text);

    let generics: Vec<TokenTree> =
        subject.item.generics().split_for_impl().0.to_token_stream().into_iter().collect();
    let between_angles = generics.get(1..generics.len().saturating_sub(1)).unwrap_or_default();
    let ty = &subject.ty;
    let predicates = subject.item.predicates();
    let mut placeholders = Placeholders::default();
    let own = VariantsImpl {
        generics: placeholders.add(quote!(#(#between_angles)*)),
        ty: placeholders.add(quote!(#ty where #predicates)),
        types: tags
            .iter()
            .flat_map(|tag| &tag.types)
            .map(|ty| placeholders.add(subject.repeat(ty)))
            .collect(),
        ..borrowed
    };
    own.emit(&locator, &mut text);
    if context.host.edits_names() {
        own.tag_names(&mut text);
    }
    placeholders.fill(&text)
}
