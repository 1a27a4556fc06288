//! Follows a path through modules and imports, as rustc would, to a definition.

mod crates;
mod paths;
mod scopes;

use crate::cargo::manifest::Manifest;
use crate::files::siblings::CrateName;
use crate::files::sources::Sources;
use crate::syntax::cfg::{self, Untold};
use crate::syntax::outline::{Item, ItemKind, Scope};
use std::collections::{BTreeMap, BTreeSet};
use structx_grammar::model::certainty::Certainty;
use structx_grammar::model::place::Place;

/// Ends a look-up through imports that lead on for ever.
const MAX_DEPTH: usize = 256;

/// A struct, an enum, a union or an alias. Among values, a function, a constant or a static.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Definition {
    pub place: Place,
    pub keyword: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    Unknown,
    Foreign,
    Ambiguous,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Named {
    Module(Place),
    Type(Definition),
    Value(Definition),
}

/// Types and values may have the same name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Namespace {
    Types,
    Values,
}

/// One name to look up, among the items that are visible at `viewer`.
#[derive(Clone, Copy)]
struct Query<'a> {
    name: &'a str,
    namespace: Namespace,
    viewer: Place,
}

pub type Lookup = Result<Named, Failure>;

/// The names of a path, without `r#`. A leading `::` is part of the first.
pub fn segments(path: &str) -> Vec<String> {
    let names =
        path.trim_start_matches("::").split("::").map(|name| name.trim_start_matches("r#").into());
    let mut names: Vec<String> = names.collect();
    if path.starts_with("::") {
        names[0].insert_str(0, "::");
    }
    names
}

pub struct Resolver<'a> {
    sources: &'a Sources<'a>,
    manifest: &'a Manifest,
    /// The look-ups made for the present path. One under way counts as unknown, which ends cycles.
    seen: BTreeMap<(Place, String, Namespace, Place), Lookup>,
    depth: usize,
    /// The names that the present path has met, which may be of crates that are not read yet.
    unread: Vec<CrateName>,
    /// The values that the present path has met. `None` once it has met one that cannot be read.
    values: Option<Vec<Definition>>,
    /// The unread crates of the bases that were not found.
    pub wanted: BTreeSet<CrateName>,
}

impl<'a> Resolver<'a> {
    pub fn new(sources: &'a Sources<'a>, manifest: &'a Manifest) -> Self {
        Self {
            sources,
            manifest,
            seen: BTreeMap::new(),
            depth: 0,
            unread: Vec::new(),
            values: None,
            wanted: BTreeSet::new(),
        }
    }

    /// The definition that a path means. If it leads nowhere, as happens through a
    /// module that a macro made, the package's only type of that name will do.
    pub fn definition(
        &mut self,
        place: Place,
        path: &str,
    ) -> Result<(Definition, Certainty), Failure> {
        self.seen = BTreeMap::new();
        let segments = segments(path);
        self.unread.clear();
        let found = self.resolve(place, &segments, Namespace::Types);
        if !matches!(found, Ok(Named::Type(_))) {
            self.wanted.extend(self.unread.drain(..));
        }
        match found {
            Ok(Named::Type(definition)) => Ok((definition, Certainty::Sure)),
            Ok(_) | Err(Failure::Unknown) => Ok((
                self.by_name(self.owner(place), &segments[segments.len() - 1])?,
                Certainty::Likely,
            )),
            Err(failure) => Err(failure),
        }
    }

    /// The module or the type that a path leads to, with no guess.
    pub fn named(&mut self, place: Place, path: &[String]) -> Lookup {
        self.named_in(place, path, Namespace::Types)
    }

    /// The same in either namespace.
    pub fn named_in(&mut self, place: Place, path: &[String], namespace: Namespace) -> Lookup {
        self.seen = BTreeMap::new();
        self.resolve(place, path, namespace)
    }

    /// Each value that a path may mean, under any `cfg`. `None` if the scan cannot read them all.
    pub fn all_values(&mut self, place: Place, path: &[String]) -> Option<Vec<Definition>> {
        self.values = Some(Vec::new());
        let _ = self.named_in(place, path, Namespace::Values);
        self.values.take()
    }

    /// What a module has under a name, if that is visible at `viewer`.
    pub fn visible_member(
        &mut self,
        module: Place,
        name: &str,
        namespace: Namespace,
        viewer: Place,
    ) -> Lookup {
        self.seen = BTreeMap::new();
        self.member(module, Query { name, namespace, viewer })
    }

