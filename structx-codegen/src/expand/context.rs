//! What an expansion knows of its package, and the paths by which it reaches the registry.

use crate::grammar::record_type::Spread;
use crate::index::{Index, Site};
use crate::name;
use crate::registry::MODULE;
use crate::shape::Shape;
use crate::spread::Layout;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

/// The package and the place of one macro call.
pub struct Context<'a> {
    /// What the build script found.
    pub index: &'a Index,
    /// Where the call ends. It is rarely needed.
    pub site: &'a dyn Fn() -> Site,
}

impl Context<'_> {
    /// The path of an item in the registry module.
    pub(super) fn item(&self, name: &str) -> TokenStream {
        let module = Ident::new(MODULE, Span::call_site());
        let item = Ident::new(name, Span::call_site());
        match &self.index.library {
            Some(library) => {
                let library = name::ident(library, Span::call_site());
                quote!(::#library::#module::#item)
            }
            None => quote!(crate::#module::#item),
        }
    }

    /// The path of the runtime module. Through the registry it holds under any dependency name.
    pub(super) fn rt(&self) -> TokenStream {
        self.item("rt")
    }

    /// The path of a shape's struct.
    pub(super) fn record(&self, shape: &Shape) -> Result<TokenStream> {
        match self.index.shapes.contains(shape) {
            true => Ok(self.item(&shape.type_name())),
            false => Err(unknown(shape)),
        }
    }

    /// Applies spreads by what the build script found.
    pub(super) fn layout(&self, spreads: &[Spread<'_>], written: &[&str]) -> Result<Layout> {
        Layout::new(spreads, written, &mut |path| {
            self.index.base(path, self.site).unwrap_or_else(|| {
                Err(format!(
                    "the build script did not see `{path}` used as a base, as happens when a macro \
                     supplies it; list the fields instead: `..{path} {{ a, b }}`"
                ))
            })
        })
    }
}

pub(super) fn unknown(shape: &Shape) -> Error {
    let message = format!(
        "the build script did not find the shape `{shape}`\n\
         help: if a macro supplies the names, list them once: `structx::shapes! {{ {shape} }}`\n\
         help: if this file is generated or outside the package, add it with \
         `structx_build::Scan::path`; if it is in a new folder, touch `build.rs`"
    );
    Error::new(Span::call_site(), message)
}
