//! The type that a derive is on.

use crate::grammar::record_options::TypeOptions;
use crate::grammar::tokens::{self, generated_at};
use crate::model::name;
use crate::support::context::Context;
use crate::support::item::lint_levels;
use crate::support::output::Placeholders;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::DeriveInput;

/// The type that a derive is on, in words for generated text.
pub struct Subject<'a> {
    pub input: &'a DeriveInput,
    pub placeholders: Placeholders,
    /// The parameters of an impl, each with a comma after it.
    pub generics: String,
    /// The type with its arguments.
    pub ty: String,
    /// The predicates of its `where` clause, each with a comma after it.
    pub predicates: String,
}

impl<'a> Subject<'a> {
    pub fn new(input: &'a DeriveInput) -> Self {
        let (parameters, arguments, where_clause) = input.generics.split_for_impl();
        let parameters: Vec<TokenTree> = parameters.to_token_stream().into_iter().collect();
        let parameters = parameters.get(1..parameters.len().saturating_sub(1)).unwrap_or_default();
        let has_comma = parameters.is_empty() || tokens::is_punct(parameters.last(), ',');
        let comma = (!has_comma).then(|| quote!(,));
        let predicates = where_clause.iter().flat_map(|clause| clause.predicates.iter());
        let (ident, mut placeholders) = (as_generated(&input.ident), Placeholders::default());
        Self {
            input,
            generics: placeholders.add(quote!(#(#parameters)* #comma)),
            ty: placeholders.add(quote!(#ident #arguments)),
            predicates: placeholders.add(quote!(#(#predicates,)*)),
            placeholders,
        }
    }

    /// The word for one of the user's types.
    pub fn placeholder(&mut self, ty: &impl ToTokens) -> String {
        let is_deprecated = self.input.attrs.iter().any(|it| it.path().is_ident("deprecated"));
        let ty = ty.to_token_stream();
        let own = |word: &Ident| (*word == self.input.ident).then(|| as_generated(word));
        self.placeholders.add(if is_deprecated { tokens::replace_words(ty, &own) } else { ty })
    }

    /// Whether a type mentions one of these words.
    pub fn mentions(ty: &impl ToTokens, words: &[&Ident]) -> bool {
        let ty: Vec<TokenTree> = ty.to_token_stream().into_iter().collect();
        tokens::any_within(
            &ty,
            &mut |ty, at| matches!(&ty[at], TokenTree::Ident(it) if words.contains(&it)),
        )
    }

    /// Whether the type has no generic parameter in it. A bound on such a type is checked once, at
    /// the impl. A bound on any other is assumed instead, and hides the type's own impl.
    pub fn is_fixed(&self, ty: &impl ToTokens) -> bool {
        let generics = &self.input.generics;
        let lifetimes = generics.lifetimes().map(|it| &it.lifetime.ident);
        let constants = generics.const_params().map(|it| &it.ident);
        let all: Vec<&Ident> = lifetimes.chain(constants).chain(self.type_parameters()).collect();
        !Self::mentions(ty, &all)
    }

    /// The names of the type parameters.
    pub fn type_parameters(&self) -> Vec<&'a Ident> {
        self.input.generics.type_params().map(|parameter| &parameter.ident).collect()
    }

    /// The items, in a block in which [`RT`] leads to the runtime module.
    pub fn finish(&self, context: &Context<'_>, options: &TypeOptions, items: &str) -> TokenStream {
        let facade = options.crate_path.as_ref();
        let import = match facade {
            Some(facade) => quote!(use #facade::__structx as __rt;),
            None => runtime_import(context),
        };
        let (lint_levels, items) = (lint_levels(self.input), self.placeholders.fill(items));
        quote! {
            #lint_levels
            const _: () = {
                #import
                #items
            };
        }
    }
}

/// In a package that has us only through another's re-exports, the context's facade is a list of
/// its dependencies. A library with a registry passes the runtime module on.
fn runtime_import(context: &Context<'_>) -> TokenStream {
    let Some(dependencies) = context.facade.clone() else {
        return quote!(
            use ::structx::__structx as __rt;
        );
    };
    let dependencies = dependencies.into_iter();
    quote! {
        mod __dependencies {
            #(pub use ::#dependencies::*;)*
        }
        use __dependencies::__structx as __rt;
    }
}

/// The name in a span of the derive's own, where rustc does not warn that it is deprecated.
fn as_generated(ident: &Ident) -> Ident {
    name::ident(&name::unraw(ident), generated_at(ident.span()))
}
