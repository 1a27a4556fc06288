//! `registry!`.
//!
//! To adopt a crate's types, the registry must learn which it has. Each library's registry exports
//! a macro that passes the names of its items to another macro. So the expansion calls that of
//! the first crate named, which calls back here with the list, and so on until none is left.

use super::adoption;
use crate::grammar::attribute_names::Without;
use crate::grammar::error::Result;
use crate::grammar::split;
use crate::grammar::spread::path_of;
use crate::grammar::tokens::{self, error, generated_at, is_punct, is_word, stream};
use crate::model::index::{HASH_VARIABLE, Index, STAMP_MACRO};
use crate::model::name;
use crate::registry::{self, Features, MODULE};
use crate::support::editor::RELAY_MACRO;
use crate::support::host::Host;
use crate::support::output::lex;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

/// The macro by which a binary in an editor sees that the library of its name is another crate.
const LINKED_MACRO: &str = "__structx_linked";

/// The crate that calls `registry!`.
#[derive(Clone, Copy)]
pub struct Caller<'a> {
    pub host: Host,
    /// Whether it is the package's library, or its unit tests. An editor knows only that it has the
    /// library's name.
    pub is_library: bool,
    /// The path of the file that an editor watches.
    pub stamp_file: &'a str,
}

/// Expands `registry!`. The input is `[$crate] [features] [crates to ask]`, and then
/// `[crate] "its items"` for each crate that has answered. In an editor the features come to
/// include the index's hash.
pub fn registry(index: &Index, caller: Caller<'_>, input: TokenStream) -> TokenStream {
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
    let facade_path = facade.stream();
    let features = tokens::contents(features);
    let pending = tokens::contents(pending);
    let stamp = features.iter().find(|token| matches!(token, TokenTree::Literal(_)));
    if caller.host.has_stale_index() && stamp.is_none() {
        return through_stamp(index, caller, &facade_path, &features, &pending);
    }
    let mut without = Without::default();
    let (crates, mistake) =
        match parse_crates(&pending, index, caller, answers.is_empty(), &mut without) {
            Ok(crates) => (crates, None),
            Err(error) => (Vec::new(), Some(error.into_compile_error())),
        };
    if index.set_up.shared_library().is_some() && !caller.is_library {
        // The library's registry serves this crate too.
        return mistake.unwrap_or_default();
    }
    let items = match &crates[..] {
        [] => {
            let has = |feature| features.iter().any(|token| is_word(Some(token), feature));
            let features =
                Features { serde: has("serde"), frunk: has("frunk"), schemars: has("schemars") };
            items(index, caller, features, &without, answers)
        }
        [next, later @ ..] => {
            // If the crate has no registry, rustc says so at the user's token. The glob then fails
            // too, which keeps it from reporting every record in this crate as unresolved.
            let span =
                next.clone().into_iter().last().map_or(Span::call_site(), |name| name.span());
            let theirs = Ident::new(MODULE, generated_at(span));
            let accepted = without.has("serde").then(|| quote!(without(serde)));
            quote! {
                const _: () = { use #next::#theirs::*; };
                #next::#theirs! {
                    [#facade_path::__private::registry]
                    #facade [#(#features)*] [#(#later,)* #accepted] #(#answers)* [#next]
                }
            }
        }
    };
    if !answers.is_empty() {
        return items;
    }
    let module = Ident::new(MODULE, Span::call_site());
    let visibility = is_exported(index, caller).then(|| quote!(pub));
    // Lets a crate that depends only on this one use the derives.
    let runtime =
        visibility.as_ref().map(|_| quote!(#[doc(hidden)] pub use #facade_path::__structx;));
    let relay = stamp.map(|stamp| editor_items(index, caller, &facade_path, stamp));
    let mut contents = quote! {
        #[doc(hidden)]
        pub use #facade_path::__private as rt;
        // Tells compiler caches that the expansion depends on the index.
        const _: &str = ::core::env!(#HASH_VARIABLE);
        #items
    };
    // A misspelt field is deprecated, and the registry's own impls name it.
    let allow = (!index.slips.is_empty()).then(|| quote!(#[allow(deprecated)]));
    let mut private = TokenStream::new();
    if caller.host == Host::Rustdoc {
        let name = Ident::new(registry::rustdoc::MODULE, Span::call_site());
        (private, contents) =
            (quote!(#allow mod #name { #contents }), quote!(pub use super::#name::*;));
    }
    quote! {
        #mistake
        #runtime
        #relay
        #private
        #[doc(hidden)]
        #allow
        #visibility mod #module { #contents }
    }
}

/// Calls this macro again from the file that the editor watches.
fn through_stamp(
    index: &Index,
    caller: Caller<'_>,
    facade: &TokenStream,
    features: &[TokenTree],
    crates: &[TokenTree],
) -> TokenStream {
    let stamped = Ident::new(STAMP_MACRO, Span::call_site());
    let file = caller.stamp_file;
    let call = quote! {
        macro_rules! #stamped {
            ($stamp:tt) => { #facade::__private::registry! { [#facade] [#(#features)* $stamp] [#(#crates)*] } };
        }
        ::core::include!(#file);
    };
    let Some(library) =
        index.set_up.shared_library().filter(|library| library.has_namesake && caller.is_library)
    else {
        return call;
    };
    // An editor does not tell the library from a binary of its name. But only in the binary does
    // the import below lead anywhere, and hide the macro of the glob.
    let library = name::ident(&library.name, Span::call_site());
    let linked = Ident::new(LINKED_MACRO, Span::call_site());
    quote! {
        mod __structx_namesake {
            pub use #facade::__private::in_library::*;
            pub use ::#library::#linked as unless_linked;
        }
        __structx_namesake::unless_linked! { #call }
    }
}

/// What stands beside the registry in an editor.
fn editor_items(
    index: &Index,
    caller: Caller<'_>,
    facade: &TokenStream,
    stamp: &TokenTree,
) -> TokenStream {
    let relay = Ident::new(RELAY_MACRO, Span::call_site());
    let namesake =
        index.set_up.shared_library().filter(|library| library.has_namesake && caller.is_library);
    let namesake = namesake.map(|library| {
        let library = name::ident(&library.name, Span::call_site());
        let linked = Ident::new(LINKED_MACRO, Span::call_site());
        quote! {
            extern crate self as #library;
            #[doc(hidden)]
            #[macro_export]
            macro_rules! #linked { ($($registry:tt)*) => {}; }
        }
    });
    quote! {
        #namesake
        #[doc(hidden)]
        #[macro_export]
        macro_rules! #relay {
            ($($call:tt)*) => { #facade::__private::relayed! { #stamp $($call)* } };
        }
    }
}

fn is_exported(index: &Index, caller: Caller<'_>) -> bool {
    caller.is_library && !index.set_up.library.as_ref().is_some_and(|library| library.is_proc_macro)
}

fn parse_crates(
    list: &[TokenTree],
    index: &Index,
    caller: Caller<'_>,
    is_users_call: bool,
    without: &mut Without,
) -> Result<Vec<TokenStream>> {
    let library = index.set_up.shared_library().map(|library| &library.name);
    if !list.is_empty() && library.is_some() && !caller.is_library {
        return Err(error(
            list,
            "this package's library holds the registry for every target; name these \
             crates in its `registry!` instead",
        ));
    }
    let parse = |item: &[TokenTree]| match path_of(item) {
        Some(path) if path == "crate" || path == "self" || Some(&path) == library => {
            Err(error(item, "a registry cannot adopt itself; name only other crates"))
        }
        Some(path) if !path.contains(':') => Ok(quote!(::#(#item)*)),
        Some(_) if !is_punct(item.last(), '>') => Ok(stream(item)),
        _ => Err(error(item, "expected the names of crates, as in `registry!(geo, other)`")),
    };
    let mut crates = Vec::new();
    for item in split::items(list, split::type_end) {
        if !without.take(item)? {
            crates.push(parse(item)?);
        } else if without.names.iter().any(|name| name != "serde") {
            return Err(error(
                item,
                "an adopted type can only differ in its keys; write `without(serde)`",
            ));
        }
    }
    if crates.is_empty() && is_users_call {
        without.refuse("no crate is adopted")?;
    }
    Ok(crates)
}

fn items(
    index: &Index,
    caller: Caller<'_>,
    features: Features,
    without: &Without,
    answers: &[TokenTree],
) -> TokenStream {
    let module = Ident::new(MODULE, Span::call_site());
    let lists: Vec<(TokenStream, String)> = (answers.chunks(2))
        .filter_map(|answer| match answer {
            [TokenTree::Group(path), list] => Some((path.stream(), list.to_string())),
            _ => None,
        })
        .collect();
    let (adopted, mut output) = adoption::adopt(index, features, without, &lists);
    let mut names: Vec<String> =
        adopted.iter().map(|(name, detail)| format!("{name}={detail}")).collect();
    // As one stream: token by token, each would cross to rustc and back.
    output.extend([lex(&registry::items(
        index,
        features,
        &adopted,
        caller.host == Host::Rustdoc,
        &mut names,
    ))]);
    if caller.host.edits_names() {
        output.extend([lex(&registry::editor_items(index, &adopted))]);
    }
    if is_exported(index, caller) {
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
