//! What each macro expands to. It is apart from the grammar so that cargo builds it beside
//! `structx-build`, which needs none of it.
//!
//! Nothing here is a public interface. Depend on `structx-records` instead.

#![forbid(unsafe_code)]

extern crate proc_macro;

pub mod expand;

mod registry;

use structx_grammar::{grammar, layout, model, sorted};
