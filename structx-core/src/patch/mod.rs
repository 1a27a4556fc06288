//! Patches as values. Each function is a job that [`each_field`] does for a tree of keys, and that
//! follows the steps of a nested field as `assign_nested` does.

pub mod classify;
pub mod complete;
pub mod diff;
mod each_field;
pub mod is_empty;
pub mod merge;
pub mod missing;
pub mod restart;
pub mod unmarked;
