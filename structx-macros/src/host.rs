//! The program that runs the macros, and what it is compiling.

use once_cell::sync::{Lazy, OnceCell};
use std::path::Path;
use std::{env, fs};
use structx_codegen::expand::Host;
use structx_grammar::model::set_up::Library;
use structx_grammar::model::site::Position;

/// The starts of the names of editors' macro servers. A variable would not do: a terminal in the
/// editor could pass it on to a real build.
const EDITORS: [&str; 2] = ["rust-analyzer", "intellij-rust"];

/// The compiler's command line. An editor has none.
static ARGUMENTS: Lazy<Vec<String>> = Lazy::new(|| {
    let arguments = env::args_os().map(|argument| argument.to_string_lossy().into_owned());
    let expand = |argument: String| match argument.strip_prefix('@').map(fs::read_to_string) {
        Some(Ok(file)) => file.lines().map(String::from).collect(),
        _ => vec![argument],
    };
    arguments.flat_map(expand).collect()
});

pub fn host() -> Host {
    static HOST: Lazy<Host> = Lazy::new(|| {
        let program = env::current_exe().unwrap_or_default();
        let name = program.file_name().unwrap_or_default().to_string_lossy();
        if EDITORS.iter().any(|editor| name.starts_with(editor)) {
            Host::Editor
        } else if name.starts_with("rustdoc") {
            Host::Rustdoc
        } else {
            Host::Compiler
        }
    });
    *HOST
}

pub fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Whether the crate is the library, and not a binary, a test or a doctest of the same name.
///
/// Only the compiler's own arguments tell that for certain. An editor has none, and there any
/// crate of the library's name counts.
pub fn is_compiling(library: &Library) -> bool {
    // A compiler works on one crate in its life.
    static IS_LIBRARY: OnceCell<bool> = OnceCell::new();
    if host() == Host::Editor {
        return variable("CARGO_CRATE_NAME") == library.name;
    }
    *IS_LIBRARY.get_or_init(|| {
        let root = fs::canonicalize(Path::new(&variable("CARGO_MANIFEST_DIR")).join(&library.root));
        let is_root = |argument: &String| match (&root, fs::canonicalize(argument)) {
            (Ok(root), Ok(argument)) => *root == argument,
            _ => Path::new(argument).ends_with(&library.root),
        };
        let name = variable("CARGO_CRATE_NAME");
        (name.is_empty() || name == library.name) && ARGUMENTS.iter().any(is_root)
    })
}

/// The names by which the compiler's code knows its dependencies.
pub fn extern_crates() -> Vec<&'static str> {
    let mut names = Vec::new();
    let mut arguments = ARGUMENTS.iter();
    while let Some(argument) = arguments.next() {
        let value = match argument.as_str() {
            "--extern" => arguments.next().map(String::as_str),
            other => other.strip_prefix("--extern="),
        };
        // The value is `options:name=path`, where only the name must be there.
        let name = value.and_then(|value| value.split('=').next());
        names.extend(
            name.filter(|name| !name.contains("noprelude"))
                .and_then(|name| name.rsplit(':').next()),
        );
    }
    names
}

/// Where a span ends, if the host tells.
#[rustversion::since(1.88)]
#[clippy::msrv = "1.88"]
pub fn position(span: proc_macro::Span) -> Option<Position> {
    if host() == Host::Editor {
        return None;
    }
    let end = span.end();
    // The scanner knows a file by its real path, and rustc by the one that led there.
    let real = end.local_file().and_then(|path| fs::canonicalize(path).ok());
    let file = real.map_or_else(|| end.file(), |path| path.to_string_lossy().into_owned());
    Some(Position { file: file.replace('\\', "/"), line: end.line(), column: end.column() })
}

#[rustversion::before(1.88)]
pub fn position(_: proc_macro::Span) -> Option<Position> {
    None
}
