//! A base that the written values may move fields out of.
//!
//! Such a base is bound anew under its own name before those values run. They then move out of a
//! variable of the expansion, whose other fields are dropped with the call.
//!
//! If the base is `Copy`, a value that mutates it would then change the copy. So a `mut` variable
//! stays in place where it can. The build script tells which variables are `mut`; where it cannot,
//! the expansion lets rustc refuse such a mutation.

use crate::grammar::mentions::{self, Mention, Mentions};
use crate::grammar::value::{Value, ValueField};
use crate::grammar::{grouping, tokens};
use crate::model::name;
use crate::support::context::Context;
use crate::support::output::{local, operand};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

/// `self` is replaced no deeper than this, and rustc then reports the move.
const MAX_DEPTH: usize = 128;

/// A variable that is a base.
pub struct MovedBase {
    /// The user's token.
    pub variable: Ident,
    /// Its uses, for each written field.
    pub mentions: Vec<Mentions>,
    /// Whether it is declared `mut`, if that is known.
    pub is_mutable: Option<bool>,
}

impl MovedBase {
    /// `None` for a base that is no variable, and in an editor, which does not check moves.
    pub fn of(context: &Context<'_>, value: &Value<'_>, base: &[TokenTree]) -> Option<Self> {
        let variable = mentions::variable(base).filter(|_| !context.is_editor())?;
        let mentions = value.fields.iter().map(|it| Mentions::of(it.value, &variable)).collect();
        let is_mutable =
            context.index.is_mutable(&name::unraw(&variable), context.call(&value.words()));
        Some(Self { variable, mentions, is_mutable })
    }

    /// Whether a `let` cannot bind it, so that [`Self::rebound`] is another name.
    pub fn is_self(&self) -> bool {
        self.variable == "self"
    }

    /// The name to bind.
    pub fn rebound(&self) -> Ident {
        if self.is_self() { local("__self") } else { self.variable.clone() }
    }

    /// Each `base.field` in the values from `first` on.
    pub fn fields_from(&self, first: usize) -> impl Iterator<Item = &Mention> {
        self.mentions[first..].iter().flat_map(|it| &it.fields)
    }

    /// Whether one of these values may change it.
    pub fn may_be_mutated(&self, fields: &[ValueField<'_>]) -> bool {
        fields.iter().any(|field| mentions::may_mutate(field.value, &self.variable))
    }
}

/// Asks whether some fields of a base are all `Copy`, in which case no value moves them.
///
/// The module `copy_check` of `structx-core` says how.
pub struct CopyCheck {
    pub variable: Ident,
    /// The statements that declare the variable.
    pub declaration: TokenStream,
    /// Only where it is needed, because a user's `forbid` rejects an `allow`.
    pub allow: Option<TokenStream>,
}

impl CopyCheck {
    pub fn new<'a>(
        context: &Context<'_>,
        number: usize,
        base: &Ident,
        fields: impl Iterator<Item = &'a Mention>,
    ) -> Self {
        let (rt, variable) = (context.rt(), local(&format!("__check{number}")));
        let fields = fields.filter(|it| it.may_move).map(|it| &it.field);
        let declaration = quote! {
            let #variable = #rt::CopyCheck::<(), ()>::NEW #(.and(&#base.#fields))* .asked(0);
        };
        let allow = context.warns_of_dead_branches.then(|| quote!(#[allow(unreachable_code)]));
        Self { variable, declaration, allow }
    }

    pub fn branches(&self, if_copy: TokenStream, otherwise: TokenStream) -> TokenStream {
        let check = &self.variable;
        quote!(if #check.is_copy() { #check.if_copy(); #if_copy } else { #check.otherwise(); #otherwise })
    }
}

/// A value that runs after these bases were bound anew.
pub fn late_value(bases: &[&MovedBase], value: &[TokenTree]) -> TokenStream {
    match bases.iter().find(|base| base.is_self()) {
        Some(base) => operand(&without_self(value, &base.rebound(), MAX_DEPTH)),
        None => operand(value),
    }
}

fn without_self(tokens: &[TokenTree], rebound: &Ident, depth: usize) -> Vec<TokenTree> {
    let is_self = |tokens: &[TokenTree], at| mentions::is_variable_at(tokens, at, "self");
    let replace = |(at, token): (usize, &TokenTree)| match token {
        _ if is_self(tokens, at) => {
            Ident::new(&rebound.to_string(), rebound.span().located_at(token.span())).into()
        }
        TokenTree::Group(group)
            if depth > 0 && tokens::any_within(&tokens[at..=at], &mut { is_self }) =>
        {
            let inside = without_self(&tokens::contents(group), rebound, depth - 1);
            tokens::enclosed(
                group.delimiter(),
                tokens::stream(&grouping::expression(&inside)),
                group.span(),
            )
        }
        other => other.clone(),
    };
    tokens.iter().enumerate().map(replace).collect()
}
