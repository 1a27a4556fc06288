//! `#[union(catalog)]`. The module `union::catalog` of `structx-core` describes the expansion.

use super::message::{Format, Message, binding, has_from, source_field};
use super::subject::Subject;
use crate::grammar::definition::Variant;
use crate::grammar::error::{Error, Result};
use crate::grammar::spread::inside_option;
use crate::grammar::tokens::is_punct;
use crate::grammar::union::WrittenTag;
use crate::model::catalog::CatalogEntry;
use crate::model::name;
use crate::model::tag::UnionShape;
use crate::registry::catalog::conversion;
use crate::support::context::{Context, Home};
use crate::support::output::{Placeholders, local, operand};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};

/// The items that give each tag its meaning. `span` is that of the option.
pub fn items(
    context: &Context<'_>,
    subject: &Subject<'_>,
    tags: &[WrittenTag],
    span: Span,
) -> Result<TokenStream> {
    let item = subject.item;
    let refusal = match context.home {
        _ if item.is_generic() => Some(
            "a catalog cannot be generic, since a tag has one meaning; give each variant concrete types",
        ),
        Home::Nowhere => Some(
            "a catalog gives its meaning to a registry's unions; add the build script and `registry!()`",
        ),
        Home::Library(_) if context.host.tells_library_from_binary() => {
            Some("this package's unions are its library's, so a catalog must be there too; move it")
        }
        _ => None,
    };
    if let Some(refusal) = refusal {
        return Err(Error::new(span, refusal));
    }
    let catalog = name::unraw(item.ident());
    let ty = &subject.ty;
    let mut out = quote!(impl __rt::union::Catalog for #ty {});
    for WrittenTag { ident, tag, .. } in tags {
        let Some(variant) = item.variants.iter().find(|variant| variant.ident == *ident) else {
            continue;
        };
        let message = Message::of(variant, &item.prefix)?;
        let own = context
            .index
            .catalogs
            .iter()
            .filter(|entry| entry.tag == *tag && entry.catalog == catalog);
        match own.max_by_key(|entry| &entry.conflict) {
            Some(CatalogEntry { conflict: Some(conflict), .. }) => {
                return Err(Error::new(ident.span(), conflict));
            }
            Some(entry) => {
                out.extend(message_impls(context, subject, entry, variant, &message));
                out.extend(conversions(context, subject, entry, variant)?);
            }
            None if context.host.has_stale_index() => {}
            None => {
                let message = "the build script did not see this variant, as happens when a macro supplies it; write the catalog out";
                return Err(Error::new(ident.span(), message));
            }
        }
    }
    Ok(out)
}

fn message_impls(
    context: &Context<'_>,
    subject: &Subject<'_>,
    entry: &CatalogEntry,
    variant: &Variant,
    message: &Message,
) -> TokenStream {
    let bindings =
        variant.fields.iter().enumerate().map(|(at, field)| binding(field, at, &variant.ident));
    let bindings: Vec<Ident> = bindings.collect();
    // A payload has its named fields in the order of their names.
    let mut order: Vec<usize> = (0..bindings.len()).collect();
    order.sort_by_key(|&at| variant.fields[at].ident.as_ref().map(name::unraw));
    let catalog = &subject.ty;
    let sorted_bindings = order.iter().map(|&at| &bindings[at]);
    let types: Vec<TokenStream> =
        order.iter().map(|&at| subject.repeat_outside(&variant.fields[at].ty)).collect();
    let parameters: Vec<Ident> = order.iter().map(|at| format_ident!("__P{at}")).collect();
    let variables: Vec<Ident> = order.iter().map(|at| format_ident!("__{at}")).collect();

    let typed = quote!(#(#sorted_bindings: &'__a #types,)*);
    let fields = quote!(#(<#parameters as __rt::union::BorrowPayload<#types, #catalog>>::field(#variables),)*);
    let used = quote!(let _ = (#(#bindings,)*););
    let payload = list(&parameters);
    let pattern = list(&variables);
    let marker = context.item(&entry.tag.catalog_marker());
    let formatter = local("__formatter");
    let text = text(message, &bindings, &formatter);
    let message_of = format_ident!("__message_of_{}", entry.tag.name);
    let cause_of = format_ident!("__cause_of_{}", entry.tag.name);
    let cause = cause(message, variant, &bindings);
    let cause_function = cause.as_ref().map(
        |cause| quote!(fn #cause_of<'__a>(#typed) -> __rt::union::Cause<'__a> { #used #cause }),
    );
    let source = cause.map(|_| {
        quote! {
            fn source<'a>(#pattern: <#payload as __rt::union::List>::Refs<'a>) -> __rt::union::Cause<'a> {
                <#catalog>::#cause_of(#fields)
            }
        }
    });
    // The functions are the enum's own, so that `Self` in a message means what it does to thiserror.
    quote! {
        impl #catalog {
            fn #message_of<'__a>(#typed #formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #used #text }
            #cause_function
        }

        impl #marker {
            pub const IS_IN_CATALOG: ::core::primitive::bool = true;
        }

        impl<#(#parameters: __rt::union::BorrowPayload<#types, #catalog>),*> __rt::union::InCatalog<#payload> for #marker {
            fn fmt(
                #pattern: <#payload as __rt::union::List>::Refs<'_>,
                __formatter: &mut ::core::fmt::Formatter<'_>,
            ) -> ::core::fmt::Result {
                <#catalog>::#message_of(#fields __formatter)
            }
            #source
        }
    }
}

/// A `List` of these types or patterns.
fn list(items: &[Ident]) -> TokenStream {
    items.iter().rfold(quote!(()), |rest, item| quote!((#item, #rest)))
}

fn text(message: &Message, bindings: &[Ident], formatter: &Ident) -> TokenStream {
    let Format { literal, text, shown, arguments } = match message {
        Message::Transparent => return quote!(::core::fmt::Display::fmt(#(#bindings)*, #formatter)),
        Message::Function(path) => {
            let path = operand(&path[..path.len() - usize::from(is_punct(path.last(), ','))]);
            return quote!(#path(#(#bindings,)* #formatter));
        }
        Message::Format(format) => format,
    };
    let mut text = Literal::string(text);
    text.set_span(literal.span());
    let arguments = &arguments[..arguments.len() - usize::from(is_punct(arguments.last(), ','))];
    let shown = shown.iter().enumerate().map(|(number, (field, options))| {
        let name = format_ident!("__shown{number}");
        let field = &bindings[*field];
        match options.chars().last() {
            None => quote!(#name = __rt::union::Probe(#field).path_or_text().display()),
            // The address is that in the field, and not that of the field.
            Some('p') => quote!(#name = *#field),
            Some(_) => quote!(#name = #field),
        }
    });
    quote! {
        use __rt::union::ProbeFallback as _;
        ::core::write!(#formatter, #text #(#arguments)* #(, #shown)*)
    }
}

fn cause(message: &Message, variant: &Variant, bindings: &[Ident]) -> Option<TokenStream> {
    let cause = if let Message::Transparent = message {
        quote!(::core::error::Error::source(#(#bindings)*.__as_cause()))
    } else {
        let at = source_field(variant)?;
        let field = &bindings[at];
        let present = inside_option(&variant.fields[at].ty).map(|_| quote!(.as_ref()?));
        quote!(::core::option::Option::Some(#field #present.__as_cause()))
    };
    Some(quote!(use __rt::union::AsCause as _; #cause))
}

/// If the variant has `#[from]`, `From` for each union with its tag.
fn conversions(
    context: &Context<'_>,
    subject: &Subject<'_>,
    entry: &CatalogEntry,
    variant: &Variant,
) -> Result<TokenStream> {
    let Some(field) = variant.fields.iter().find(|field| has_from(field)) else {
        return Ok(TokenStream::new());
    };
    if variant.fields.len() > 1 {
        let message =
            "in a catalog, `#[from]` goes on a variant's only field; write `#[source]` here";
        return Err(Error::new(variant.ident.span(), message));
    }
    let payload = subject.repeat_outside(&field.ty);
    let source = inside_option(&payload).unwrap_or(payload.clone());
    let mut placeholders = Placeholders::default();
    let words = [&source, &payload].map(|ty| placeholders.add(ty.clone()));
    let mut text = String::new();
    let is_only_one = |shape: &&UnionShape| {
        let mut others = shape.tags().iter().filter(|tag| **tag != entry.tag);
        shape.tags().contains(&entry.tag)
            && (entry.from.is_none()
                || others.all(|tag| context.index.from_type(shape, tag) != entry.from.as_deref()))
    };
    for shape in context.index.unions.iter().filter(is_only_one) {
        conversion(
            &context.item(&shape.type_name()).to_string(),
            shape,
            &entry.tag,
            [&words[0], &words[1]],
            &mut text,
        );
    }
    let mut impls = placeholders.fill(&text);
    if entry.is_exported && entry.is_public {
        let marker = context.item(&entry.tag.catalog_marker());
        impls.extend(quote! {
            impl<__Local> __rt::union::HasFrom<__Local> for #marker {
                type Source = #source;
                type Payload = #payload;
            }
        });
    }
    Ok(impls)
}
