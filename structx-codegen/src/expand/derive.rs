//! `#[derive(Record)]`.

use super::{inherited, lex};
use crate::grammar::derive::{Offer, Options, parse_type_definition};
use crate::grammar::tokens::is_punct;
use crate::storage::{Storage, name_markers};
use crate::tree;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use std::fmt::Write;
use syn::{Data, DeriveInput, Error, Field, Generics, Result, Type, parse_quote};

/// How generated text names the runtime module.
const RT: &str = "__rt::";

/// `#[derive(Record)]`. It needs no registry.
pub fn derive_record(input: TokenStream) -> TokenStream {
    parse_type_definition(input)
        .and_then(|input| expand(&input))
        .unwrap_or_else(Error::into_compile_error)
}

fn expand(input: &DeriveInput) -> Result<TokenStream> {
    let options = Options::parse(&input.attrs)?;
    let mut offer = Offer::of(input)?;
    offer.fields.sort_by(|left, right| left.0.cmp(&right.0));
    let names: Vec<&str> = offer.fields.iter().map(|(name, _)| name.as_str()).collect();
    let types: Vec<&Type> = offer.fields.iter().map(|(_, ty)| *ty).collect();
    let storage = Storage::new(RT, &names);

    let mut markers = String::new();
    name_markers(names.iter().copied(), &mut markers);
    storage.marker("__Shape", &mut markers);
    let (markers, items) = (lex(&markers), lex(&impl_items(input, &storage, &offer, &options)));

    let crate_path =
        options.crate_path.as_ref().map_or_else(|| quote!(::structx), ToTokens::to_token_stream);
    let (values, helpers) = inherited::tree_of(&types);
    let generics = where_sized(input);
    let (parameters, arguments, where_clause) = generics.split_for_impl();
    let ident = &input.ident;
    // An inherent method is found before `Record::reshape`, and its bound carries the reason.
    let refusal = options.is_borrow_only.then(|| {
        quote! {
            impl #parameters __rt::BorrowOnly for #ident #arguments #where_clause {}
            impl #parameters #ident #arguments #where_clause {
                #[doc(hidden)]
                pub fn reshape<__Target>(self) -> __Target
                where
                    __rt::Base<__Target>: __rt::CannotMove<Self>,
                {
                    ::core::unreachable!()
                }
            }
        }
    });
    Ok(quote! {
        const _: () = {
            use #crate_path::__private as __rt;
            #markers
            #helpers
            #[automatically_derived]
            impl #parameters __rt::Fields for #ident #arguments #where_clause {
                type Values = #values;
                #items
            }
            #refusal
        };
    })
}

fn impl_items(
    input: &DeriveInput,
    storage: &Storage<'_>,
    offer: &Offer<'_>,
    options: &Options,
) -> String {
    let keys = storage.keys();
    let keys = if offer.is_complete { keys } else { format!("{RT}Hidden<{keys}>") };
    let mut out = format!("type Shape=__Shape;type Keys={keys};");

    let bindings: Vec<String> =
        (0..storage.fields.len()).map(|at| format!("__field{at}")).collect();
    let mut pattern = String::from("{");
    for (field, binding) in storage.fields.iter().zip(&bindings) {
        let _ = write!(pattern, "{field}:{binding},");
    }
    pattern.push_str("..}");
    let values = tree::value_text(RT, "", &bindings);
    // One pattern, so that a type with `Drop` gets one error and not one for each field.
    let take_apart = match &input.data {
        Data::Enum(data) => {
            let arm =
                |variant: &syn::Variant| format!("Self::{}{pattern}=>{values},", variant.ident);
            let scrutinee = if data.variants.is_empty() { "*" } else { "" };
            let arms: String = data.variants.iter().map(arm).collect();
            storage.borrows(&mut out, &|_| format!("match {scrutinee}__this{{{arms}}}"));
            format!("match __this{{{arms}}}")
        }
        _ => {
            storage.struct_borrows(&mut out);
            format!("match __this{{Self{pattern}=>{values}}}")
        }
    };
    match options.is_borrow_only {
        true => out.push_str("const MOVES: ::core::primitive::bool=false;"),
        false => Storage::moves(take_apart, &mut out),
    }
    if offer.is_complete {
        storage.constructor(&mut out);
    }
    out
}

/// A struct with a `?Sized` parameter is a record where it is sized, and so is its last field.
fn where_sized(input: &DeriveInput) -> Generics {
    let mut generics = input.generics.clone();
    let where_clause = &generics.where_clause;
    let may_be_unsized =
        quote!(#generics #where_clause).into_iter().any(|token| is_punct(Some(&token), '?'));
    if may_be_unsized
        && let Data::Struct(data) = &input.data
        && let Some(Field { ty: last, .. }) = data.fields.iter().last()
        && !matches!(last, Type::Reference(_))
    {
        let predicates = &mut generics.make_where_clause().predicates;
        predicates.push(parse_quote!(Self: ::core::marker::Sized));
        predicates.push(parse_quote!(#last: ::core::marker::Sized));
    }
    generics
}
