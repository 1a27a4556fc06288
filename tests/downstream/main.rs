//! Real packages, built by cargo as users build them.

mod across_crates;
mod differential;
mod hostile;
mod options;
mod package;
mod rebuilds;
mod set_up;
mod targets;
mod wide;
