//! `#[named_args]`.

use super::parameter_docs;
use crate::grammar::attributes::{self, LINT_LEVELS};
use crate::grammar::classify::has_impl_trait;
use crate::grammar::error::{Error, Result};
use crate::grammar::named_args::{Parameter, Parameters};
use crate::grammar::tokens::{
    self, any_within, enclosed, error, generated_at, is_punct, is_word, stream, unwrapped,
};
use crate::grammar::{grouping, split};
use crate::model::name;
use crate::support::context::Context;
use crate::support::item;
use crate::support::output::{local, operand};
use crate::support::stand_in;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Signature, Token, Visibility};

/// Attributes that leave a function's body alone.
const INERT: [&str; 6] = ["cold", "deprecated", "doc", "inline", "must_use", "track_caller"];

/// A function or a method up to its body, which is not read, so that half-typed code in it expands.
struct Header {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    default: Option<Token![default]>,
    signature: Signature,
}

impl Parse for Header {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Self {
            attributes: input.call(Attribute::parse_outer)?,
            visibility: input.parse()?,
            default: input.parse()?,
            signature: input.parse()?,
        })
    }
}

pub fn named_args(context: &Context<'_>, options: TokenStream, item: TokenStream) -> TokenStream {
    let mut header: Vec<TokenTree> = item.clone().into_iter().collect();
    // A trait's method may end in `;` instead.
    let block = header.pop().filter(|last| matches!(last, TokenTree::Group(_)));
    let Ok(header) = item::parse::<Header>(stream(&header)) else {
        let error = error(&[], "`#[named_args]` goes on a function or a method");
        return [error.into_compile_error(), item].into_iter().collect();
    };
    let Header { attributes, visibility, default, signature } = &header;
    let written = grouping::types(signature.inputs.to_token_stream());
    let tokens: Vec<TokenTree> = quote!(#(#attributes)* #signature #block).into_iter().collect();
    let expanded = if options.is_empty() {
        Parameters::parse(&written).and_then(|parameters| {
            Ok((one_parameter(context, &parameters, block.is_some())?, parameters))
        })
    } else {
        Err(Error::new_spanned(options, "`#[named_args]` takes no options; remove these"))
    };
    let mut docs = TokenStream::new();
    let (list, body) = match expanded {
        Ok((list, parameters)) => {
            docs = parameter_docs::attributes(context, &parameters, &tokens);
            (list, block.as_ref().map(|_| body(context, &parameters, &tokens)))
        }
        // The body would miss its parameters.
        Err(error) => (
            any_argument(&written, error),
            block.as_ref().map(|_| quote!({ ::core::unreachable!() })),
        ),
    };
    let signature = with_parameters(signature, list);
    let body = body.unwrap_or_else(|| quote!(;));
    quote!(#(#attributes)* #docs #visibility #default #signature #body)
}

/// The signature with this list in its parentheses. syn would read the list again to hold it.
fn with_parameters(signature: &Signature, list: TokenStream) -> TokenStream {
    let Signature { constness, asyncness, safety, abi, fn_token, ident, generics, output, .. } =
        signature;
    let list = enclosed(Delimiter::Parenthesis, list, signature.paren_token.span.join());
    let where_clause = &generics.where_clause;
    let tokens = quote!(#constness #asyncness #safety #abi #fn_token #ident #generics #list #output #where_clause);
    stream(&grouping::types(tokens))
}

fn one_parameter(
    context: &Context<'_>,
    parameters: &Parameters<'_>,
    has_body: bool,
) -> Result<TokenStream> {
    for Parameter { attributes, default, .. } in &parameters.named {
        if !has_body || default.is_some() {
            attributes::check_inert(attributes)?;
        }
        if let Some(default) =
            default.as_ref().filter(|default| !has_body && default.value.is_some())
        {
            let message = "a method with no body says only `#[default]`; each body gives the value";
            return Err(error(&default.attribute, message));
        }
    }
    let record = context.record(&parameters.shape())?;
    let receiver = parameters.receiver.map(stream).into_iter();
    // Only a function with a body may have a pattern, and rustdoc prints one as `_`.
    let pattern = if has_body && !context.is_documenting() {
        pattern(&record, parameters)
    } else {
        local("args").into_token_stream()
    };
    let mut by_name: Vec<&Parameter<'_>> = parameters.named.iter().collect();
    by_name.sort_by(|left, right| left.field.name.cmp(&right.field.name));
    let types = by_name.iter().map(|parameter| stream(parameter.ty));
    Ok(quote!(#(#receiver,)* #pattern: #record<#(#types),*>))
}

fn pattern(record: &TokenStream, parameters: &Parameters<'_>) -> TokenStream {
    let field = |Parameter { field, attributes, binding, default, .. }: &Parameter<'_>| {
        let name = &field.ident;
        let given = given(&field.name);
        let attributes = without_docs(attributes);
        if default.is_some() { quote!(#name: #given) } else { quote!(#attributes #(#binding)*) }
    };
    let fields = parameters.named.iter().map(field);
    quote!(#record { #(#fields),* })
}

/// A parameter's docs go into those of the function.
fn without_docs(all: &[TokenTree]) -> TokenStream {
    all.chunks(2)
        .filter(|attribute| !attributes::is_named(attribute, &["doc"]))
        .map(stream)
        .collect()
}

/// The variable that holds what the caller gave for a parameter with a default.
fn given(name: &str) -> Ident {
    local(&format!("__given_{name}"))
}

/// The function's body, after the statements that its parameters need.
fn body(context: &Context<'_>, parameters: &Parameters<'_>, function: &[TokenTree]) -> TokenStream {
    let last = &function[function.len() - 1..];
    let block = unwrapped(last);
    let Some(block) = tokens::group(block.first(), Delimiter::Brace) else { return stream(last) };
    let inside = tokens::contents(block);
    let is_inner_attribute = |attribute: &&[TokenTree]| {
        is_punct(attribute.first(), '#') && is_punct(attribute.get(1), '!')
    };
    let inner_len = inside.chunks_exact(3).take_while(is_inner_attribute).count() * 3;
    let (inner, statements) = inside.split_at(inner_len);
    // Passed on whole where it can be, so that no fragment in it loses its grouping.
    let statements = match inner {
        [] => block.stream(),
        _ => stream(&grouping::expression(statements)),
    };

    let is_unsaved =
        context.host.has_stale_index() && !context.index.shapes.contains(&parameters.shape());
    let mut first = TokenStream::new();
    if let Some(Ok(record)) = context.is_documenting().then(|| context.record(&parameters.shape()))
    {
        let pattern = pattern(&record, parameters);
        let args = local("args");
        first = quote!(let #pattern = #args;);
    }
    let rt = context.rt();
    let unused = unused(parameters, function);
    for parameter in &parameters.named {
        first.extend(binding(&rt, parameter, is_unsaved));
        if parameter.attributes.is_empty() && context.host.checks_variables() {
            first.extend(unused_warning(
                &parameter.field.ident,
                unused.contains(&&*parameter.field.name),
            ));
        }
    }
    let has_defaults = parameters.named.iter().any(|parameter| parameter.default.is_some());
    let statements = if has_defaults {
        // An arm drops its temporaries while they can still borrow the defaults' variables.

        let block = enclosed(Delimiter::Brace, statements, generated_at(block.span()));
        quote!(match () { () => #block })
    } else {
        statements
    };
    enclosed(Delimiter::Brace, quote!(#(#inner)* #first #statements), block.span()).into()
}

/// The `let` that gives a parameter its default or, in an editor that lacks the shape, its type.
fn binding(rt: &TokenStream, parameter: &Parameter<'_>, is_unsaved: bool) -> Option<TokenStream> {
    let Parameter { field, attributes, binding, default, ty } = parameter;
    let value = match default {
        None => is_unsaved.then(|| field.ident.clone()).map(|name| quote!(#name))?,
        Some(default) => {
            let given = given(&field.name);
            let span = generated_at(field.span());
            let value = default.value.as_deref().map(operand);
            let value =
                value.unwrap_or_else(|| quote_spanned!(span=> ::core::default::Default::default()));
            let some = quote!(::core::option::Option::Some);
            if !has_impl_trait(stream(ty)) {
                quote!(match #given { #some(#given) => #given, _ => #value })
            } else {
                // The type cannot be written on the `let`, so a mismatch would blame this `match`.
                let span = generated_at(default.attribute[1].span());
                let ty_of_given = local("__type");
                let fit = Ident::new("fitted", span);
                let is_whole_type = is_word(unwrapped(ty).first(), "impl");
                let value = if is_whole_type {
                    quote!(#rt::ImplDefault(#value, #ty_of_given).#fit())
                } else {
                    value
                };
                quote!(match (#rt::Target::inside(&#given), #given) {
                    (_, #some(#given)) => #given,
                    (#ty_of_given, _) => #ty_of_given.coerce(#value),
                })
            }
        }
    };
    let ty = (!has_impl_trait(stream(ty))).then(|| stream(ty)).into_iter();
    let attributes = without_docs(attributes);
    Some(quote!(#attributes let #(#binding)* #(: #ty)* = #value;))
}

/// Takes rustc's warning about an unused parameter out of its hands.
///
/// Its fix, `name: _` or `_name`, is invalid or renames the field, and `cargo fix` would apply it.
/// So every parameter counts as used, and one that the function never names is declared again in
/// a local macro, where rustc warns and offers no fix.
fn unused_warning(ident: &Ident, is_unused: bool) -> TokenStream {
    let warning = is_unused.then(|| {
        quote! {
            macro_rules! __unused_parameter { () => { let #ident = (); } }
            __unused_parameter!();
        }
    });
    quote!(let _ = &#ident; #warning)
}

/// The parameters that the function names only once. There are none if an attribute may add a use.
fn unused<'a>(parameters: &'a Parameters<'_>, function: &[TokenTree]) -> Vec<&'a str> {
    let is_inert = |attribute: &[TokenTree]| {
        attributes::is_named(attribute, &INERT) || attributes::is_named(attribute, &LINT_LEVELS)
    };
    if !function[..attributes::len(function)].chunks(2).all(is_inert) {
        return Vec::new();
    }
    let mut words = Vec::new();
    let mut literals = String::new();
    any_within(function, &mut |tokens, at| {
        match &tokens[at] {
            TokenTree::Ident(word) => words.push(name::unraw(word)),
            TokenTree::Literal(text) => literals += &format!("{text} "),
            _ => {}
        }
        false
    });
    let is_unused = |name: &&str| {
        words.iter().filter(|word| word == name).nth(1).is_none()
            && !["{", ":", "."].iter().any(|before| literals.contains(&format!("{before}{name}")))
    };
    parameters.named.iter().map(|parameter| &*parameter.field.name).filter(is_unused).collect()
}

/// One parameter that accepts whatever the callers pass.
fn any_argument(list: &[TokenTree], error: Error) -> TokenStream {
    let first = split::items(list, split::type_end).next();
    let is_receiver = |item: &&[TokenTree]| item.iter().any(|token| is_word(Some(token), "self"));
    let receiver = first.filter(is_receiver).map(stream).into_iter();
    let mistake = stand_in::ty(error);
    quote!(#(#receiver,)* _: #mistake)
}
