//! Real packages, built by cargo as users build them.

mod across_crates;
mod c_layouts;
mod callers;
mod catalog;
mod differential;
mod growth;
mod hidden_fields;
mod hostile;
mod kept_attributes;
mod keys;
mod next_solver;
mod options;
mod orders;
mod other_derives;
mod other_tools;
mod own_name;
mod package;
mod rebuilds;
mod rustdoc;
mod set_up;
mod slips;
mod stack;
mod targets;
mod tools;
mod wide;
mod workspace;
