//! Named and default arguments.

pub mod args;
pub mod named_args;

mod parameter_docs;
