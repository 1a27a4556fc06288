//! What an expansion knows of its package, and the paths by which it reaches the registry.

use super::host::Host;
use super::output::Placeholders;
use crate::grammar::error::{Error, Result};
use crate::grammar::spread::Spread;
use crate::grammar::tokens::generated_at;
use crate::layout::record::Layout;
use crate::model::base::{BaseField, Finding, Usage};
use crate::model::base_error::{BaseError, Reason};
use crate::model::index::{Index, PATH_VARIABLE, RESCAN_FILE};
use crate::model::order::{Entry, Written};
use crate::model::shape::Shape;
use crate::model::site::{Call, Position};
use crate::model::tag::UnionShape;
use crate::model::{key_style, name};
use crate::registry::label::label;
use crate::registry::names::{FIELD_MODULE, TAG_MODULE, label_alias};
use crate::registry::{MODULE, tree};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::fmt::Display;
use std::path::Path;
use std::{env, fs};

/// Where the crate's registry is.
#[derive(Clone, Copy)]
pub enum Home<'a> {
    Nowhere,
    Here,
    /// In the package's library, which has this name.
    Library(&'a str),
}

impl Home<'_> {
    /// The path of the crate that holds the registry.
    pub(crate) fn root(self) -> TokenStream {
        let Self::Library(library) = self else { return quote!(crate) };
        let library = name::ident(library, Span::call_site());
        quote!(::#library)
    }
}

/// The package and the place of one macro call.
pub struct Context<'a> {
    /// What the build script found. It is empty if there is none.
    pub index: &'a Index,
    pub home: Home<'a>,
    /// Whether the registry is there under any `cfg`. Only then may a macro that needs none use it.
    pub is_home_certain: bool,
    pub host: Host,
    /// The path of `structx-records`, for a macro that is told it.
    pub facade: Option<TokenStream>,
    /// The crate that is being compiled.
    pub crate_name: &'a str,
    /// Where the call is. It is rarely needed.
    pub position: &'a dyn Fn() -> Option<Position>,
}

