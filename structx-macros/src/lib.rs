//! The procedural macros of `structx-records`, which documents them. Depend on that package.

#![forbid(unsafe_code)]

mod call;
mod host;
mod index_file;
mod kind;
mod manual;
mod missing_set_up;
mod own_path;

use call::Call;
use kind::Macro;
use proc_macro::TokenStream;

/// Builds, matches or updates an anonymous record.
#[proc_macro]
pub fn structx(input: TokenStream) -> TokenStream {
    Call::new(Macro::RecordValue, input).expand()
}

/// The type of an anonymous record, or of any record that has some fields.
#[proc_macro]
#[allow(non_snake_case)]
pub fn Structx(input: TokenStream) -> TokenStream {
    Call::new(Macro::RecordType, input).expand()
}

/// Builds or matches a union of one tag.
#[proc_macro]
pub fn enumx(input: TokenStream) -> TokenStream {
    Call::new(Macro::UnionValue, input).expand()
}

/// The type of an anonymous union.
#[proc_macro]
#[allow(non_snake_case)]
pub fn Enumx(input: TokenStream) -> TokenStream {
    Call::new(Macro::UnionType, input).expand()
}

/// Makes a function take its parameters by name.
#[proc_macro_attribute]
pub fn named_args(options: TokenStream, item: TokenStream) -> TokenStream {
    Call::with_arguments(Macro::NamedArgs, options, item).expand()
}

/// Lists shapes that the build script cannot find by itself, and declares how shapes are compared.
#[proc_macro]
pub fn shapes(input: TokenStream) -> TokenStream {
    call::check_shapes(input)
}

/// Names a set of fields as a trait, which every record with those fields implements.
#[proc_macro]
pub fn fields(input: TokenStream) -> TokenStream {
    Call::new(Macro::Fields, input).expand()
}

/// Moves or borrows fields of any struct into a record.
#[proc_macro]
pub fn pick(input: TokenStream) -> TokenStream {
    Call::new(Macro::Pick, input).expand()
}

/// Gives a named struct the fields of its bases.
#[proc_macro_attribute]
pub fn extends(bases: TokenStream, item: TokenStream) -> TokenStream {
    Call::with_arguments(Macro::Extends, bases, item).expand()
}

/// Makes a struct or an enum a record.
#[proc_macro_derive(Record, attributes(record))]
pub fn derive_record(input: TokenStream) -> TokenStream {
    Call::new(Macro::DeriveRecord, input).expand()
}

/// Makes an enum a union.
#[proc_macro_derive(Union, attributes(union))]
pub fn derive_union(input: TokenStream) -> TokenStream {
    Call::new(Macro::DeriveUnion, input).expand()
}

/// Declares a struct or a union with C11's unnamed members.
#[cfg(feature = "ffi")]
#[proc_macro]
pub fn c_struct(input: TokenStream) -> TokenStream {
    structx_codegen::expand::c_struct(input.into()).into()
}

/// `args!`, `reshape!`, `matchx!` and `unpack!`. The input is the name, `[$crate]` and `[the call's input]`.
#[doc(hidden)]
#[proc_macro]
pub fn __with_facade(input: TokenStream) -> TokenStream {
    Call::unpack(input.into_iter()).map(Call::expand).unwrap_or_default()
}

/// Does nothing, but lets a patch have these attributes whatever it derives.
#[doc(hidden)]
#[proc_macro_derive(__PatchAttributes, attributes(serde, schemars))]
pub fn patch_attributes(_: TokenStream) -> TokenStream {
    TokenStream::new()
}

/// A call that an editor's registry passed on, after the index's hash.
#[doc(hidden)]
#[proc_macro]
pub fn __relayed(input: TokenStream) -> TokenStream {
    Call::unpack(input.into_iter().skip(1)).map(Call::expand_relayed).unwrap_or_default()
}

#[doc(hidden)]
#[proc_macro]
pub fn __registry(input: TokenStream) -> TokenStream {
    call::define_registry(input)
}

/// A page of the manual, for a `doc` attribute.
#[doc(hidden)]
#[proc_macro]
pub fn __manual_page(input: TokenStream) -> TokenStream {
    manual::page(input)
}
