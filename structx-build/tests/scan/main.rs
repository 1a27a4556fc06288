//! The scanner, run on folders of source files.

mod bases;
mod files;
mod finding;
mod folder;
mod generate;
mod limits;
mod properties;