impl Context<'_> {
    /// The path of an item in the registry module.
    pub(crate) fn item(&self, name: &str) -> TokenStream {
        let module = Ident::new(MODULE, Span::call_site());
        let item = Ident::new(name, Span::call_site());
        let root = self.home.root();
        quote!(#root::#module::#item)
    }

    /// The same as text, which for many paths at once is far quicker to make than tokens.
    pub(crate) fn item_text(&self, name: &str) -> String {
        match self.home {
            Home::Library(library) => format!("::{}::{MODULE}::{name}", name::spelled(library)),
            Home::Here | Home::Nowhere => format!("crate::{MODULE}::{name}"),
        }
    }

    /// The tree of these types, for a macro that needs the registry.
    pub(crate) fn type_tree(&self, leaves: impl IntoIterator<Item = String>) -> String {
        tree::type_text(&self.item_text("rt::"), &Vec::from_iter(leaves))
    }

    /// The path of the runtime module. Through the registry it holds under any dependency name.
    pub(crate) fn rt(&self) -> TokenStream {
        match &self.facade {
            Some(facade) => quote!(#facade::__private),
            None => self.item("rt"),
        }
    }

    /// Whether types are expanded to be read. Only a registry that rustdoc expands has the aliases.
    pub(crate) fn is_documenting(&self) -> bool {
        self.host == Host::Rustdoc && matches!(self.home, Home::Here)
    }

    /// The path of a shape's struct. In an editor it may lead nowhere until the file is saved, and
    /// the editor then passes over what follows from it.
    pub(crate) fn record(&self, shape: &Shape) -> Result<TokenStream> {
        self.record_as_written(shape, &|| shape.names().into_iter().map(Entry::field).collect())
    }

    /// As [`Self::record`], for a call whose order of names counts. The advice for an unknown shape keeps that
    /// order, since a shape that is listed alphabetically is compared by name.
    pub(crate) fn record_as_written(
        &self,
        shape: &Shape,
        order: &dyn Fn() -> Vec<Entry>,
    ) -> Result<TokenStream> {
        if !self.host.has_stale_index() && !self.index.shapes.contains(shape) {
            return Err(unknown(&Written::Record(shape, &order()).listed()));
        }
        let style = self.index.options.key_style.as_deref();
        if let Some((first, second, key)) =
            style.and_then(|style| key_style::collision(style, &shape.names()))
        {
            let message = format!(
                "the fields `{first}` and `{second}` both have the key `{key}` under \
                 `Scan::rename_all`; rename one"
            );
            return Err(Error::new(Span::call_site(), message));
        }
        Ok(self.item(&shape.type_name()))
    }

    /// Whether the registry has a marker for this field name that any macro may use.
    ///
    /// rustc prints a type by its bare name only if no other has that name, so one is best.
    pub(crate) fn shares_marker(&self, name: &str) -> bool {
        self.is_home_certain && !self.host.has_stale_index() && self.index.names.contains(name)
    }

    /// The label of a field's name, by the registry's alias where there is one.
    pub(crate) fn label(&self, name: &str) -> String {
        if !self.host.has_stale_index() && self.index.names.contains(name) {
            self.item_text(&label_alias(name))
        } else {
            label(&self.item_text("rt::"), name)
        }
    }

    /// A field's marker type, and the items that must be in a block around its use.
    pub(crate) fn marker(&self, name: &str, span: Span) -> (TokenStream, TokenStream) {
        if !self.shares_marker(name) {
            return self.local_marker(name, span);
        }
        let markers = self.item(FIELD_MODULE);
        let marker = name::ident(name, generated_at(span));
        (quote!(#markers::#marker), TokenStream::new())
    }

    /// As [`Self::marker`], for a tag.
    pub(crate) fn tag_marker(&self, name: &str, span: Span) -> (TokenStream, TokenStream) {
        let mut tags = self.index.unions.iter().flat_map(UnionShape::tags);
        if !self.is_home_certain || self.host.has_stale_index() || tags.all(|tag| tag.name != name)
        {
            return self.local_marker(name, span);
        }
        let markers = self.item(TAG_MODULE);
        let marker = name::ident(name, generated_at(span));
        (quote!(#markers::#marker), TokenStream::new())
    }

    /// As [`Self::marker`], with no help from the registry.
    fn local_marker(&self, name: &str, span: Span) -> (TokenStream, TokenStream) {
        let rt = self.rt();
        let marker = name::ident(name, generated_at(span));
        let mut placeholders = Placeholders::default();
        let label = label(&(placeholders.add(rt.clone()) + "::"), name);
        let label = placeholders.fill(&label);
        let items = quote! {
            enum #marker {}
            impl #rt::Name for #marker {
                type Label = #label;
                const TEXT: #rt::Text = #name;
            }
        };
        (quote!(#marker), items)
    }

    /// This call, which has these [`words`](crate::model::site::Site::words).
    pub(crate) fn call<'a>(&'a self, words: &'a str) -> Call<'a> {
        Call { words, crate_name: self.crate_name, position: self.position }
    }

    /// Refuses a call that accesses the fields of an open record.
    pub(crate) fn check_not_on_open_record(&self) -> Result<()> {
        if self.host.has_stale_index() || !self.index.takes_open_record_apart(self.call("")) {
            return Ok(());
        }
        let message = "an open record has a method for each field, and not the fields themselves\n\
                       help: to borrow some, write `let structx! { a, b } = record.view();`\n\
                       help: `view_mut()` borrows them mutably, and `reshape()` moves them";
        Err(Error::new(Span::call_site(), message))
    }

    /// What the build script found for a path.
    pub(crate) fn base(&self, usage: Usage, path: &str, words: &str) -> Finding {
        self.index
            .base(usage, path, self.call(words))
            .unwrap_or_else(|| Err(BaseError::new(Reason::NotSeen, path)))
    }

    /// Applies spreads by what the build script found.
    pub(crate) fn layout(
        &self,
        usage: Usage,
        spreads: &[Spread<'_>],
        written: &[BaseField],
        words: &str,
    ) -> Result<Layout> {
        Layout::new(spreads, written, &mut |path| self.base(usage, path, words))
    }

    /// Whether an error that rests on the index may be for want of a save, and so must not show.
    pub(crate) fn awaits_save(&self, error: &Error) -> bool {
        self.host.has_stale_index() && !self.index.mistakes.contains(&error.to_string())
    }

    /// A path that leads nowhere. An editor takes it for any type, and reports nothing of it.
    pub(crate) fn unsaved(&self) -> TokenStream {
        self.item("NotSavedYet")
    }
}

pub(crate) fn unknown(shape: &impl Display) -> Error {
    let rescan =
        env::var_os(PATH_VARIABLE).map(|path| Path::new(&path).with_file_name(RESCAN_FILE));
    let will_rescan = rescan.is_some_and(|path| path.exists() && fs::write(path, "\n").is_ok());
    let remedy = if will_rescan { "build again" } else { "touch `build.rs`" };
    let message = format!(
        "the build script did not find the shape `{shape}`\n\
         help: if a macro supplies the names, list them once: `structx::shapes! {{ {shape} }}`\n\
         help: if this file is generated or outside the package, add it with \
         `structx_build::Scan::path`; if it is in a new folder, {remedy}"
    );
    Error::new(Span::call_site(), message)
}
