//! What several macros need: their context, small pieces of output, errors and warnings.

pub mod context;
pub mod editor;
pub mod host;
pub mod item;
pub mod lint;
pub mod output;
pub mod stand_in;
