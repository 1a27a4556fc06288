//! The grammar and the shape model that the macros and the build script share, so that the two
//! cannot disagree on a shape.
//!
//! Each folder imports only from those before it: `model`, `grammar`, `meaning`, `layout`.
//!
//! Nothing here is a public interface. Depend on `structx-records` and `structx-build` instead.

#![forbid(unsafe_code)]
#![allow(missing_docs, reason = "nothing here is a public interface")]

pub mod grammar;
pub mod layout;
pub mod meaning;
pub mod model;
pub mod toml;
