//! Has rustc confirm the attributes that a derived type depends on. The module `record::digests` of
//! `structx-core` says how.

use super::derived::Taken;
use crate::grammar::tokens::stream;
use crate::meaning::digests::{self, SERDE_FORM};
use crate::meaning::serde::is_serde;
use crate::meaning::tools;
use crate::model::base::Base;
use crate::support::context::Context;
use crate::support::lint::denied;
use crate::support::output::lex;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// The items and the probes that check the spread with this `number`.
pub fn of(context: &Context<'_>, taken: &Taken<'_>, number: usize) -> (TokenStream, TokenStream) {
    let Taken { spread, base, .. } = taken;
    let rt = context.rt();
    let ty = stream(spread.ty);
    let all_topics = topics(taken);
    let mut modules = TokenStream::new();
    let mut probes = TokenStream::new();

    let fields = taken.fields().filter(|(_, own)| own.is_none() || spread.is_patch);
    let items =
        fields.map(|(field, _)| (&*field.name, &field.attributes)).chain([("", &base.attributes)]);
    for (at, (field, attributes)) in items.enumerate() {
        // Of the type's own attributes, only serde's reach the fields.
        let topics: Vec<&str> = all_topics
            .iter()
            .copied()
            .filter(|topic| !field.is_empty() || attribute_of(topic) == "serde")
            .collect();
        let Some(digests) = attributes.digests.as_ref().filter(|_| !topics.is_empty()) else {
            continue;
        };
        let note = note(&spread.text(), base, field, &topics);
        let module = format_ident!("base{number}_item{at}");
        modules.extend(quote! {
            mod #module {
                pub trait Base: ::core::marker::Sized {
                    #[deprecated(note = #note)]
                    fn attributes_differ(self) {}
                }
                impl<T> Base for T {}
            }
        });
        let method = Ident::new("attributes_differ", spread.span());
        let comparisons = topics.iter().map(|topic| {
            let hash = lex(digests.iter().find(|(known, _)| known == topic).map_or("0", |(_, hash)| hash));
            let key = lex(&digests::key(field, topic).to_string());
            quote!(#rt::Expect::<#ty, #key, #rt::Digest<#hash>>(::core::marker::PhantomData).compared().#method();)
        });
        probes.extend(denied(&quote! {
            use {#module::Base as _, #rt::NoAttributes as _};
            #(#comparisons)*
        }));
    }
    (modules, probes)
}

/// The topics of the digests that the spread copies or could lose.
fn topics<'a>(taken: &'a Taken<'_>) -> Vec<&'a str> {
    let Taken { spread, base, derived, .. } = taken;
    // The same macro does the same to the new struct.
    let is_repeated =
        |name: &String| derived.attributes.texts.iter().any(|text| text.contains(name.as_str()));
    let is_rewritten_alike = !base.rewriters.is_empty() && base.rewriters.iter().all(is_repeated);
    if (base.attributes.certainty.is_sure() && !spread.needs_source)
        || (is_rewritten_alike && !spread.is_patch)
    {
        return Vec::new();
    }
    let read = base
        .attribute_names
        .iter()
        .filter(|name| tools::may_read(&derived.derives, &base.derives, name, None));
    let mut topics: Vec<&str> = derived.kept.iter().chain(read).map(String::as_str).collect();
    topics.retain(|name| !matches!(*name, "doc" | "record") && !is_serde(name));
    topics.sort_unstable();
    topics.dedup();
    if spread.is_patch {
        topics.push(SERDE_FORM);
    } else if derived.shared_directions(base).any()
        && (derived.keeps("serde") || !taken.is_listed())
    {
        topics.extend([SERDE_FORM, "serde"]);
    }
    topics.retain(|topic| !derived.accepts(attribute_of(topic)));
    topics
}

fn attribute_of(topic: &str) -> &str {
    if topic == SERDE_FORM { "serde" } else { topic }
}

/// `field` is empty for the base itself.
fn note(text: &str, base: &Base, field: &str, topics: &[&str]) -> String {
    let cause = match &base.rewriters[..] {
        [rewriter, ..] => format!("the macro `#[{rewriter}]` changes them"),
        [] if base.name.is_empty() => "its build script gives `Scan::rename_all` no plain string".into(),
        [] => "a `cfg_attr` asks for `test`, for a custom option, or for a feature that only another crate turns on".into(),
    };
    let whose =
        if field.is_empty() { format!("`{text}`") } else { format!("`{field}` in `{text}`") };
    let mut attributes: Vec<&str> = topics.iter().map(|topic| attribute_of(topic)).collect();
    attributes.dedup();
    format!(
        "the attributes of {whose} are not those that the build script read, so this type may differ from it; \
         likely {cause}\n\
         help: omit each field that this concerns, and write it out; or write `without({})` to accept the difference",
        attributes.join(", ")
    )
}
