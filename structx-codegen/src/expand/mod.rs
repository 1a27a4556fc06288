//! One module for each macro. Each parses, checks, and then expands without failing. On a mistake
//! it emits the error with a stand-in that keeps rustc from adding errors of its own.

mod context;
mod derive;
mod extends;
mod fields_trait;
mod inherited;
mod named_args;
mod pick;
mod record_type;
mod registry;
mod reshape;
mod spread;
mod stand_in;
mod update;
mod value;

pub use context::Context;
pub use derive::derive_record;
pub use extends::extends;
pub use fields_trait::fields;
pub use named_args::named_args;
pub use pick::pick;
pub use record_type::record_type;
pub use registry::{Target, registry};
pub use reshape::reshape;
pub use value::{shapes, value};

use crate::grammar::tokens::{self, generated_at};
use crate::grammar::{grouping, split};
use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};

/// The hash of a field's name, as a const argument.
fn label(name: &str) -> Literal {
    Literal::u128_unsuffixed(crate::name::hash(name))
}

/// An expression without its outer parentheses, which a struct literal allows and an argument or an
/// assignment would warn of.
fn operand(tokens: &[TokenTree]) -> TokenStream {
    if let [only] = tokens
        && let Some(group) = tokens::group(Some(only), Delimiter::Parenthesis)
        && let inner @ [_, ..] = &tokens::contents(group)[..]
        && split::value_end(inner) == inner.len()
    {
        return group.stream();
    }
    tokens::stream(&grouping::expression(tokens))
}

/// Lexes generated text.
fn lex(text: &str) -> TokenStream {
    // proc-macro2 would first check the text with its own lexer, which takes longer than rustc's.
    let tokens = match proc_macro::is_available() {
        true => text.parse::<proc_macro::TokenStream>().ok().map(Into::into),
        false => text.parse().ok(),
    };
    tokens.expect("generated code is made of valid tokens")
}
