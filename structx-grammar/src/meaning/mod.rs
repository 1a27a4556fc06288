//! What other crates' attributes mean. The build script only records attributes and resolves paths, and asks
//! here for the rest.

pub mod digests;
pub mod inheritance;
pub mod options;
pub mod paths;
pub mod serde;
pub mod tools;

pub use serde::{derived as stored_by, is_serde as shapes_stored_form, style_attributes};
