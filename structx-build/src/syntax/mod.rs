//! One source text, from its bytes to an outline of what it holds.

pub mod arms;
pub mod attributes;
pub mod cfg;
pub mod convert;
pub mod docs;
pub mod lists;
pub mod macro_names;
pub mod members;
pub mod open_parameters;
pub mod outline;
pub mod patterns;
pub mod source;
pub mod test_code;
pub mod tokens;

mod lexer;
mod use_tree;
