//! The grammar, the shape model and the emitters that `structx-macros` and `structx-build` share,
//! so that the two cannot disagree on a shape.
//!
//! Nothing here is a public interface. Depend on `structx-records` and `structx-build` instead.

#![forbid(unsafe_code)]

extern crate proc_macro;

pub mod expand;
pub mod grammar;
pub mod index;
pub mod name;
pub mod shape;
pub mod spread;

mod registry;
mod storage;
mod tree;
