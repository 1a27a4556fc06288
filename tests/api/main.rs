//! The public interface, used as a program uses it. One crate, so that one registry is compiled.

structx::registry!();

mod derive;
mod drops;
mod extends;
mod fields_traits;
mod fragments;
#[cfg(feature = "frunk")]
mod frunk_labels;
mod named_args;
mod open;
mod pick;
mod records;
mod reshape;
#[cfg(feature = "serde")]
mod serde_twins;
mod spreads;
mod update;
