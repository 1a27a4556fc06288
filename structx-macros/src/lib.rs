//! The procedural macros of `structx-records`, which documents them. Depend on that package.

#![forbid(unsafe_code)]

mod package;
mod set_up;

use package::with_context;
use proc_macro::TokenStream;
use set_up::Position;
use structx_codegen::expand;

/// Builds, matches or updates an anonymous record.
#[proc_macro]
pub fn structx(input: TokenStream) -> TokenStream {
    with_context(Position::Value, |context| expand::value(context, input.into()))
}

/// The type of an anonymous record, or of any record that has some fields.
#[proc_macro]
#[allow(non_snake_case)]
pub fn Structx(input: TokenStream) -> TokenStream {
    with_context(Position::Type, |context| expand::record_type(context, input.into()))
}

/// The argument of a `#[named_args]` function.
#[proc_macro]
pub fn args(input: TokenStream) -> TokenStream {
    structx(input)
}

/// Makes a function take its parameters by name.
#[proc_macro_attribute]
pub fn named_args(options: TokenStream, item: TokenStream) -> TokenStream {
    with_context(Position::Item, |context| expand::named_args(context, options.into(), item.into()))
}

/// Lists shapes that the build script cannot find by itself.
#[proc_macro]
pub fn shapes(input: TokenStream) -> TokenStream {
    expand::shapes(input.into()).into()
}

/// Names a set of fields as a trait, which every record with those fields implements.
#[proc_macro]
pub fn fields(input: TokenStream) -> TokenStream {
    with_context(Position::Item, |context| expand::fields(context, input.into()))
}

/// Moves or borrows fields of any struct into a record.
#[proc_macro]
pub fn pick(input: TokenStream) -> TokenStream {
    with_context(Position::Value, |context| expand::pick(context, input.into()))
}

/// Builds a record from written fields and the fields of other records.
#[proc_macro]
pub fn reshape(input: TokenStream) -> TokenStream {
    with_context(Position::Value, |context| expand::reshape(context, input.into()))
}

/// Gives a named struct the fields of its bases.
#[proc_macro_attribute]
pub fn extends(bases: TokenStream, item: TokenStream) -> TokenStream {
    with_context(Position::Item, |context| expand::extends(context, bases.into(), item.into()))
}

/// Makes a struct or an enum a record.
#[proc_macro_derive(Record, attributes(record))]
pub fn derive_record(input: TokenStream) -> TokenStream {
    expand::derive_record(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __registry(input: TokenStream) -> TokenStream {
    package::define_registry(input.into()).into()
}
