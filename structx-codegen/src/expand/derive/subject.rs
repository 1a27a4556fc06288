//! The type that a derive is on.

use crate::grammar::definition::Definition;
use crate::grammar::generics::{Generics, Kind};
use crate::grammar::record_options::TypeOptions;
use crate::grammar::tokens::{self, generated_at};
use crate::model::name;
use crate::support::context::Context;
use crate::support::output::Placeholders;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

/// The type that a derive is on, in words for generated text.
pub struct Subject<'a> {
    pub input: &'a Definition,
    pub placeholders: Placeholders,
    /// The parameters of an impl, each with a comma after it.
    pub generics: String,
    /// The type with its arguments.
    pub ty: String,
    /// The predicates of its `where` clause, each with a comma after it.
    pub predicates: String,
}

impl<'a> Subject<'a> {
    pub fn new(input: &'a Definition) -> Self {
        let Generics { parameters, arguments, predicates, .. } = &input.generics;
        let (ident, mut placeholders) = (as_generated(&input.ident), Placeholders::default());
        Self {
            input,
            generics: placeholders.add(parameters.clone()),
            ty: placeholders.add(quote!(#ident #arguments)),
            predicates: placeholders.add(predicates.clone()),
            placeholders,
        }
    }

    /// The word for one of the user's types.
    pub fn placeholder(&mut self, ty: &impl ToTokens) -> String {
        let is_deprecated = self.input.prefix.has("deprecated");
        let ty = ty.to_token_stream();
        let own = |word: &Ident| (*word == self.input.ident).then(|| as_generated(word));
        self.placeholders.add(if is_deprecated { tokens::replace_words(ty, &own) } else { ty })
    }

    /// Whether the type has no generic parameter in it. A bound on such a type is checked once, at
    /// the impl. A bound on any other is assumed instead, and hides the type's own impl.
    pub fn is_fixed(&self, ty: &impl ToTokens) -> bool {
        !tokens::mentions(
            ty,
            &self.input.generics.names(&[Kind::Lifetime, Kind::Type, Kind::Const]),
        )
    }

    /// The names of the type parameters.
    pub fn type_parameters(&self) -> Vec<&'a Ident> {
        self.input.generics.names(&[Kind::Type])
    }

    /// The items, in a block in which [`RT`] leads to the runtime module.
    pub fn finish(&self, context: &Context<'_>, options: &TypeOptions, items: &str) -> TokenStream {
        let facade = options.crate_path.as_ref();
        let import = match facade {
            Some(facade) => quote!(use #facade::__structx as __rt;),
            None => runtime_import(context),
        };
        let (lint_levels, items) = (self.input.lint_levels(), self.placeholders.fill(items));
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
