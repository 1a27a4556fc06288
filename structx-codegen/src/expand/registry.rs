//! `registry!`.
//!
//! To adopt a crate's types, the registry must learn which it has. Each library's registry exports
//! a macro that passes the names of its items to another macro. So the expansion calls that of
//! the first crate named, which calls back here with the list, and so on until none is left.

use super::{generated_at, lex};
use crate::grammar::record_type::path_of;
use crate::grammar::split;
use crate::grammar::tokens::{self, error, is_punct, is_word, stream};
use crate::index::{HASH_VARIABLE, Index};
use crate::name;
use crate::registry::{self, Features, MODULE};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeSet;
use syn::Result;

/// The kind of crate that is being compiled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// The package's library, or its unit tests.
    Library,
    /// A binary, a test, an example, a benchmark or a doctest.
    Other,
}

/// `registry!`. The input is `[$crate] [features] [crates to ask]`, and then
/// `[crate] "its items"` for each crate that has answered.
pub fn registry(index: &Index, target: Target, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let [
        TokenTree::Group(facade),
        TokenTree::Group(features),
        TokenTree::Group(pending),
        answers @ ..,
    ] = &tokens[..]
    else {
        return error(&tokens, "this macro is private; call `structx::registry!()`")
            .into_compile_error();
    };
    let pending = tokens::contents(pending);
    let (crates, mistake) = match parse_crates(&pending, index, target) {
        Ok(crates) => (crates, None),
        Err(error) => (Vec::new(), Some(error.into_compile_error())),
    };
    if index.library.is_some() && target == Target::Other {
        // The library's registry serves this crate too.
        return mistake.unwrap_or_default();
    }
    let (module, facade_path) = (Ident::new(MODULE, Span::call_site()), facade.stream());
    let items = match &crates[..] {
        [] => {
            let features = tokens::contents(features);
            let has = |feature| features.iter().any(|token| is_word(Some(token), feature));
            let features = Features { serde: has("serde"), frunk: has("frunk") };
            items(index, target, features, answers)
        }
        [next, later @ ..] => {
            // If the crate has no registry, rustc says so at the user's token. The glob then fails
            // too, which keeps it from reporting every record in this crate as unresolved.
            let name = next.clone().into_iter().last();
            let theirs = Ident::new(
                MODULE,
                generated_at(name.map_or(Span::call_site(), |name| name.span())),
            );
            quote! {
                const _: () = { use #next::#theirs::*; };
                #next::#theirs! {
                    [#facade_path::__private::registry]
                    #facade #features [#(#later),*] #(#answers)* [#next]
                }
            }
        }
    };
    if !answers.is_empty() {
        return items;
    }
    let visibility = is_exported(index, target).then(|| quote!(pub));
    let own_name = index.library.as_ref().filter(|_| !index.library_names_itself).map(|library| {
        let library = name::ident(library, Span::call_site());
        // While it collects doctests, rustdoc passes the library to itself under this name.
        quote!(#[cfg(not(doctest))] extern crate self as #library;)
    });
    quote! {
        #mistake
        #own_name
        #[doc(hidden)]
        #visibility mod #module {
            pub use #facade_path::__private as rt;
            // Tells compiler caches that the expansion depends on the index.
            const _: &str = ::core::env!(#HASH_VARIABLE);
            #items
        }
    }
}

fn is_exported(index: &Index, target: Target) -> bool {
    target == Target::Library && !index.is_proc_macro
}

fn parse_crates(list: &[TokenTree], index: &Index, target: Target) -> Result<Vec<TokenStream>> {
    if !list.is_empty() && index.library.is_some() && target == Target::Other {
        return Err(error(
            list,
            "this package's library holds the registry for every target; name these \
             crates in its `registry!` instead",
        ));
    }
    let parse = |item: &[TokenTree]| match path_of(item) {
        Some(path)
            if path == "crate" || path == "self" || Some(&path) == index.library.as_ref() =>
        {
            Err(error(item, "a registry cannot adopt itself; name only other crates"))
        }
        Some(path) if !path.contains(':') => Ok(quote!(::#(#item)*)),
        Some(_) if !is_punct(item.last(), '>') => Ok(stream(item)),
        _ => Err(error(item, "expected the names of crates, as in `registry!(geo, other)`")),
    };
    split::items(list, split::type_end).map(parse).collect()
}

fn items(index: &Index, target: Target, features: Features, answers: &[TokenTree]) -> TokenStream {
    let module = Ident::new(MODULE, Span::call_site());
    let lists: Vec<(TokenStream, String)> = (answers.chunks(2))
        .filter_map(|answer| match answer {
            [TokenTree::Group(path), list] => Some((path.stream(), list.to_string())),
            _ => None,
        })
        .collect();
    let mut adopted = BTreeSet::new();
    let mut output = TokenStream::new();
    for (path, list) in &lists {
        let new = list.trim_matches('"').split_whitespace().filter(|name| adopted.insert(*name));
        let new = lex(&new.collect::<Vec<_>>().join(","));
        output.extend(quote!(pub use #path::#module::{#new};));
    }
    let mut names: Vec<String> = adopted.iter().map(|name| name.to_string()).collect();
    // As one stream: token by token, each would cross to rustc and back.
    output.extend([lex(&registry::items(index, features, &adopted, &mut names))]);
    if is_exported(index, target) {
        // Spelled by hand: a literal made from a string would escape some letters.
        let names = lex(&format!("\"{}\"", names.join(" ")));
        output.extend(quote! {
            #[doc(hidden)]
            #[macro_export]
            macro_rules! #module {
                ([$($callback:tt)*] $($input:tt)*) => { $($callback)*! { $($input)* #names } };
            }
        });
    }
    output
}
