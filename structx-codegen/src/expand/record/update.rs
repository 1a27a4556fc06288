//! `structx! { a: value, ..base }`.

use super::moved_base::{MovedBase, late_value};
use crate::grammar::error::Result;
use crate::grammar::mentions::Mention;
use crate::grammar::tokens::{generated_at, unwrapped};
use crate::grammar::value::{Value, ValueField};
use crate::model::name;
use crate::support::context::Context;
use crate::support::editor;
use crate::support::output::{local, operand};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::ops::Range;

pub fn expand(context: &Context<'_>, value: &Value<'_>) -> Result<TokenStream> {
    value.check_inert_attributes()?;
    let variables: Vec<Ident> =
        (0..value.fields.len()).map(|at| local(&format!("__value{at}"))).collect();
    let base = MovedBase::of(context, value, value.bases[0]);
    let moves = base.as_ref().and_then(|base| Some((base, first_move(base, &value.fields)?)));
    let expression = match moves {
        Some((base, first)) => moving_out(context, &value.fields, &variables, base, first),
        None => values_then_base(context, value, &variables),
    };
    Ok(editor::completing(context, value, expression))
}

/// The first value that may move out of the base.
fn first_move(base: &MovedBase, fields: &[ValueField<'_>]) -> Option<usize> {
    // A format string would still name the old `self`.
    let in_string =
        base.mentions.iter().rposition(|mentions| mentions.is_in_string && base.is_self());
    // Only a field that is replaced can move.
    let may_move = |mention: &Mention| mention.may_move && is_written(mention, fields);
    let mut later = in_string.map_or(0, |at| at + 1)..base.mentions.len();
    later.find(|&at| base.mentions[at].fields.iter().any(may_move))
}

fn is_written(mention: &Mention, fields: &[ValueField<'_>]) -> bool {
    fields.iter().any(|written| written.field.name == name::unraw(&mention.field))
}

/// A closure that compiles if the base owns these fields. The module `owned_base` of `structx-core`
/// explains it.
fn ownership_check(context: &Context<'_>, base: Span, names: &[&Ident]) -> TokenStream {
    let rt = context.rt();
    // rustc's error for a guard has no words of ours but this name.
    let variable = Ident::new("clone_what_this_base_points_to", base);
    let refuse_reference = Ident::new("refuse_reference", generated_at(base));
    quote!(|#variable| {
        use #rt::BoxedReference as _;
        #rt::UpdateBase(#variable).#refuse_reference();
        #(let _ = #variable.#names;)*
    })
}

fn checked(context: &Context<'_>, field: &ValueField<'_>, value: TokenStream) -> TokenStream {
    let rt = context.rt();
    if field.field.is_optional { quote!(#rt::optional(#value)) } else { value }
}

/// Runs the values before the base, as a struct literal does, and yet coerces each to the type of
/// its field, which only the base tells.
///
/// For an integer, rustc evaluates the right side of `|=` first, but checks the left side first. So it makes
/// `*(updated = base, updated.a = v0, &mut 0).2 |= (v0 = value, 0).1`. With plain statements
/// either `Some(Box::new(x))` would not become an `Option<Box<dyn T>>`, or a value could not read
/// the base. Being one expression also keeps the values' temporaries alive, as a literal does.
///
/// A plain `=` has the same order, but the lint `dead_code` walks its left side twice, and so doubles its
/// work for each update that is nested in a base.
fn values_then_base(context: &Context<'_>, value: &Value<'_>, variables: &[Ident]) -> TokenStream {
    let rt = context.rt();
    let target = local("__target");
    let updated = local("__updated");
    let is_const = context.index.is_const_update(context.call(&value.words()));
    let base_span = value.bases[0][0].span();
    let assignment = |ValueField { field, .. }: &ValueField<'_>, value: TokenStream| {
        let ident = &field.ident;
        let check = ownership_check(context, base_span, &[ident]);
        if is_const {
            return quote!({ #target.check(#check); #updated.#ident = #value });
        }
        let (marker, items) = context.marker(&field.name, field.span());
        let own = name::ident(&field.name, generated_at(field.span()));
        let of = Ident::new("of", generated_at(field.span()));
        quote!(*{
            #items
            struct __StandIn { #own: () }
            #target.place::<#marker, __StandIn>().#of(&mut #updated, #check, |__base| &mut (*__base).#ident)
        } = #value)
    };
    let base = operand(value.bases[0]);
    let values = value.fields.iter().map(|field| checked(context, field, operand(field.value)));
    if !context.host.checks_variables() {
        // An editor checks the right side first, and does not mind the order of evaluation.
        let assignments =
            value.fields.iter().zip(values).map(|(field, value)| assignment(field, value));
        return quote!({
            let #target = #rt::Target::NEW;
            let mut #updated = #target.coerce(#base);
            #(#assignments;)*
            #updated
        });
    }
    let has_parts =
        |token: &TokenTree| matches!(token, TokenTree::Group(group) if !group.stream().is_empty());
    let is_plain = !is_const && !unwrapped(value.bases[0]).iter().any(has_parts);
    let base = if is_plain {
        let kept = Ident::new("kept", generated_at(base_span));
        quote!(#rt::PlainBase(#base, #target).#kept())
    } else {
        quote!(#target.base_or_reshape_to_add_a_field(#base))
    };
    let assignments = value.fields.iter().zip(variables);
    let assignments = assignments.map(|(field, variable)| assignment(field, quote!(#variable)));
    quote!({
        let #target = #rt::Target::NEW;
        let mut #updated;
        #(let #variables;)*
        #rt::Target::after(
            #target,
            *((#updated = #base, #(#assignments),*), &mut 0_u8).1
                |= ((#(#variables = #values),*), 0_u8).1,
            #updated,
        )
    })
}

/// Lets the values from `first` on move fields out of the base, and then fills those again.
fn moving_out(
    context: &Context<'_>,
    fields: &[ValueField<'_>],
    variables: &[Ident],
    base: &MovedBase,
    first: usize,
) -> TokenStream {
    let rt = context.rt();
    let variable = &base.variable;
    let rebound = base.rebound();
    let names: Vec<&Ident> = fields.iter().map(|written| &written.field.ident).collect();
    let types: Vec<Ident> = (0..fields.len()).map(|at| local(&format!("__type{at}"))).collect();
    let evaluate = |positions: Range<usize>, moved: &[&MovedBase]| -> TokenStream {
        let one = |at: usize| {
            let field = &fields[at];
            let ty = &types[at];
            let variable = &variables[at];
            let value = checked(context, field, late_value(moved, field.value));
            quote!(#variable = #ty.coerce(#value),)
        };
        positions.map(one).collect()
    };
    let after = |values, result| quote!(#rt::Target::NEW.after(((#values), ()).1, #result));
    // A macro that is defined beside the base names the user's variable, so both are borrowed.
    let of_variable = local("__borrow0");
    let of_rebound = local("__borrow1");
    let is_guarded = base.may_be_mutated(&fields[first..]);
    let borrow_variable =
        is_guarded.then(|| quote!(let #of_variable = #rt::borrow_if_copy(&#variable, 0);));
    let borrow_rebound =
        is_guarded.then(|| quote!(let #of_rebound = #rt::borrow_if_copy(&#rebound, 0);));
    let keep_borrows = is_guarded.then(|| quote!({ let _ = (&#of_variable, &#of_rebound); },));
    let late = evaluate(first..fields.len(), &[base]);
    let refilled =
        after(quote!(#late #keep_borrows #(#rebound.#names = #variables,)*), quote!(#rebound));
    let updated = after(
        evaluate(0..first, &[]),
        quote!({ #borrow_variable let mut #rebound = #variable; #borrow_rebound #refilled }),
    );
    let check = ownership_check(context, variable.span(), &names);
    quote!({
        #rt::Target::of(&#variable).check(#check);
        #(let #types = #rt::Target::of(&#variable.#names);)*
        #(let #variables;)*
        #updated
    })
}
