//! Types that take their fields from a base: `#[extends]`, and what `..Base` shares with it.

pub mod checks;
pub mod derived;
pub mod extends;
pub mod inherited_types;

mod conditional;
mod confirmation;
mod losses;
mod patch;
