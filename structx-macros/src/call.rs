//! Gives each macro call its context: the index, the registry's place, and the host.

use crate::host::{self, host, variable};
use crate::kind::{Macro, Route};
use crate::missing_set_up::{self, Mistake, Place};
use crate::{index_file, own_path};
use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use structx_codegen::expand::{self, Caller, Context, Home, Host};
use structx_grammar::model::index::Index;
use structx_grammar::model::set_up::{SetUp, lists};

/// Whether the crate that rustc is compiling has called `registry!`. It overrules the scanner,
/// which misses a call that another crate's macro makes.
static HAS_SEEN_REGISTRY: AtomicBool = AtomicBool::new(false);

/// One call of a macro.
pub struct Call {
    kind: Macro,
    /// An attribute's arguments, or the `$crate` of a macro that is given it.
    arguments: TokenStream,
    input: TokenStream,
}

impl Call {
    pub fn new(kind: Macro, input: TokenStream) -> Self {
        Self::with_arguments(kind, TokenStream::new(), input)
    }

    pub fn with_arguments(kind: Macro, arguments: TokenStream, input: TokenStream) -> Self {
        Self { kind, arguments, input }
    }

    /// Reads `name [arguments] [input]`.
    pub fn unpack(mut tokens: impl Iterator<Item = TokenTree>) -> Option<Self> {
        match (tokens.next()?, tokens.next()?, tokens.next()?) {
            (name, TokenTree::Group(arguments), TokenTree::Group(input)) => {
                Some(Self::with_arguments(
                    Macro::named(&name.to_string())?,
                    arguments.stream(),
                    input.stream(),
                ))
            }
            _ => None,
        }
    }

    /// Where a macro that needs the registry stands. `None` for one that does not.
    fn place(&self) -> Option<Place> {
        match self.kind.route() {
            Route::Registry(place) => Some(place),
            Route::Wrapper | Route::Dependency => None,
        }
    }

    pub fn expand(self) -> TokenStream {
        let index = match (index_file::load(), self.place()) {
            (Ok(index), _) => index,
            (Err(mistake), Some(place)) => return missing_set_up::report(mistake, place),
            (Err(_), None) => return self.expand_in(&Index::default(), Home::Nowhere),
        };
        let is_missing = lacks_registry(&index.set_up);
        match self.place() {
            None if is_missing => self.expand_in(&index, Home::Nowhere),
            _ if host() == Host::Editor && self.kind.reads_index(&self.input) => {
                self.relay(&index.set_up, is_missing)
            }
            Some(place) if is_missing => missing_set_up::report(Mistake::NoRegistry, place),
            _ => self.expand_in(&index, home(&index.set_up, false)),
        }
    }

    fn relay(self, set_up: &SetUp, is_missing: bool) -> TokenStream {
        let shows_error = is_missing
            && matches!(self.place(), Some(Place::Value))
            && expand::looks_like_expression(self.input.clone().into());
        let bracketed = |tokens| TokenTree::from(Group::new(Delimiter::Bracket, tokens));
        let input: TokenStream = [self.arguments, self.input].map(bracketed).into_iter().collect();
        let home = home(set_up, is_missing);
        let error = Mistake::NoRegistry.message();
        if shows_error {
            expand::relay_or_error(home, self.kind.name(), input.into(), &error).into()
        } else {
            expand::relay(home, self.kind.name(), input.into()).into()
        }
    }

    pub fn expand_relayed(self) -> TokenStream {
        match index_file::load() {
            Ok(index) => self.expand_in(&index, home(&index.set_up, lacks_registry(&index.set_up))),
            Err(mistake) => missing_set_up::report(mistake, Place::Item),
        }
    }

    fn expand_in(self, index: &Index, home: Home<'_>) -> TokenStream {
        let Self { kind, arguments, input } = self;
        let (facade, first) = match kind.route() {
            Route::Wrapper => (Some(arguments.clone().into()), input.clone().into_iter().next()),
            Route::Dependency if index.set_up.package.is_empty() => {
                (own_path::other_dependencies(), None)
            }
            Route::Dependency | Route::Registry(_) => (None, None),
        };
        // The call site of a wrapped macro is in the wrapper, so its first token stands in.
        let span = first.map_or_else(Span::call_site, |token| token.span());
        let crate_name = &variable("CARGO_CRATE_NAME");
        let is_home_certain = lists(&index.set_up.crates_with_registry, crate_name);
        let position = &|| host::position(span);
        let context =
            &Context { index, home, is_home_certain, host: host(), facade, crate_name, position };
        kind.expand(context, arguments.into(), input.into()).into()
    }
}

pub fn define_registry(input: TokenStream) -> TokenStream {
    let index = match index_file::load() {
        Ok(index) => index,
        Err(mistake) => return missing_set_up::report(mistake, Place::Item),
    };
    HAS_SEEN_REGISTRY.store(host() != Host::Editor, Relaxed);
    let is_library = index.set_up.library.as_ref().is_some_and(host::is_compiling);
    let stamp_file = &index_file::stamp_file().to_string_lossy().into_owned();
    expand::registry(&index, Caller { host: host(), is_library, stamp_file }, input.into()).into()
}

pub fn check_shapes(input: TokenStream) -> TokenStream {
    let index = index_file::load().unwrap_or_default();
    expand::shapes(&index, host(), input.into()).into()
}

fn lacks_registry(set_up: &SetUp) -> bool {
    !set_up.crates_without_registry.is_empty()
        && lists(&set_up.crates_without_registry, &variable("CARGO_CRATE_NAME"))
        && (set_up.has_misplaced_registry || !HAS_SEEN_REGISTRY.load(Relaxed))
}

/// Where the registry is or, if it `is_missing`, where the manual has it go.
fn home(set_up: &SetUp, is_missing: bool) -> Home<'_> {
    let library = set_up
        .library
        .as_ref()
        .filter(|library| library.has_registry || (is_missing && library.is_linkable));
    // An editor cannot tell a library from its namesake, so there the library names itself.
    let is_elsewhere = |library: &&_| {
        !host::is_compiling(library) || (host() == Host::Editor && library.has_namesake)
    };
    library.filter(is_elsewhere).map_or(Home::Here, |library| Home::Library(&library.name))
}
