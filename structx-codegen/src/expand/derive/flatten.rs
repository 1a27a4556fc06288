//! The fields that `#[record(flatten)]` brings in.

use super::subject::Subject;
use crate::grammar::derive::Member;
use crate::grammar::error::{Error, Result};
use crate::grammar::spread::{boxed, path_of};
use crate::grammar::tokens::stream;
use crate::model::base::{BaseField, Finding, Usage, for_a_list};
use crate::model::name;
use crate::support::context::Context;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// The record that a flattened member holds.
pub struct Flattened {
    pub ty: TokenStream,
    /// Whether the member is a `Box` of it.
    pub is_boxed: bool,
}

impl Flattened {
    /// The `*` that leads from the member to the record.
    pub fn star(&self) -> Option<TokenStream> {
        self.is_boxed.then(|| quote!(*))
    }

    pub fn of(context: &Context<'_>, subject: &Subject<'_>, member: &Member) -> Self {
        let ty: Vec<TokenTree> = member.ty.to_token_stream().into_iter().collect();
        // A record of the user's may be named `Box` too.
        match boxed(&ty).filter(|_| !matches!(finding(context, subject, &ty), Some(Ok(_)))) {
            Some(inner) => Self { ty: stream(&inner), is_boxed: true },
            None => Self { ty: stream(&ty), is_boxed: false },
        }
    }
}

fn finding(context: &Context<'_>, subject: &Subject<'_>, ty: &[TokenTree]) -> Option<Finding> {
    let words = name::unraw(subject.item.ident());
    context.index.base(Usage::Flatten, &path_of(ty)?, context.call(&words))
}

/// The fields of a flattened member: those that it lists, or else those that the scanner found.
pub fn fields_of(
    context: &Context<'_>,
    subject: &Subject<'_>,
    member: &Member,
) -> Result<Vec<BaseField>> {
    let ty: Vec<TokenTree> = Flattened::of(context, subject, member).ty.into_iter().collect();
    let finding = finding(context, subject, &ty);
    if let Some(listed) = &member.options.flattened_names {
        let found = finding.and_then(|finding| for_a_list(finding).ok()).unwrap_or_default();
        let field =
            |name: &str| found.field(name).cloned().unwrap_or_else(|| BaseField::new(name, false));
        return Ok(listed.iter().map(|listed| field(&listed.name)).collect());
    }
    let reason = match finding {
        Some(Ok(base)) if base.tags.is_none() => return Ok(base.fields),
        Some(Ok(_)) => "a union is not a record, so it cannot be flattened".into(),
        Some(Err(error)) => error.flatten_message(&path_of(&ty).unwrap_or_default()),
        None => "the build script has not read this type, as happens if there is none or a macro \
                 supplies the type; if it is a record, list its fields: `#[record(flatten(a, b))]`"
            .into(),
    };
    let error = Error::new_spanned(&member.ty, reason);
    if context.awaits_save(&error) { Ok(Vec::new()) } else { Err(error) }
}

/// The error for a name that a flattened member shares with another member.
pub fn named_twice(name: &str, first: &str, second: &Member) -> Error {
    let message = format!(
        "the field `{name}` comes twice, from `{first}` and from `{}`; rename one, or list the \
         fields to flatten: `#[record(flatten(a, b))]`",
        second.name
    );
    Error::new(second.span, message)
}
