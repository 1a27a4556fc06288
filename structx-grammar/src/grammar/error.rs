//! A mistake in a macro's input.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use std::fmt::{self, Display};

pub type Result<T> = std::result::Result<T, Error>;

/// A message, and the first and the last token that it is about.
#[derive(Clone, Debug)]
pub struct Error {
    start: Span,
    end: Span,
    message: String,
}

impl Error {
    /// An error at one token.
    pub fn new(span: Span, message: impl Display) -> Self {
        Self { start: span, end: span, message: message.to_string() }
    }

    /// An error that covers the tokens, or the whole call if there are none.
    pub fn new_spanned(tokens: impl ToTokens, message: impl Display) -> Self {
        let mut spans = tokens.into_token_stream().into_iter().map(|token| token.span());
        let start = spans.next().unwrap_or_else(Span::call_site);
        Self { start, end: spans.last().unwrap_or(start), message: message.to_string() }
    }

    /// A call of `compile_error!`. rustc shows it from its first token to its last, which is how a
    /// stable macro can point at a range.
    pub fn into_compile_error(self) -> TokenStream {
        let mut message = Literal::string(&self.message);
        message.set_span(self.end);
        let mut input = Group::new(Delimiter::Brace, TokenTree::from(message).into());
        input.set_span(self.end);
        quote_spanned!(self.start=> ::core::compile_error! #input)
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}
