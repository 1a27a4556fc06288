//! Finds out which crates of the package call `registry!()`.

use crate::cargo::manifest::{Crate, Manifest};
use crate::cargo::package::Package;
use crate::files::sources::Sources;
use crate::syntax::attributes;
use crate::syntax::cfg::{self, Untold};
use crate::syntax::macro_names::Macro;
use crate::syntax::outline::{Call, path_start};
use structx_grammar::model::set_up::{EVERY_CRATE, Library, SetUp};

/// A call of `registry!` that `cfg` does not surely remove.
struct Registry {
    source: usize,
    /// The file at whose top level it stands, through `include!`. `None` in a module or a block.
    root: Option<usize>,
    is_in_macro: bool,
    /// Whether it is compiled when `test` and custom options are off.
    is_compiled: bool,
    /// Whether it is compiled under any options.
    is_certain: bool,
}

pub fn set_up(package: &Package, manifest: &Manifest, sources: &Sources<'_>) -> SetUp {
    let all = registries(sources);
    let of = |target: &Crate| {
        let root = sources.find(&target.root);
        all.iter().filter(move |registry| root.is_some() && registry.root == root)
    };
    let library = manifest.library.as_ref().map(|library| Library {
        name: library.name.clone(),
        root: library
            .root
            .strip_prefix(&package.root)
            .unwrap_or(&library.root)
            .to_string_lossy()
            .into(),
        is_linkable: manifest.is_linkable,
        is_proc_macro: manifest.is_proc_macro,
        has_registry: manifest.is_linkable && of(library).any(|registry| registry.is_compiled),
        has_namesake: manifest.others.iter().any(|other| other.name == library.name),
    });
    let has_no_prelude =
        manifest.crates().filter_map(|target| sources.find(&target.root)).any(|root| {
            let source = &sources.all[root];
            let is_it = |call: &Call| {
                call.scope == 0 && source.tokens().text(call.name) == "no_implicit_prelude"
            };
            source.outline().calls.iter().any(is_it)
        });
    let mut set_up =
        SetUp { package: package.name.clone(), library, has_no_prelude, ..SetUp::default() };
    let is_certain = |target: &Crate| of(target).any(|registry| registry.is_certain);
    if set_up.shared_library().is_some() {
        let is_certain = manifest.library.as_ref().is_some_and(is_certain);
        set_up.crates_with_registry.extend(is_certain.then(|| EVERY_CRATE.into()));
        return set_up;
    }
    let is_unread = |target: &Crate| {
        sources.skips(&target.root)
            || sources.find(&target.root).is_some_and(|root| may_get_one_late(sources, root))
    };
    if all.is_empty() && !manifest.crates().any(is_unread) {
        set_up.crates_without_registry.insert(EVERY_CRATE.into());
        return set_up;
    }

    // Crates can share a name, and then the macros cannot tell them apart. Doctests have the
    // library's.
    let has_doctest_call = all.iter().any(|registry| sources.all[registry.source].is_doctest);
    for name in manifest.crates().map(|target| &target.name) {
        let namesakes = || manifest.crates().filter(|target| target.name == *name);
        let has_doctests = manifest.library.as_ref().is_some_and(|library| library.name == *name);
        let may_have = namesakes().any(|target| of(target).next().is_some() || is_unread(target));
        if namesakes().all(is_certain) && !has_doctests {
            set_up.crates_with_registry.insert(name.clone());
        } else if !(may_have || has_doctests && has_doctest_call) {
            set_up.crates_without_registry.insert(name.clone());
        }
    }
    set_up.has_misplaced_registry = all.iter().any(|registry| {
        registry.root.is_none() && !registry.is_in_macro && !sources.all[registry.source].is_doctest
    });
    set_up
}

/// Whether a crate's root calls an unknown macro below code that may need the registry. That macro may call
/// `registry!`, so only rustc can tell whether one is missing. The macros see an earlier call for themselves.
fn may_get_one_late(sources: &Sources<'_>, root: usize) -> bool {
    let tokens = sources.all[root].tokens();
    let outline = sources.all[root].outline();
    let is_ours = |call: &Call| !sources.names.kinds(&tokens.name(call.name)).is_empty();
    let own_calls = outline.calls.iter().filter(|call| is_ours(call)).map(|call| call.name);
    let Some(first_use) = own_calls.chain(outline.links.iter().map(|link| link.token)).min() else {
        return false;
    };
    outline.calls.iter().any(|call| {
        let before =
            attributes::item_start(tokens, path_start(tokens, call.name)).saturating_sub(1);
        let is_item = call.scope == 0
            && call.bracket.is_none()
            && matches!(tokens.symbol(before), b';' | b'}');
        let is_standard = matches!(tokens.text(call.name), "thread_local" | "compile_error");
        is_item && call.name > first_use && !is_ours(call) && !is_standard
    })
}

fn registries(sources: &Sources<'_>) -> Vec<Registry> {
    let mut all = Vec::new();
    for source in sources.own.clone() {
        let tokens = sources.all[source].tokens();
        let outline = sources.all[source].outline();
        let is_registry = |call: &&Call| {
            call.bracket.is_none() && sources.names.means(&tokens.name(call.name), Macro::Registry)
        };
        for call in outline.calls.iter().filter(is_registry) {
            let start = path_start(tokens, call.name);
            let root = root_of(sources, source, call);
            let root_file = &sources.all[root.unwrap_or(source)];
            let file = cfg::scope_passes(
                root_file.tokens(),
                &root_file.outline().scopes[0],
                Untold::Unknown,
            );
            let own = cfg::is_surely_compiled(tokens, start);
            let is_in_macro = outline.scopes[call.scope].is_in_macro;
            if own != Some(false) && file != Some(false) {
                let is_certain = own == Some(true) && file == Some(true) && !is_in_macro;
                let outward =
                    std::iter::successors(Some(call.scope), |&scope| outline.scopes[scope].parent);
                let is_compiled = cfg::is_compiled(tokens, start)
                    && outward
                        .map(|scope| &outline.scopes[scope])
                        .filter(|scope| scope.arm.is_some())
                        .all(|arm| cfg::scope_passes(tokens, arm, Untold::Off) == Some(true));
                all.push(Registry { source, root, is_in_macro, is_compiled, is_certain });
            }
        }
    }
    all
}

fn root_of(sources: &Sources<'_>, source: usize, call: &Call) -> Option<usize> {
    let scopes = &sources.all[source].outline().scopes;
    let mut outward = std::iter::successors(Some(call.scope), |&scope| scopes[scope].parent);
    let is_in_block =
        call.scope != 0 && !scopes[call.scope].is_in_macro && scopes[call.scope].arm.is_none();
    if is_in_block || outward.any(|scope| scopes[scope].module.is_some()) {
        return None;
    }
    match sources.mount_of(source) {
        None => Some(source),
        Some(mount) => (mount.is_include && mount.from.scope == 0).then_some(mount.from.source),
    }
}
