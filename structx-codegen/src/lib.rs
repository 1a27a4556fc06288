//! The grammar, the shape model and the emitters that `structx-macros` and `structx-build` share,
//! so that the two cannot disagree on a shape.
//!
//! Each folder imports only from those before it: `model`, `grammar`, `layout`, `registry`,
//! `expand`.
//!
//! Nothing here is a public interface. Depend on `structx-records` and `structx-build` instead.

#![forbid(unsafe_code)]

extern crate proc_macro;

pub mod expand;
pub mod grammar;
pub mod layout;
pub mod model;
pub mod sorted;
pub mod toml;

mod registry;
