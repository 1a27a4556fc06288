//! `#[derive(Record)]`.

use super::record_names::Names;
use super::record_parts::Parts;
use super::subject::Subject;
use super::{record_enum, record_struct, serde_functions};
use crate::grammar::definition::{Body, Definition};
use crate::grammar::derive::Offer;
use crate::grammar::error::{Error, Result};
use crate::grammar::generics::Generics;
use crate::grammar::record_options::TypeOptions;
use crate::grammar::tokens::{is_punct, unwrapped};
use crate::model::name;
use crate::registry::fields_impl::digest_impls;
use crate::support::context::Context;
use crate::support::output::RT;
use proc_macro2::TokenStream;
use quote::quote;

/// Expands `#[derive(Record)]`.
pub fn derive_record(context: &Context<'_>, input: TokenStream) -> TokenStream {
    Definition::parse(input)
        .and_then(|input| expand(context, &input))
        .unwrap_or_else(Error::into_compile_error)
}

fn expand(context: &Context<'_>, input: &Definition) -> Result<TokenStream> {
    let options = TypeOptions::parse(&input.prefix, "record")?;
    let (mut subject, mut names) = (Subject::new(input), Names::new(context, &input.ident));
    let mut parts = match Offer::of(input)? {
        Offer::Struct(members) => record_struct::parts(context, &mut subject, &mut names, members)?,
        Offer::Enum(variants) => record_enum::parts(context, &mut subject, &mut names, &variants)?,
    };
    parts.predicates += &where_sized(&mut subject);
    let Parts { mut beside, predicates, mut items, moving_items, moves, checks } = parts;
    names.emit(&mut beside);
    beside += &serde_functions::impls(context, &mut subject);
    match options.is_borrow_only {
        true => items += "const MOVES: ::core::primitive::bool = false;",
        false => items += &moving_items,
    }
    if !moves.is_empty() && !options.is_borrow_only {
        items += &format!("const MOVES: ::core::primitive::bool = true {moves};");
    }

    let Subject { generics, ty, predicates: own, .. } = &subject;
    let target = format!("{ty} where {own} {predicates}");
    beside +=
        &format!("#[automatically_derived] impl<{generics}> {RT}Fields for {target} {{ {items} }}");
    beside += &attribute_digests(input, generics, &target);
    if !checks.is_empty() {
        beside += &format!(
            "trait __Checked {{
                fn check();
            }}
            impl<{generics}> __Checked for {target} {{
                fn check() {{ {checks} }}
            }}"
        );
    }
    if options.is_borrow_only {
        // An inherent method is found before `Record::reshape`, and its bound carries the reason.
        beside += &format!(
            "impl<{generics}> {RT}BorrowOnly for {target} {{}}
            impl<{generics}> {target} {{
                #[doc(hidden)]
                pub fn reshape<__Target>(self) -> __Target
                where
                    {RT}Base<__Target>: {RT}CannotMove<Self>,
                {{
                    ::core::unreachable!()
                }}
            }}"
        );
    }
    Ok(subject.finish(context, &options, &beside))
}

/// Publishes the digests of the attributes on a struct and on its fields.
fn attribute_digests(input: &Definition, generics: &str, target: &str) -> String {
    if !matches!(input.body, Body::Struct(_)) {
        return String::new();
    }
    let fields =
        input.fields().iter().filter_map(|it| Some((name::unraw(it.ident.as_ref()?), &it.prefix)));
    let mut out = String::new();
    for (field, prefix) in fields.chain([(String::new(), &input.prefix)]) {
        digest_impls(RT, generics, target, &field, &prefix.texts(), &mut out);
    }
    out
}

/// A struct with a `?Sized` parameter is a record where it is sized, and so is its last field.
fn where_sized(subject: &mut Subject<'_>) -> String {
    let Generics { parameters, predicates, .. } = &subject.input.generics;
    let may_be_unsized =
        quote!(#parameters #predicates).into_iter().any(|it| is_punct(Some(&it), '?'));
    let last = subject.input.fields().last().filter(|_| may_be_unsized).map(|field| &field.ty);
    let Some(ty) =
        last.filter(|ty| !is_punct(unwrapped(&Vec::from_iter((*ty).clone())).first(), '&'))
    else {
        return String::new();
    };
    format!("Self: ::core::marker::Sized, {}: ::core::marker::Sized,", subject.placeholder(ty))
}
