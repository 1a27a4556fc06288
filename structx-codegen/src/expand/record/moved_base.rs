//! A base that the written values may move fields out of.
//!
//! Such a base is bound anew under its own name before those values run. They then move out of a
//! variable of the expansion, whose other fields are dropped with the call.
//!
//! If the base is `Copy`, a value that mutates it would then change the copy. The module `copy_check`
//! of `structx-core` has rustc refuse that.

use crate::grammar::mentions::{self, Mention, Mentions};
use crate::grammar::value::{Value, ValueField};
use crate::grammar::{grouping, tokens};
use crate::support::context::Context;
use crate::support::output::{local, operand};
use proc_macro2::{Ident, TokenStream, TokenTree};

/// `self` is replaced no deeper than this, and rustc then reports the move.
const MAX_DEPTH: usize = 128;

/// A variable that is a base.
pub struct MovedBase {
    /// The user's token.
    pub variable: Ident,
    /// Its uses, for each written field.
    pub mentions: Vec<Mentions>,
}

impl MovedBase {
    /// `None` for a base that is no variable, and in an editor, which does not check moves.
    pub fn of(context: &Context<'_>, value: &Value<'_>, base: &[TokenTree]) -> Option<Self> {
        let variable = mentions::variable(base).filter(|_| context.host.checks_variables())?;
        let mentions =
            value.fields.iter().map(|field| Mentions::of(field.value, &variable)).collect();
        Some(Self { variable, mentions })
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
        self.mentions[first..].iter().flat_map(|mentions| &mentions.fields)
    }

    /// Whether one of these values may change it.
    pub fn may_be_mutated(&self, fields: &[ValueField<'_>]) -> bool {
        fields.iter().any(|field| mentions::may_mutate(field.value, &self.variable))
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
