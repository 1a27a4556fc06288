//! The marker of each name in a derived record.

use crate::model::name;
use crate::registry::label::label;
use crate::registry::names::{self, FIELD_MODULE};
use crate::support::context::Context;
use crate::support::output::RT;
use proc_macro2::Ident;

/// Hands out markers: the registry's where it has them, and otherwise its own.
pub struct Names<'a> {
    context: &'a Context<'a>,
    /// The path of the registry's markers.
    shared: String,
    /// The module of its own markers. rustc prints it where a marker's name is not unique.
    module: String,
    own: Vec<String>,
}

impl<'a> Names<'a> {
    pub fn new(context: &'a Context<'a>, record: &Ident) -> Self {
        let shared = context.item_text(FIELD_MODULE);
        Self {
            context,
            shared,
            module: format!("fields_of_{}", name::unraw(record)),
            own: Vec::new(),
        }
    }

    pub fn marker(&mut self, name: &str) -> String {
        if self.context.shares_marker(name) {
            return format!("{}::{}", self.shared, name::spelled(name));
        }
        self.own.push(name.into());
        format!("{}::{}", self.module, name::spelled(name))
    }

    pub fn label(&self, name: &str) -> String {
        match self.context.shares_marker(name) {
            true => self.context.label(name),
            false => label(RT, name),
        }
    }

    /// The definitions of its own markers.
    pub fn emit(mut self, out: &mut String) {
        self.own.sort();
        self.own.dedup();
        if !self.own.is_empty() {
            names::markers(
                RT,
                &self.module,
                &self.own.iter().map(String::as_str).collect::<Vec<_>>(),
                &|name| label(RT, name),
                out,
            );
        }
    }
}
