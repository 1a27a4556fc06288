//! What only an editor is given. `docs/architecture.md` says how an editor differs from rustc.

use super::context::{Context, Home};
use super::output::{lex, local, operand};
use crate::grammar::classify::cannot_be_pattern;
use crate::grammar::tokens::{any_within, contents, group, is_punct, is_word, starts_with_pair};
use crate::grammar::value::Value;
use crate::model::shape::Shape;
use crate::registry;
use crate::registry::names::{COMPLETION_MODULE, FIELD_MODULE};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// The macro that an editor's registry exports, and that passes each call on with the index's hash.
pub const RELAY_MACRO: &str = "__structx_relay";

/// What an editor puts into the word at the cursor when it asks for completions.
const CURSORS: [&str; 2] = ["raCompletionMarker", "intellijRulezz"];

/// Sends a call through the registry, so that the editor expands it anew when the index changes.
pub fn relay(home: Home<'_>, name: &str, input: TokenStream) -> TokenStream {
    let root = home.root();
    let relay = Ident::new(RELAY_MACRO, Span::call_site());
    let name = Ident::new(name, Span::call_site());
    quote!(#root::#relay! { #name #input })
}

/// As [`relay`], for an expression in a crate with no registry. It shows the error until there is
/// one, whose macro then hides that of the glob. A plain error would stay until the call changed.
pub fn relay_or_error(home: Home<'_>, name: &str, input: TokenStream, error: &str) -> TokenStream {
    let root = home.root();
    let relay = Ident::new(RELAY_MACRO, Span::call_site());
    let name = Ident::new(name, Span::call_site());
    quote!({
        mod __registry {
            mod missing {
                macro_rules! refuse { ($($call:tt)*) => { ::core::compile_error!(#error) }; }
                pub(crate) use refuse as #relay;
            }
            pub(crate) use self::missing::*;
            pub(crate) use #root::#relay;
        }
        __registry::#relay! { #name #input }
    })
}

/// Whether a call's input looks like that of an expression: it holds more than names.
pub fn looks_like_expression(input: TokenStream) -> bool {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    cannot_be_pattern(&tokens)
        || any_within(&tokens, &mut |all, at| matches!(all[at], TokenTree::Literal(_)))
}

/// The name as it is typed, if the cursor is in it.
fn at_cursor(name: &str) -> Option<String> {
    CURSORS.iter().find(|cursor| name.contains(**cursor)).map(|cursor| name.replace(cursor, ""))
}

/// The name of the field that is being typed.
fn typed_name<'a>(value: &'a Value<'_>) -> Option<&'a Ident> {
    let field = value.fields.iter().find(|written| at_cursor(&written.field.name).is_some())?;
    Some(&field.field.ident)
}

/// A block in which an editor completes `name` among the fields of `receiver`.
///
/// An editor expands a call twice, as it is and with a mark at the cursor, and needs both alike up
/// to that mark. Only the marked one accesses a field, so a name that is none shows no error.
pub(crate) fn member_of(
    context: &Context<'_>,
    receiver: TokenStream,
    name: Option<&Ident>,
) -> TokenStream {
    let rt = context.rt();
    match name.filter(|name| at_cursor(&name.to_string()).is_some()) {
        Some(name) => quote!({ #receiver.#name; }),
        None => quote!({
            #receiver.__where_the_name_of_a_field_goes_while_it_is_being_typed();
            use #rt::Typing as _;
        }),
    }
}

/// Lets an editor complete a written name from the fields of the expression's own type.
pub(crate) fn completing(
    context: &Context<'_>,
    value: &Value<'_>,
    expression: TokenStream,
) -> TokenStream {
    if !context.host.edits_names() {
        return expression;
    }
    let rt = context.rt();
    let record = local("__record");
    let member = member_of(context, quote!(#record), typed_name(value));
    quote!(#rt::Target::completing(#rt::Target::NEW, |#record| #member, #expression))
}

/// A statement in which an editor completes one of these names among the fields of a value.
pub(crate) fn completing_members<'a>(
    context: &Context<'_>,
    value: &[TokenTree],
    mut names: impl Iterator<Item = &'a TokenTree>,
) -> TokenStream {
    if !context.host.edits_names() {
        return TokenStream::new();
    }
    let typed = names.find_map(|name| match name {
        TokenTree::Ident(name) if at_cursor(&name.to_string()).is_some() => Some(name),
        _ => None,
    });
    let member = member_of(context, quote!((#(#value)*)), typed);
    quote!(#member;)
}

/// Lets an editor complete the tag of an arm of this `matchx!` from the type of its union.
pub(crate) fn completing_tags(
    context: &Context<'_>,
    input: &[TokenTree],
    expression: TokenStream,
) -> TokenStream {
    let (true, [union @ .., TokenTree::Group(arms)]) =
        (context.host.edits_names() && input.len() > 1, input)
    else {
        return expression;
    };
    let arms = contents(arms);
    let is_in_pattern = |at: usize| {
        let ends_arm = |token: &TokenTree| {
            is_punct(Some(token), ',') || group(Some(token), Delimiter::Brace).is_some()
        };
        let start = arms[..at].iter().rposition(ends_arm).unwrap_or(0);
        !(start..at)
            .any(|at| starts_with_pair(&arms[at..], '=', '>') || is_word(arms.get(at), "if"))
    };
    let typed = arms.iter().enumerate().find_map(|(at, token)| match token {
        TokenTree::Ident(word) if at_cursor(&word.to_string()).is_some() && is_in_pattern(at) => {
            Some(word)
        }
        _ => None,
    });
    let rt = context.rt();
    let union = operand(union);
    let tags = local("__tags");
    let member = member_of(context, quote!(#tags), typed);
    quote!(({ let #tags = #rt::tags_of(&(#union)); #member; #expression }))
}

/// The shape as it is typed, without the cursor's mark.
pub(crate) fn typed_shape(value: &Value<'_>) -> Shape {
    let fields = typed_fields(value);
    Shape::of(fields.iter().map(|(name, is_optional)| (name.as_str(), *is_optional)))
}

fn typed_fields(value: &Value<'_>) -> Vec<(String, bool)> {
    let fields = value.fields.iter().map(|written| &written.field);
    let fields = fields.map(|field| {
        (at_cursor(&field.name).unwrap_or_else(|| field.name.clone()), field.is_optional)
    });
    fields.filter(|(name, _)| !name.is_empty()).collect()
}

/// A value or a pattern of a shape that the build script has not seen.
pub(crate) fn unsaved_literal(
    context: &Context<'_>,
    value: &Value<'_>,
    fields: TokenStream,
) -> TokenStream {
    let names = known_names(context, value);
    if !value.fields.iter().any(|field| cannot_be_pattern(field.value)) {
        let unsaved = context.unsaved();
        return quote!(#unsaved::<#names> { #fields });
    }
    let record = provisional(context, &typed_shape(value), fields);
    quote!({ let _: #names; #record })
}

/// A value of a struct that is defined on the spot.
///
/// Two calls with one shape then have two types, which the editor must not call a mismatch. So the
/// value is a reference, and the struct has a `Deref` to an unknown type: each coerces to the other.
pub(crate) fn provisional(
    context: &Context<'_>,
    shape: &Shape,
    fields: TokenStream,
) -> TokenStream {
    let rt = context.rt();
    let unsaved = context.unsaved();
    let items = lex(&registry::provisional(shape));
    let record = Ident::new(&shape.type_name(), Span::call_site());
    let value = local("__value");
    let parameters: Vec<Ident> =
        (0..shape.names().len()).map(|at| format_ident!("T{at}")).collect();
    quote!({
        mod __unsaved {
            pub use #rt as rt;
            #items
            impl<#(#parameters),*> ::core::ops::Deref for #record<#(#parameters),*> {
                type Target = #unsaved;
                fn deref(&self) -> &#unsaved { loop {} }
            }
        }
        let mut #value = __unsaved::#record { #fields };
        let #value = &mut #value;
        #value
    })
}

/// A path whose last word an editor completes from the known shapes that have the other names.
fn known_names(context: &Context<'_>, value: &Value<'_>) -> TokenStream {
    let typed = typed_fields(value);
    let extending = |half_typed: Option<&str>| -> Vec<&Shape> {
        let extends = |shape: &&Shape| {
            let names = shape.names();
            let mut others =
                typed.iter().map(|entry| &*entry.0).filter(|name| Some(*name) != half_typed);
            let is_new = |name: &str| typed.iter().all(|entry| entry.0 != name);
            others.all(|name| names.contains(&name))
                && names
                    .iter()
                    .any(|name| is_new(name) && name.starts_with(half_typed.unwrap_or("")))
        };
        context.index.shapes.iter().filter(extends).collect()
    };
    let half_typed = typed.iter().rev().map(|entry| Some(&*entry.0)).chain([None]);
    let candidates =
        half_typed.map(extending).find(|shapes| !shapes.is_empty()).unwrap_or_default();
    let module = match candidates[..] {
        [only] => {
            let all = context.item(COMPLETION_MODULE);
            let own = Ident::new(&only.type_name(), Span::call_site());
            quote!(#all::#own)
        }
        _ => context.item(FIELD_MODULE),
    };
    match typed_name(value).filter(|_| !candidates.is_empty()) {
        Some(name) => quote!(#module::#name),
        None => quote!(#module::__no_name_is_being_typed),
    }
}
