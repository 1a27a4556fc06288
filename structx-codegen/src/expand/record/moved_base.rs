//! A base that the written values may move fields out of.
//!
//! Such a base is bound anew under its own name before those values run. They then move out of a
//! variable of the expansion, whose other fields are dropped with the call, as in every other
//! update or reshape. Left as the user's variable, it would drop them at the end of its scope.

use crate::grammar::mentions::{self, Mentions};
use crate::grammar::value::ValueField;
use crate::grammar::{grouping, tokens};
use crate::support::context::Context;
use crate::support::output::{local, operand};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lifetime;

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
    pub fn of(base: &[TokenTree], fields: &[ValueField<'_>]) -> Option<Self> {
        let variable = mentions::variable(base)?;
        let mentions = fields.iter().map(|field| Mentions::of(field.value, &variable)).collect();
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

    /// Whether one of these values may change it. See [`mentions::may_mutate`].
    pub fn may_be_mutated(&self, fields: &[ValueField<'_>], trusts_names: bool) -> bool {
        fields.iter().any(|field| mentions::may_mutate(field.value, &self.variable, trusts_names))
    }
}

/// `in_place` if `place` is `Copy`, and otherwise `rebinding`. Both evaluate `fields`.
///
/// The module `copy_check` of `structx-core` says how.
pub fn by_its_type(
    context: &Context<'_>,
    place: TokenStream,
    fields: &[ValueField<'_>],
    [in_place, rebinding]: [TokenStream; 2],
) -> TokenStream {
    let (rt, check) = (context.rt(), local("__check"));
    let in_place = quote!(#rt::Target::NEW.after(#check.if_copy(), { #in_place }));
    let rebinding = quote!(#rt::Target::NEW.after(#check.otherwise(), { #rebinding }));
    // An `if` drops the temporaries of its branches, which a struct literal keeps to the end of
    // the statement. Labelled blocks keep them too, but allow no plain `break` inside.
    let branches = if fields.iter().any(|field| mentions::may_leave_loop(field.value)) {
        quote!(if #check.is_copy() { #in_place } else { #rebinding })
    } else {
        let [done, other] = ["'__done", "'__other"].map(|it| Lifetime::new(it, Span::mixed_site()));
        quote!(#done: {
            #rt::Target::NEW.after(
                #other: { break #done #rt::Target::NEW.after(if !#check.is_copy() { break #other }, #in_place) },
                #rebinding,
            )
        })
    };
    // Only where it is needed, because a user's `forbid` rejects an `allow`.
    let allow = context.warns_of_dead_branches.then(|| quote!(#[allow(unreachable_code)]));
    quote!({
        use #rt::NotCopy as _;
        let #check = #rt::CopyCheck::of(&#place);
        #allow
        #check.answered(#branches, &|| #check.answer())
    })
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
