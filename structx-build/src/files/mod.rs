//! Which files belong to the package, and how they load each other.

pub mod siblings;
pub mod sources;

mod links;
mod walk;
