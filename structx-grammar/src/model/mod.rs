//! What the build script finds and the macros use, as plain data.

#[macro_use]
mod stored;

pub mod attributes;
pub mod base;
pub mod base_error;
pub mod callee;
pub mod catalog;
pub mod certainty;
pub mod index;
pub mod key_style;
pub mod name;
pub mod order;
pub mod place;
pub mod resolutions;
pub mod set_up;
pub mod shape;
pub mod site;
pub mod spelling;
pub mod spread_trait;
pub mod stored_form;
pub mod tag;
