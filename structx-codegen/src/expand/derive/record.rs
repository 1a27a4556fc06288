//! `#[derive(Record)]`.

use super::markers::Markers;
use super::record_parts::Parts;
use super::subject::Subject;
use super::{record_enum, record_struct, serde_functions};
use crate::grammar::error::{Error, Result};
use crate::grammar::record_options::TypeOptions;
use crate::grammar::tokens::{is_punct, unwrapped};
use crate::model::name;
use crate::registry::digests::digest_traits;
use crate::support::context::Context;
use crate::support::item::TypeItem;
use crate::support::output::{RT, lex};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Data;

pub fn derive_record(context: &Context<'_>, input: TokenStream) -> TokenStream {
    TypeItem::parse(input)
        .and_then(|item| expand(context, &item))
        .unwrap_or_else(Error::into_compile_error)
}

fn expand(context: &Context<'_>, item: &TypeItem) -> Result<TokenStream> {
    let options = TypeOptions::parse(&item.prefix, "record")?;
    check_kind(item)?;
    let subject = Subject::new(item);
    let mut markers = Markers::new(context, item.ident());
    let Parts { beside, mut predicates, items, moving_items, checks } = if item.is_named_struct() {
        record_struct::parts(context, &subject, &mut markers)?
    } else {
        record_enum::parts(context, &subject, &mut markers)?
    };
    predicates.extend(where_sized(&subject));
    let header = |trait_for| subject.impl_header(&trait_for, &predicates);

    let fields_impl = header(quote!(__rt::Fields for));
    let moving_items = if options.is_borrow_only {
        quote!(
            const MOVES: ::core::primitive::bool = false;
        )
    } else {
        moving_items
    };
    let markers = markers.definitions();
    let mut all = quote! {
        #beside
        #markers
        #[automatically_derived]
        #fields_impl { #items #moving_items }
    };
    all.extend(serde_functions::impls(context, &subject));
    all.extend(attribute_digests(&subject, &predicates));
    if !checks.is_empty() {
        let checked_impl = header(quote!(__Checked for));
        all.extend(quote! {
            trait __Checked {
                fn check();
            }
            #checked_impl {
                fn check() { #checks }
            }
        });
    }
    if options.is_borrow_only {
        let marker_impl = header(quote!(__rt::BorrowOnly for));
        let inherent_impl = header(quote!());
        // An inherent method is found before `Record::reshape`, and its bound carries the reason.
        all.extend(quote! {
            #marker_impl {}
            #inherent_impl {
                #[doc(hidden)]
                pub fn reshape<__Target>(self) -> __Target
                where
                    __rt::Base<__Target>: __rt::CannotMove<Self>,
                {
                    ::core::unreachable!()
                }
            }
        });
    }
    Ok(subject.finish(context, &options, &all))
}

fn check_kind(item: &TypeItem) -> Result<()> {
    let reason = match item.input.data {
        _ if item.prefix.lists("repr", "packed") => {
            "a packed struct cannot be a record, because its fields may be unaligned and cannot be borrowed; copy \
             them out with `pick!`"
        }
        Data::Union(_) => {
            "a union cannot be a record, because reading its fields is unsafe; use a struct or an enum"
        }
        Data::Struct(_) if !item.is_named_struct() => {
            "a tuple struct cannot be a record, because its fields have no names; name them, or use \
             `pick!(value, name = 0)`"
        }
        Data::Struct(_) | Data::Enum(_) => return Ok(()),
    };
    Err(Error::new(item.ident().span(), reason))
}

/// Publishes the digests of the attributes on a struct and on its fields.
fn attribute_digests(subject: &Subject<'_>, predicates: &TokenStream) -> TokenStream {
    let item = subject.item;
    let fields = item
        .fields
        .iter()
        .filter_map(|field| Some((name::unraw(field.ident.as_ref()?), &field.prefix)));
    let own = item.is_named_struct().then_some((String::new(), &item.prefix));
    let mut impls = TokenStream::new();
    for (field, prefix) in fields.chain(own) {
        for (trait_for, body) in digest_traits(RT, &field, &prefix.texts()) {
            impls.extend([subject.impl_header(&lex(&trait_for), predicates), lex(&body)]);
        }
    }
    impls
}

/// A struct with a `?Sized` parameter is a record where it is sized, and so is its last field.
fn where_sized(subject: &Subject<'_>) -> Option<TokenStream> {
    let item = subject.item;
    let mut bounds = item.generics().to_token_stream().into_iter().chain(item.predicates());
    let last = item.fields.last().filter(|_| bounds.any(|token| is_punct(Some(&token), '?')))?;
    let is_reference = is_punct(unwrapped(&Vec::from_iter(last.ty.clone())).first(), '&');
    let ty = subject.repeat(&last.ty);
    (!is_reference).then(|| quote!(Self: ::core::marker::Sized, #ty: ::core::marker::Sized,))
}
