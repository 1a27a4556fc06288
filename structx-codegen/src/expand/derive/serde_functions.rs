//! Passes on the functions of a field's `serde(with)` to the patches that need them.

use super::subject::Subject;
use crate::grammar::definition::DefinedField;
use crate::meaning::serde::SerdeOptions;
use crate::model::index::patched_key;
use crate::model::name;
use crate::model::stored_form::Direction;
use crate::support::context::Context;
use crate::support::output::hash;
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse_quote;

/// An impl for each such function.
pub fn impls(context: &Context<'_>, subject: &Subject<'_>) -> Option<TokenStream> {
    let base = name::unraw(subject.item.ident());
    let mut impls = TokenStream::new();
    for field in &subject.item.fields {
        let name = name::unraw(field.ident.as_ref()?);
        let is_needed = |direction: &Direction| {
            context.index.patched.contains(&patched_key(&base, &name, *direction))
        };
        let needed = Direction::BOTH.into_iter().filter(is_needed);
        impls.extend(needed.filter_map(|direction| passing_impl(subject, field, &name, direction)));
    }
    (!impls.is_empty()).then(|| quote!(__rt::if_serde! { { #impls } {} }))
}

fn passing_impl(
    subject: &Subject<'_>,
    field: &DefinedField,
    name: &str,
    direction: Direction,
) -> Option<TokenStream> {
    let item = subject.item;
    let options = SerdeOptions::of(&field.prefix);
    let on_type = SerdeOptions::of(&item.prefix);
    let function: TokenStream =
        options.function(direction).filter(|path| !path.is_empty())?.parse().ok()?;
    let bounds = options.value("bound", direction).or(on_type.value("bound", direction));
    let bounds: TokenStream = bounds.unwrap_or_default().parse().unwrap_or_default();
    let value = subject.repeat(&field.ty);
    let hash = hash(name);

    if direction == Direction::Write {
        let header =
            subject.impl_header(&quote!(__rt::serde::WritesField<#hash, #value> for), &bounds);
        return Some(quote! {
            #header {
                #[inline]
                fn write<__S: __rt::serde::Serializer>(
                    __value: &#value,
                    __output: __S,
                ) -> ::core::result::Result<__S::Ok, __S::Error> {
                    #function(__value, __output)
                }
            }
        });
    }
    let generics = item.impl_generics_with(parse_quote!('de));
    let ty = &subject.ty;
    let predicates = item.predicates();
    let borrowed = item
        .generics()
        .lifetimes()
        .filter(|_| options.has("borrow"))
        .map(|parameter| &parameter.lifetime);
    Some(quote! {
        impl #generics __rt::serde::ReadsField<'de, #hash, #value> for #ty where #predicates #('de: #borrowed,)* #bounds {
            #[inline]
            fn read<__D: __rt::serde::Deserializer<'de>>(__input: __D) -> ::core::result::Result<#value, __D::Error> {
                #function(__input)
            }
        }
    })
}
