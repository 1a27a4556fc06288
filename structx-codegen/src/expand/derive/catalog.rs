//! `#[union(catalog)]`. The module `union::catalog` of `structx-core` describes the expansion.

use super::subject::Subject;
use crate::grammar::definition::{Body, Variant};
use crate::grammar::error::{Error, Result};
use crate::grammar::message::{Format, Message, binding, has_from, source_field};
use crate::grammar::spread::inside_option;
use crate::grammar::tokens::{is_punct, replace_words};
use crate::grammar::union::WrittenTag;
use crate::model::catalog::CatalogEntry;
use crate::model::name;
use crate::model::tag::UnionShape;
use crate::registry::catalog::{conversion, list};
use crate::support::context::{Context, Home};
use crate::support::output::{RT, local, operand};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// The items that give each tag its meaning. `span` is that of the option.
pub fn items(
    context: &Context<'_>,
    subject: &mut Subject<'_>,
    tags: &[WrittenTag],
    span: Span,
) -> Result<String> {
    let definition = subject.input;
    let refusal = match context.home {
        _ if !definition.generics.parameters.is_empty() => Some(
            "a catalog cannot be generic, since a tag has one meaning; give each variant concrete types",
        ),
        Home::Nowhere => Some(
            "a catalog gives its meaning to a registry's unions; add the build script and `registry!()`",
        ),
        // An editor takes a library for the binary of its name.
        Home::Library(_) if !context.is_editor() => {
            Some("this package's unions are its library's, so a catalog must be there too; move it")
        }
        _ => None,
    };
    let (None, Body::Enum(variants)) = (refusal, &definition.body) else {
        return Err(Error::new(span, refusal.unwrap_or_default()));
    };
    let catalog = name::unraw(&definition.ident);
    let mut out = format!("impl {RT}union::Catalog for {} {{}}", subject.ty);
    for WrittenTag { ident, tag, .. } in tags {
        let Some(variant) = variants.iter().find(|variant| variant.ident == *ident) else {
            continue;
        };
        let message = Message::of(variant, &definition.prefix)?;
        let own =
            context.index.catalogs.iter().filter(|it| it.tag == *tag && it.catalog == catalog);
        match own.max_by_key(|entry| &entry.conflict) {
            Some(CatalogEntry { conflict: Some(conflict), .. }) => {
                return Err(Error::new(ident.span(), conflict));
            }
            Some(entry) => {
                out += &message_impls(context, subject, entry, variant, &message);
                out += &conversions(context, subject, entry, variant)?;
            }
            None if context.is_editor() => {}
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
    subject: &mut Subject<'_>,
    entry: &CatalogEntry,
    variant: &Variant,
    message: &Message,
) -> String {
    let bindings: Vec<Ident> =
        variant.fields.iter().enumerate().map(|(at, it)| binding(it, at, &variant.ident)).collect();
    // A payload has its named fields in the order of their names.
    let mut order: Vec<usize> = (0..bindings.len()).collect();
    order.sort_by_key(|&at| variant.fields[at].ident.as_ref().map(name::unraw));
    let (mut generics, mut parameters, mut typed, mut names, mut fields) =
        (String::new(), Vec::new(), String::new(), Vec::new(), String::new());
    for at in order {
        let (ty, catalog) =
            (subject.placeholder(&field_type(subject, &variant.fields[at].ty)), subject.ty.clone());
        generics += &format!("__P{at}: {RT}union::Holds<{ty}, {catalog}>,");
        parameters.push(format!("__P{at}"));
        typed +=
            &format!("{}: &'__a {ty},", subject.placeholders.add(bindings[at].to_token_stream()));
        names.push(format!("__{at}"));
        fields += &format!("<__P{at} as {RT}union::Holds<{ty}, {catalog}>>::field(__{at}),");
    }
    let (formatter, used) =
        (local("__formatter"), subject.placeholders.add(quote!(let _ = (#(#bindings,)*);)));
    let (text, cause) = (text(message, &bindings, &formatter), cause(message, variant, &bindings));
    let [formatter, text] =
        [quote!(#formatter), text].map(|tokens| subject.placeholders.add(tokens));
    let (marker, ty, tag) =
        (context.item(&entry.tag.catalog_marker()), subject.ty.clone(), &entry.tag.name);
    let (payload, pattern, fmt) = (list(&parameters), list(&names), "::core::fmt::");
    let refs = format!("<{payload} as {RT}union::List>::Refs");
    let (mut functions, mut items) = (String::new(), String::new());
    if let Some(cause) = cause.map(|tokens| subject.placeholders.add(tokens)) {
        functions = format!(
            "fn __cause_of_{tag}<'__a>({typed}) -> {RT}union::Cause<'__a> {{ {used} {cause} }}"
        );
        items = format!(
            "fn source<'a>({pattern}: {refs}<'a>) -> {RT}union::Cause<'a> {{ <{ty}>::__cause_of_{tag}({fields}) }}"
        );
    }
    // The functions are the enum's own, so that `Self` in a message means what it does to thiserror.
    format!(
        "impl {ty} {{
            fn __message_of_{tag}<'__a>({typed} {formatter}: &mut {fmt}Formatter<'_>) -> {fmt}Result {{ {used} {text} }}
            {functions}
        }}

        impl {marker} {{
            pub const IS_IN_CATALOG: ::core::primitive::bool = true;
        }}

        impl<{generics}> {RT}union::InCatalog<{payload}> for {marker} {{
            fn fmt({pattern}: {refs}<'_>, __formatter: &mut {fmt}Formatter<'_>) -> {fmt}Result {{
                <{ty}>::__message_of_{tag}({fields} __formatter)
            }}
            {items}
        }}"
    )
}

/// A field's type, for use outside the enum.
fn field_type(subject: &Subject<'_>, ty: &TokenStream) -> TokenStream {
    replace_words(ty.clone(), &|word| (word == "Self").then(|| subject.input.ident.clone()))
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
        let (name, field) = (format_ident!("__shown{number}"), &bindings[*field]);
        match options.chars().last() {
            None => quote!(#name = __rt::union::Probe(#field).path_or_text().display()),
            // The address is that in the field, and not that of the field.
            Some('p') => quote!(#name = *#field),
            Some(_) => quote!(#name = #field),
        }
    });
    quote! {
        use __rt::union::Otherwise as _;
        ::core::write!(#formatter, #text #(#arguments)* #(, #shown)*)
    }
}

fn cause(message: &Message, variant: &Variant, bindings: &[Ident]) -> Option<TokenStream> {
    let cause = if let Message::Transparent = message {
        quote!(::core::error::Error::source(#(#bindings)*.__as_cause()))
    } else {
        let at = source_field(variant)?;
        let (field, present) =
            (&bindings[at], inside_option(&variant.fields[at].ty).map(|_| quote!(.as_ref()?)));
        quote!(::core::option::Option::Some(#field #present.__as_cause()))
    };
    Some(quote!(use __rt::union::AsCause as _; #cause))
}

/// If the variant has `#[from]`, `From` for each union with its tag.
fn conversions(
    context: &Context<'_>,
    subject: &mut Subject<'_>,
    entry: &CatalogEntry,
    variant: &Variant,
) -> Result<String> {
    let Some(field) = variant.fields.iter().find(|field| has_from(field)) else {
        return Ok(String::new());
    };
    if variant.fields.len() > 1 {
        let message =
            "in a catalog, `#[from]` goes on a variant's only field; write `#[source]` here";
        return Err(Error::new(variant.ident.span(), message));
    }
    let payload = field_type(subject, &field.ty);
    let [source, payload] = [inside_option(&payload).unwrap_or(payload.clone()), payload]
        .map(|ty| subject.placeholder(&ty));
    let mut out = String::new();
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
            [&source, &payload],
            &mut out,
        );
    }
    if entry.is_exported && entry.is_public {
        let marker = context.item(&entry.tag.catalog_marker());
        out += &format!(
            "impl<__Local> {RT}union::HasFrom<__Local> for {marker} {{
                type Source = {source};
                type Payload = {payload};
            }}"
        );
    }
    Ok(out)
}
