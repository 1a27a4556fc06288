//! `unpack!`.

use crate::grammar::error::Error;
use crate::grammar::tokens::{self, any_within, has_word, is_word, stream};
use crate::grammar::unpack::{Binding, Unpack};
use crate::grammar::{grouping, place};
use crate::support::context::Context;
use crate::support::output::local;
use crate::support::{editor, stand_in};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

pub fn unpack(context: &Context<'_>, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let unpack = match Unpack::parse(&tokens) {
        Ok(unpack) => unpack,
        Err(error) => return error.into_compile_error(),
    };
    let value = grouping::expression(unpack.value);
    let statements = match unpack.bindings() {
        Ok(bindings) if place::is_path(&value) => from_path(&bindings, &value),
        Ok(bindings) => from_expression(&bindings, &value),
        Err(error) => well_formed_part(context, &unpack, error),
    };
    let members = unpack.fields().flatten().map(|binding| binding.member);
    let completion = editor::completing_members(context, &value, members);
    quote!(#completion #statements)
}

/// A `let` for each field, which leaves the others in place.
fn one_by_one(bindings: &[Binding<'_>], place: &TokenStream) -> TokenStream {
    let bind =
        |Binding { member, pattern }: &Binding<'_>| quote!(let #(#pattern)* = #place.#member;);
    bindings.iter().map(bind).collect()
}

fn from_path(bindings: &[Binding<'_>], path: &[TokenTree]) -> TokenStream {
    let words = tokens::words(path.to_vec());
    let words: Vec<&Ident> = words.iter().collect();
    let may_shadow = |binding: &Binding<'_>| tokens::mentions(stream(binding.pattern), &words);
    if !bindings.iter().rev().skip(1).any(may_shadow) {
        return one_by_one(bindings, &quote!((#(#path)*)));
    }
    // As in `let { job, id } = job`. In a macro, a variable stays the one that its definition saw.
    let statements = one_by_one(bindings, &quote!((__unpacked!())));
    quote!(macro_rules! __unpacked { () => { #(#path)* }; } #statements)
}

/// Evaluates the expression once.
fn from_expression(bindings: &[Binding<'_>], expression: &[TokenTree]) -> TokenStream {
    let variable = local("__value");
    let (head, members) = place::split_members(expression);
    let borrows = bindings.iter().any(|binding| has_word(binding.pattern, "ref"));
    let borrows_mutably = bindings.iter().any(|binding| has_ref_mut(binding.pattern));
    // To bind a place by value would copy it, and `ref mut` would change the copy. A macro may give a place too.
    let is_place = place::is_place(head) || (borrows_mutably && place::is_macro_call(head));
    let bound = match (is_place, borrows_mutably) {
        (true, true) => quote!(&mut (#(#head)*)),
        (true, false) => quote!(&(#(#head)*)),
        (false, _) => quote!((#(#head)*)),
    };
    let owner = quote!(#variable #(#members)*);
    if borrows {
        // A `ref` keeps a temporary alive to the end of the block, as it does in any `let`.
        let statements = one_by_one(bindings, &owner);
        return quote!(let mut #variable = #bound; #statements);
    }
    let patterns = bindings.iter().map(|binding| stream(binding.pattern));
    let fields = bindings.iter().map(|Binding { member, .. }| quote!(#owner.#member));
    quote!(let (#(#patterns,)*) = match #bound { #variable => (#(#fields,)*) };)
}

fn has_ref_mut(pattern: &[TokenTree]) -> bool {
    any_within(pattern, &mut |all, at| {
        is_word(all.get(at), "ref") && is_word(all.get(at + 1), "mut")
    })
}

/// The error, in a pattern that still binds each field that is well formed.
fn well_formed_part(context: &Context<'_>, unpack: &Unpack<'_>, error: Error) -> TokenStream {
    let mistake = stand_in::struct_path(context, error);
    let fields =
        unpack.fields().flatten().map(|Binding { member, pattern }| quote!(#member: #(#pattern)*));
    quote!(let #mistake { #(#fields,)* .. } = #mistake {};)
}