    /// The definition that a path leads to, with no guess.
    pub fn exact(&mut self, place: Place, path: &[String]) -> Result<Definition, Failure> {
        match self.named(place, path)? {
            Named::Type(definition) => Ok(definition),
            _ => Err(Failure::Unknown),
        }
    }

    fn by_name(&self, owner: Option<usize>, name: &str) -> Result<Definition, Failure> {
        let mut found = Vec::new();
        for (number, source) in self.sources.all.iter().enumerate() {
            if source.is_doctest || source.owner != owner || !source.text.contains(name) {
                continue;
            }
            let scopes = source.outline().scopes.iter().enumerate();
            for (scope, Scope { items, .. }) in scopes.filter(|(_, scope)| !scope.is_associated) {
                let types = items
                    .iter()
                    .filter(|item| item.name == name && matches!(item.kind, ItemKind::Type));
                let compiled = types.filter(|item| cfg::is_compiled(source.tokens(), item.keyword));
                found.extend(compiled.map(|item| Definition {
                    place: Place { source: number, scope },
                    keyword: item.keyword,
                }));
            }
        }
        if found.len() > 1 {
            found.retain(|Definition { place, .. }| {
                self.sources.is_compiled(place.source, place.scope)
            });
        }
        match found[..] {
            [] => Err(Failure::Unknown),
            [only] => Ok(only),
            _ => Err(Failure::Ambiguous),
        }
    }

    fn resolve(&mut self, place: Place, path: &[String], namespace: Namespace) -> Lookup {
        let query = |at: usize, viewer| {
            let namespace = if at + 1 == path.len() { namespace } else { Namespace::Types };
            Query { name: &path[at], namespace, viewer }
        };
        let mut named = match path.first().ok_or(Failure::Unknown)?.as_str() {
            "crate" => Named::Module(self.modules_around(place).last().unwrap_or(place)),
            "self" => Named::Module(self.module_of(place)),
            "super" => self.parent_module(place)?,
            _ => self.in_scope(place, query(0, place))?,
        };
        for (at, segment) in path.iter().enumerate().skip(1) {
            let Named::Module(module) = named else { return Err(Failure::Unknown) };
            named = match segment.as_str() {
                "super" => self.parent_module(module)?,
                // The package's own type of that name must not stand in for one that a macro made there.
                _ if self.owner(module) != self.owner(place) => {
                    self.member(module, query(at, place)).map_err(|failure| match failure {
                        Failure::Unknown => Failure::Foreign,
                        other => other,
                    })?
                }
                // If the item is private, rustc says so.
                _ => self.member(module, query(at, module))?,
            };
        }
        Ok(named)
    }

    /// The first name of a path: in the blocks around it, in its module, or else a crate.
    fn in_scope(&mut self, place: Place, query: Query<'_>) -> Lookup {
        let scopes = self.outward(place).filter(|_| !query.name.starts_with("::"));
        for scope in scopes {
            if self.scope(scope).is_associated && query.name != "Self" {
                continue;
            }
            match self.member(scope, query) {
                Err(Failure::Unknown) if self.is_module(scope) => break,
                Err(Failure::Unknown) => {}
                found => return found,
            }
        }
        let mut name = query.name.trim_start_matches("::");
        // An `extern crate` at the root names a crate for every module.
        let root = self.modules_around(place).last().unwrap_or(place);
        let tokens = self.sources.all[root.source].tokens();
        let declared =
            self.items(root, name).into_iter().find(|item| tokens.text(item.keyword) == "extern");
        if let Some(ItemKind::Import(path)) = declared.map(|item| &item.kind) {
            let Some(original) = path[0].strip_prefix("::") else { return Ok(Named::Module(root)) };
            name = original;
        }
        let crate_name = CrateName { user: self.owner(place), name: name.into() };
        let library = self.manifest(place).library.as_ref().filter(|library| library.name == name);
        let root = match library {
            Some(library) => Some(self.sources.find(&library.root).ok_or(Failure::Unknown)?),
            None => self.sources.crates.get(&crate_name).copied().flatten(),
        };
        if let Some(source) = root {
            return Ok(Named::Module(Place { source, scope: 0 }));
        }
        self.unread.push(crate_name);
        Err(if self.is_crate(place, name) { Failure::Foreign } else { Failure::Unknown })
    }

    fn member(&mut self, place: Place, query: Query<'_>) -> Lookup {
        let key = (place, query.name.to_owned(), query.namespace, query.viewer);
        if let Some(&known) = self.seen.get(&key) {
            return known;
        }
        if self.depth == MAX_DEPTH {
            return Err(Failure::Unknown);
        }
        self.seen.insert(key.clone(), Err(Failure::Unknown));
        self.depth += 1;
        let found = self.best_member(place, query);
        self.depth -= 1;
        self.seen.insert(key, found);
        found
    }

