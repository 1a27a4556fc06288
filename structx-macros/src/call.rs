//! Gives each macro call its context: the index, the registry's place, and the host.

use crate::host::{self, host, variable};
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
    /// The function of [`expand`] that serves it.
    name: String,
    /// An attribute's arguments, or the `$crate` of a macro that is given it.
    arguments: TokenStream,
    input: TokenStream,
}

impl Call {
    pub fn new(name: &str, input: TokenStream) -> Self {
        Self::with_arguments(name, TokenStream::new(), input)
    }

    pub fn with_arguments(name: &str, arguments: TokenStream, input: TokenStream) -> Self {
        Self { name: name.into(), arguments, input }
    }

    /// Reads `name [arguments] [input]`.
    pub fn unpack(mut tokens: impl Iterator<Item = TokenTree>) -> Option<Self> {
        match (tokens.next()?, tokens.next()?, tokens.next()?) {
            (name, TokenTree::Group(arguments), TokenTree::Group(input)) => {
                Some(Self::with_arguments(&name.to_string(), arguments.stream(), input.stream()))
            }
            _ => None,
        }
    }

    /// Where a macro that needs the registry stands. `None` for one that does not.
    fn place(&self) -> Option<Place> {
        match &*self.name {
            "value" | "union_value" | "pick" => Some(Place::Value),
            "record_type" | "union_type" => Some(Place::Type),
            "named_args" | "fields" | "extends" => Some(Place::Item),
            _ => None,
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
            _ if host() == Host::Editor && self.reads_index() => {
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
        let (home, error) = (home(set_up, is_missing), Mistake::NoRegistry.message());
        match shows_error {
            true => expand::relay_or_error(home, &self.name, input.into(), &error).into(),
            false => expand::relay(home, &self.name, input.into()).into(),
        }
    }

    pub fn expand_relayed(self) -> TokenStream {
        match index_file::load() {
            Ok(index) => self.expand_in(&index, home(&index.set_up, lacks_registry(&index.set_up))),
            Err(mistake) => missing_set_up::report(mistake, Place::Item),
        }
    }

    /// Whether its expansion in an editor changes with the index.
    fn reads_index(&self) -> bool {
        match &*self.name {
            "derive_record" => {
                let text = self.input.to_string();
                text.contains("flatten") || text.contains("serde")
            }
            "derive_union" => self.input.to_string().contains("catalog"),
            name => name == "args" || self.place().is_some(),
        }
    }

    fn expand_in(self, index: &Index, home: Home<'_>) -> TokenStream {
        let Self { name, arguments, input } = self;
        let is_wrapped = matches!(&*name, "args" | "reshape" | "matchx");
        // The call site of a wrapped macro is in the wrapper.
        let first = input.clone().into_iter().next().filter(|_| is_wrapped);
        let span = first.map_or_else(Span::call_site, |token| token.span());
        let facade = match &*name {
            "derive_record" | "derive_union" if index.set_up.package.is_empty() => {
                own_path::other_dependencies()
            }
            _ => is_wrapped.then(|| arguments.clone().into()),
        };
        let crate_name = &variable("CARGO_CRATE_NAME");
        let is_home_certain = lists(&index.set_up.crates_with_registry, crate_name);
        let position = &|| host::position(span);
        let context =
            &Context { index, home, is_home_certain, host: host(), facade, crate_name, position };
        let (arguments, input) = (arguments.into(), input.into());
        let output = match &*name {
            "args" => expand::args(context, input),
            "derive_record" => expand::derive_record(context, input),
            "derive_union" => expand::derive_union(context, input),
            "extends" => expand::extends(context, arguments, input),
            "fields" => expand::fields(context, input),
            "matchx" => expand::matchx(context, input),
            "named_args" => expand::named_args(context, arguments, input),
            "pick" => expand::pick(context, input),
            "record_type" => expand::record_type(context, input),
            "reshape" => expand::reshape(context, input),
            "union_type" => expand::union_type(context, input),
            "union_value" => expand::union_value(context, input),
            _ => expand::value(context, input),
        };
        output.into()
    }
}

/// Expands `registry!`.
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

fn lacks_registry(set_up: &SetUp) -> bool {
    !set_up.crates_without_registry.is_empty()
        && lists(&set_up.crates_without_registry, &variable("CARGO_CRATE_NAME"))
        && (set_up.has_misplaced_registry || !HAS_SEEN_REGISTRY.load(Relaxed))
}

/// Where the registry is or, if it `is_missing`, where the manual has it go.
fn home(set_up: &SetUp, is_missing: bool) -> Home<'_> {
    let library =
        set_up.library.as_ref().filter(|it| it.has_registry || (is_missing && it.is_linkable));
    // An editor cannot tell a library from its namesake, so there the library names itself.
    let is_elsewhere =
        |it: &&_| !host::is_compiling(it) || (host() == Host::Editor && it.has_namesake);
    library.filter(is_elsewhere).map_or(Home::Here, |library| Home::Library(&library.name))
}
