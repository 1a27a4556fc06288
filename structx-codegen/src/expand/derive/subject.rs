//! The type that a derive is on.

use crate::grammar::record_options::TypeOptions;
use crate::grammar::tokens::{self, generated_at};
use crate::model::name;
use crate::registry::tree;
use crate::support::context::Context;
use crate::support::item::TypeItem;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub struct Subject<'a> {
    pub item: &'a TypeItem,
    /// The type with its arguments.
    pub ty: TokenStream,
}

impl<'a> Subject<'a> {
    pub fn new(item: &'a TypeItem) -> Self {
        let ident = as_generated(item.ident());
        let (_, arguments, _) = item.generics().split_for_impl();
        Self { item, ty: quote!(#ident #arguments) }
    }

    /// `impl<…> Trait for Type<…> where …`, with these further predicates. `trait_for` is `Trait for`, or nothing.
    pub fn impl_header(&self, trait_for: &TokenStream, predicates: &TokenStream) -> TokenStream {
        let (generics, ..) = self.item.generics().split_for_impl();
        let ty = &self.ty;
        let own = self.item.predicates();
        quote!(impl #generics #trait_for #ty where #own #predicates)
    }

    /// One of the user's types, for generated code. A deprecated type would warn where it names itself.
    pub fn repeat(&self, ty: &TokenStream) -> TokenStream {
        if !self.item.prefix.has("deprecated") {
            return ty.clone();
        }
        tokens::replace_words(ty.clone(), &|word| {
            (word == self.item.ident()).then(|| as_generated(word))
        })
    }

    /// The same for a place where `Self` means another type. It holds only if the type is not generic.
    pub fn repeat_outside(&self, ty: &TokenStream) -> TokenStream {
        let own_name = |word: &Ident| (word == "Self").then(|| self.item.ident().clone());
        self.repeat(&tokens::replace_words(ty.clone(), &own_name))
    }

    /// Whether the type has no generic parameter in it. A bound on such a type is checked once, at
    /// the impl. A bound on any other is assumed instead, and hides the type's own impl.
    pub fn is_fixed(&self, ty: &TokenStream) -> bool {
        !tokens::mentions(ty, &self.item.all_parameters())
    }

    pub fn has_type_parameter(&self, ty: &TokenStream) -> bool {
        tokens::mentions(ty, &self.item.type_parameters())
    }

    /// The items, in a block in which `__rt` leads to the runtime module.
    pub fn finish(
        &self,
        context: &Context<'_>,
        options: &TypeOptions,
        items: &TokenStream,
    ) -> TokenStream {
        let import = match &options.crate_path {
            Some(facade) => quote!(use #facade::__structx as __rt;),
            None => runtime_import(context),
        };
        let lint_levels = self.item.lint_levels();
        quote! {
            #lint_levels
            const _: () = {
                #import
                #items
            };
        }
    }
}

/// The tree of these types.
pub fn type_tree(leaves: &[TokenStream]) -> TokenStream {
    let mut row = |row: tree::Row| {
        let leaves = &leaves[row.leaves];
        quote!((#(#leaves,)*))
    };
    tree::fold(leaves.len(), &mut row, &|left, right| quote!(__rt::Fork<#left, #right>))
}

/// The tree of these values.
pub fn value_tree(leaves: &[TokenStream]) -> TokenStream {
    let mut row = |row: tree::Row| {
        let leaves = &leaves[row.leaves];
        quote!((#(#leaves,)*))
    };
    tree::fold(leaves.len(), &mut row, &|left, right| quote!(__rt::Fork(#left, #right)))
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
