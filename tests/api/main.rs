//! The public interface, used as a program uses it. One crate, so that one registry is compiled.

structx::registry!();

mod assign;
#[cfg(feature = "ffi")]
mod c_struct;
mod calls;
mod catalog;
mod cloned;
mod defaults;
mod derive;
mod drops;
mod each;
mod extends;
mod field_options;
mod fields_traits;
mod flatten;
#[cfg(feature = "serde")]
mod formats;
mod fragments;
#[cfg(feature = "frunk")]
mod frunk_labels;
mod half_built;
mod hidden_fields;
mod inherited_fields;
mod matchx;
mod moving_out;
mod named_args;
mod open;
mod optional;
mod ordering;
#[cfg(feature = "serde")]
mod patch_table;
#[cfg(feature = "serde")]
mod patch_values;
#[cfg(feature = "serde")]
mod patches;
mod pick;
mod records;
mod reshape;
#[cfg(feature = "schemars")]
mod schemas;
#[cfg(feature = "serde")]
mod serde_formats;
#[cfg(feature = "serde")]
mod serde_optional;
#[cfg(feature = "serde")]
mod serde_twins;
#[cfg(feature = "serde")]
mod serde_unions;
mod spreads;
#[cfg(feature = "serde")]
mod stored_data;
mod unions;
mod unions_named;
mod unpack;
mod update;