    /// An item that a `cfg` turns off hides no other. It is only the last resort, since the guess at a
    /// sibling's features may be wrong.
    fn best_member(&mut self, place: Place, query: Query<'_>) -> Lookup {
        let is_found = |lookup: &Lookup| *lookup != Err(Failure::Unknown);
        let own = self.named_member(place, query);
        let mut in_arms_on = Vec::new();
        let mut in_arms_off = Vec::new();
        for &scope in &self.scope(place).arms {
            let arm = Place { scope, ..place };
            let is_on = self.scope_passes(arm, Untold::Off) == Some(true);
            if is_on { &mut in_arms_on } else { &mut in_arms_off }.push(self.member(arm, query));
        }
        if is_found(&own) && !self.is_turned_off(place, query.name) {
            return own;
        }
        if let Some(found) = in_arms_on.into_iter().find(is_found) {
            return found;
        }
        let mut others = [self.glob_member(place, query), own].into_iter().chain(in_arms_off);
        others.find(is_found).unwrap_or(own)
    }

    fn named_member(&mut self, place: Place, query: Query<'_>) -> Lookup {
        let mounts = self.sources.mounts_from(place).iter();
        let mut found = Err(Failure::Unknown);
        let is_value = query.namespace == Namespace::Values;
        for &Item { keyword, ref kind, .. } in self.visible_items(place, query.name, query.viewer) {
            let definition = Definition { place, keyword };
            let this = match (kind, is_value) {
                (ItemKind::Import(path), _) => {
                    if is_value
                        && path.len() > 1
                        && self.module(place, &path[..path.len() - 1]).is_none()
                    {
                        self.values = None;
                    }
                    self.resolve(place, path, query.namespace)
                }
                (ItemKind::Value, true) => {
                    self.values.iter_mut().for_each(|values| values.push(definition));
                    Ok(Named::Value(definition))
                }
                // A tuple struct is a function too.
                (ItemKind::Type, true) => {
                    self.values = None;
                    continue;
                }
                (ItemKind::Value, false) | (_, true) => continue,
                (ItemKind::Type, _) => Ok(Named::Type(definition)),
                (ItemKind::InlineModule(scope), _) => {
                    Ok(Named::Module(Place { scope: *scope, ..place }))
                }
                (ItemKind::FileModule, _) => (mounts.clone().find(|mount| mount.token == keyword))
                    .map(|mount| Named::Module(Place { source: mount.source, scope: 0 }))
                    .ok_or(Failure::Unknown),
            };
            // An import that leads to no type may be of a function or a macro with the same name.
            if found.is_err() && this != Err(Failure::Unknown) {
                found = this;
            }
            if found.is_ok() && !is_value {
                break;
            }
        }
        for included in mounts.filter(|mount| mount.is_include) {
            if found == Err(Failure::Unknown) {
                found = self.member(Place { source: included.source, scope: 0 }, query);
            }
        }
        found
    }

    fn glob_member(&mut self, place: Place, query: Query<'_>) -> Lookup {
        let tokens = self.sources.all[place.source].tokens();
        let mut found = Err(Failure::Unknown);
        let mut is_ambiguous = false;
        for glob in self.visible_items(place, "", query.viewer) {
            let ItemKind::Import(path) = &glob.kind else { continue };
            let Some(module) = self.module(place, path) else {
                // In a module, a second value from such a glob would be rustc's error. In a block,
                // it would hide those outside.
                let may_hide = !self.is_module(self.outside_arms(place))
                    && path.first().is_none_or(|first| first != "structx");
                self.values.take_if(|_| may_hide && query.namespace == Namespace::Values);
                continue;
            };
            let viewer = self.stricter_viewer(place, query.viewer, module);
            match (found, self.member(module, Query { viewer, ..query })) {
                (Ok(first), Ok(second)) => {
                    is_ambiguous |= first != second && cfg::is_compiled(tokens, glob.keyword)
                }
                (Err(Failure::Unknown), this) | (Err(_), this @ Ok(_)) => found = this,
                _ => {}
            }
        }
        if is_ambiguous { Err(Failure::Ambiguous) } else { found }
    }

    fn module(&mut self, place: Place, path: &[String]) -> Option<Place> {
        match self.resolve(place, path, Namespace::Types) {
            Ok(Named::Module(module)) => Some(module),
            _ => None,
        }
    }
}
