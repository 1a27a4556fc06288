//! Types that take their fields from a base: `#[extends]`, and what `..Base` shares with it.

pub mod extends;
pub mod inherited_types;
pub mod warnings;

mod confirmation;
mod losses;
mod patch;
