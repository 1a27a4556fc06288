//! Has rustc confirm the attributes that a derived type depends on. The module `record::digests` of
//! `structx-core` says how.

use super::losses::Taken;
use super::warnings::Warnings;
use crate::grammar::digests::{self, SERDE_FORM};
use crate::grammar::tokens::stream;
use crate::model::attributes::Attributes;
use crate::support::context::Context;
use crate::support::output::lex;
use proc_macro2::Ident;
use quote::{format_ident, quote};

/// Adds a check of each topic that the spread with this `number` copies or could lose.
pub fn add(context: &Context<'_>, taken: &Taken<'_>, number: usize, warnings: &mut Warnings) {
    let Taken { spread, base, derived, .. } = taken;
    // The same macro does the same to the new struct.
    let is_repeated =
        |name: &String| derived.attributes.texts.iter().any(|it| it.contains(name.as_str()));
    let is_rewritten_alike = !base.rewriters.is_empty() && base.rewriters.iter().all(is_repeated);
    if !(base.has_doubtful_attributes || spread.needs_source)
        || (is_rewritten_alike && !spread.is_patch)
    {
        return;
    }
    let mut topics: Vec<&str> = derived.kept.iter().map(String::as_str).collect();
    topics
        .extend(base.attribute_names.iter().map(String::as_str).filter(|name| taken.is_read(name)));
    topics.retain(|name| !matches!(*name, "doc" | "record" | "serde" | "serde_as"));
    topics.sort_unstable();
    topics.dedup();
    if spread.is_patch {
        topics.push(SERDE_FORM);
    } else if taken.directions() != [false; 2] && (derived.keeps("serde") || !taken.is_accepted()) {
        topics.extend([SERDE_FORM, "serde"]);
    }

    let (rt, text) = (context.rt(), spread.text());
    let cause = match (&base.rewriters[..], base.name.is_empty()) {
        ([rewriter, ..], _) => format!("the macro `#[{rewriter}]` changes them"),
        (_, true) => "its build script gives `Scan::rename_all` no plain string".into(),
        _ => "a `cfg_attr` asks for `test`, for a custom option, or for a feature that only another crate turns on".into(),
    };
    let fields = taken.fields().filter(|(_, own)| own.is_none() || spread.is_patch);
    let items =
        fields.map(|(field, _)| (&*field.name, &field.attributes)).chain([("", &base.attributes)]);
    for (at, (field, Attributes { digests, .. })) in items.enumerate() {
        // Of the type's own attributes, only serde's reach the fields.
        let topics = topics.iter().filter(|topic| !field.is_empty() || topic.starts_with("serde"));
        let Some(digests) = digests.as_ref().filter(|_| topics.clone().next().is_some()) else {
            continue;
        };
        let whose =
            if field.is_empty() { format!("`{text}`") } else { format!("`{field}` in `{text}`") };
        let note = format!(
            "the attributes of {whose} are not those that the build script read, so this type may differ \
             from it; likely {cause}. Omit each field that this concerns, and write it out"
        );
        let (module, method) = (
            format_ident!("base{number}_item{at}"),
            Ident::new("attributes_differ", spread.span()),
        );
        warnings.statements.extend(quote! {
            mod #module {
                pub trait Base: ::core::marker::Sized {
                    #[deprecated(note = #note)]
                    fn attributes_differ(self) {}
                }
                impl<T> Base for T {}
            }
        });
        let ty = stream(spread.ty);
        let probes = topics.map(|topic| {
            let hash = digests.iter().find(|(known, _)| known == topic).map_or("0", |it| &it.1);
            let (key, hash) = (lex(&digests::key(field, topic).to_string()), lex(hash));
            quote!(#rt::Expect::<#ty, #key, #rt::Digest<#hash>>(::core::marker::PhantomData).compared().#method();)
        });
        warnings.probes.extend(quote!({
            use {#module::Base as _, #rt::NoAttributes as _};
            #(#probes)*
        }));
    }
}
