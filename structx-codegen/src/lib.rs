//! What each macro expands to. It is apart from the grammar so that cargo builds it beside
//! `structx-build`, which needs none of it.
//!
//! Each folder imports only from those before it: `registry`, `support`, `expand`.
//!
//! Nothing here is a public interface. Depend on `structx-records` instead.

#![forbid(unsafe_code)]
#![allow(missing_docs, reason = "only `structx-macros` names these items")]

extern crate proc_macro;

pub mod expand;

mod registry;
mod support;

use structx_grammar::{grammar, layout, meaning, model};
