//! Reads the steps of `#[record(nested)]` off a field's type.

use super::record_parts::Parts;
use super::subject::Subject;
use crate::grammar::derive::Member;
use crate::grammar::error::{Error, Result};
use crate::grammar::split;
use crate::grammar::spread::{arguments_of, path_of};
use crate::grammar::tokens::{self, is_punct, mentions, stream, unwrapped};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// The ends of the names of collections, as in `Vec`, `SmallVec` and `FxHashSet`.
const COLLECTIONS: [&str; 8] =
    ["Vec", "Vector", "VecDeque", "LinkedList", "BinaryHeap", "BTreeSet", "HashSet", "IndexSet"];
/// The ends of the names of maps.
const MAPS: [&str; 4] = ["BTreeMap", "HashMap", "IndexMap", "OrdMap"];

enum Step {
    Array,
    Box,
    Collection,
    Map,
    Option,
}

/// The steps down to the record in a field. `when_absent` is the rule for a field that is an `Option`.
pub fn steps(
    subject: &Subject<'_>,
    member: &Member,
    when_absent: Option<&TokenStream>,
    parts: &mut Parts,
) -> Result<TokenStream> {
    if mentions(&member.ty, &[subject.item.ident(), &Ident::new("Self", Span::call_site())]) {
        let message = "`nested` cannot follow a type into itself, because rustc would never finish proving the \
                       conversion; write this field in `reshape!`, with a recursive function";
        return Err(Error::new_spanned(&member.ty, message));
    }
    let mut ty = Vec::from_iter(member.ty.clone());
    let mut containers = Vec::new();
    while let Some((step, inner)) = container(&ty) {
        containers.push((
            step,
            std::mem::replace(&mut ty, inner.clone()),
            subject.repeat(&stream(&inner)),
        ));
    }
    // A patch gets `nested` from its base, and may hold any type there until it is merged.
    let record = subject.repeat(&stream(&ty));
    if member.options.optional.is_none() && !subject.has_type_parameter(&record) {
        parts.checks.extend(quote!(__rt::holds_record::<#record>();));
    }

    let mut steps = quote!(__rt::AtRecord);
    for (depth, (step, outer, inner)) in containers.into_iter().enumerate().rev() {
        let when_absent = when_absent.filter(|_| depth == 0);
        steps = match step {
            Step::Array => quote!(__rt::InArray<#steps>),
            Step::Collection => quote!(__rt::InCollection<#steps, #inner>),
            Step::Map => quote!(__rt::InMap<#steps, #inner>),
            Step::Option => quote!(__rt::InOption<#steps, #when_absent>),
            Step::Box => {
                let boxes = format_ident!("__Boxes{depth}_{}", member.name);
                parts.beside.extend(boxes_impl(&boxes, &outer));
                quote!(__rt::InBox<#boxes, #steps>)
            }
        };
    }
    Ok(steps)
}

/// Defines a type that makes and opens a `Box`, by the user's own path to it.
fn boxes_impl(name: &Ident, ty: &[TokenTree]) -> TokenStream {
    let path = without_parentheses(ty).into_iter().take_while(|token| !is_punct(Some(token), '<'));
    let boxed: TokenStream = path.collect();
    quote! {
        pub struct #name;

        impl<__T> __rt::BoxAccess<#boxed<__T>> for #name {
            type Inside = __T;

            #[inline]
            fn wrap(__inside: __T) -> #boxed<__T> { <#boxed<__T>>::new(__inside) }
            #[inline]
            fn unwrap(__boxed: #boxed<__T>) -> __T { *__boxed }
        }
    }
}

/// The step into a container, and the type inside it.
fn container(ty: &[TokenTree]) -> Option<(Step, Vec<TokenTree>)> {
    let ty = without_parentheses(ty);
    if let Some((element, has_length)) = in_brackets(&ty) {
        return has_length.then_some((Step::Array, element));
    }
    let path = path_of(&ty)?;
    let mut arguments = arguments_of(&ty);
    // Lifetimes and lengths say nothing of what is inside.
    arguments.retain(|argument| match unwrapped(argument).first() {
        Some(TokenTree::Literal(_)) => false,
        first => !is_punct(first, '\'') && tokens::group(first, Delimiter::Brace).is_none(),
    });
    let name = path.rsplit("::").next()?;
    let ends_in = |ends: &[&str]| ends.iter().any(|end| name.ends_with(end));
    let bracketed = in_brackets(arguments.first()?);
    let (step, inner) = match (name, &arguments[..], &bracketed) {
        ("Box" | "Rc" | "Arc", [_], Some((element, false)))
        | ("SmallVec" | "TinyVec", [_], Some((element, true))) => (Step::Collection, element),
        (_, [_, value, ..], _) if ends_in(&MAPS) => (Step::Map, value),
        (_, [item, ..], _) if ends_in(&COLLECTIONS) => (Step::Collection, item),
        ("Option", [inner], _) => (Step::Option, inner),
        ("Box", [inner], _) => (Step::Box, inner),
        _ => return None,
    };
    Some((step, inner.clone()))
}

/// The element of an array or a slice, and whether it has a length.
fn in_brackets(ty: &[TokenTree]) -> Option<(Vec<TokenTree>, bool)> {
    let inside = tokens::contents(tokens::group(unwrapped(ty).first(), Delimiter::Bracket)?);
    let element = inside.split(|token| is_punct(Some(token), ';')).next()?;
    Some((element.to_vec(), element.len() < inside.len()))
}

/// A type without the parentheses or the fragment around it. Those of a tuple stay.
fn without_parentheses(ty: &[TokenTree]) -> Vec<TokenTree> {
    let mut ty = ty.to_vec();
    while let [TokenTree::Group(group)] = &ty[..] {
        let inside = tokens::contents(group);
        if group.delimiter() == Delimiter::Bracket || split::type_end(&inside) < inside.len() {
            break;
        }
        ty = inside;
    }
    ty
}
