//! The marker of each name in a derived record.

use crate::model::name;
use crate::registry::label::label;
use crate::registry::names::{self, FIELD_MODULE};
use crate::support::context::Context;
use crate::support::output::{RT, lex};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

/// Hands out markers: the registry's where it has them, and otherwise its own.
pub struct Markers<'a> {
    context: &'a Context<'a>,
    /// The module of its own markers. rustc prints it where a marker's name is not unique.
    module: Ident,
    own: BTreeSet<String>,
}

impl<'a> Markers<'a> {
    pub fn new(context: &'a Context<'a>, record: &Ident) -> Self {
        let module = format_ident!("fields_of_{record}", record = name::unraw(record));
        Self { context, module, own: BTreeSet::new() }
    }

    pub fn marker(&mut self, name: &str) -> TokenStream {
        let marker = name::ident(name, Span::call_site());
        if self.context.shares_marker(name) {
            let shared = self.context.item(FIELD_MODULE);
            return quote!(#shared::#marker);
        }
        self.own.insert(name.into());
        let module = &self.module;
        quote!(#module::#marker)
    }

    pub fn label(&self, name: &str) -> String {
        if self.context.shares_marker(name) { self.context.label(name) } else { label(RT, name) }
    }

    /// The definitions of its own markers.
    pub fn definitions(self) -> TokenStream {
        let own: Vec<&str> = self.own.iter().map(String::as_str).collect();
        let mut text = String::new();
        if !own.is_empty() {
            names::markers(RT, &self.module.to_string(), &own, &|name| label(RT, name), &mut text);
        }
        lex(&text)
    }
}
