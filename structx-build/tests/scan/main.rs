//! The scanner, run on folders of source files.

mod bases;
mod expansions;
mod files;
mod finding;
mod folder;
mod generate;
mod limits;
mod manifests;
mod properties;
mod siblings;
mod watching;
