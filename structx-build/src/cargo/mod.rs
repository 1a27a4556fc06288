//! What cargo says of the package, and what it is told.

pub mod dependencies;
pub mod features;
pub mod folders;
pub mod manifest;
pub mod package;
pub mod publish;
pub mod watch;
