//! Follows a path through modules and imports, as rustc would, to the definition of a type.

use crate::cargo::dependencies::{Dependency, Kind};
use crate::cargo::manifest::Manifest;
use crate::files::siblings::CrateName;
use crate::files::sources::{Place, Sources};
use crate::syntax::attributes::visibility_start;
use crate::syntax::cfg;
use crate::syntax::outline::{Item, ItemKind, Scope};
use structx_grammar::sorted::{SortedMap, SortedSet};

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
    seen: SortedMap<(Place, String, Namespace, Place), Lookup>,
    depth: usize,
    /// The names that the present path has met, which may be of crates that are not read yet.
    unread: Vec<CrateName>,
    /// The values that the present path has met. `None` once it has met one that cannot be read.
    values: Option<Vec<Definition>>,
    /// The unread crates of the bases that were not found.
    pub wanted: SortedSet<CrateName>,
}

impl<'a> Resolver<'a> {
    pub fn new(sources: &'a Sources<'a>, manifest: &'a Manifest) -> Self {
        Self {
            sources,
            manifest,
            seen: SortedMap::new(),
            depth: 0,
            unread: Vec::new(),
            values: None,
            wanted: SortedSet::new(),
        }
    }

    /// The definition, and whether the path led there. If it leads nowhere, as happens through a
    /// module that a macro made, the package's only type of that name will do.
    pub fn definition(&mut self, place: Place, path: &str) -> Result<(Definition, bool), Failure> {
        self.seen = SortedMap::new();
        let segments = segments(path);
        self.unread.clear();
        let found = self.resolve(place, &segments, Namespace::Types);
        if !matches!(found, Ok(Named::Type(_))) {
            self.wanted.extend(self.unread.drain(..));
        }
        match found {
            Ok(Named::Type(definition)) => Ok((definition, true)),
            Ok(_) | Err(Failure::Unknown) => {
                Ok((self.by_name(self.owner(place), &segments[segments.len() - 1])?, false))
            }
            Err(failure) => Err(failure),
        }
    }

    /// The sibling that a place is in, or `None` in the package itself.
    pub fn owner(&self, place: Place) -> Option<usize> {
        self.sources.all[place.source].owner
    }

    fn manifest(&self, place: Place) -> &'a Manifest {
        self.owner(place).map_or(self.manifest, |owner| &self.sources.siblings[owner].manifest)
    }

    /// The module or the type that a path leads to, with no guess.
    pub fn named(&mut self, place: Place, path: &[String]) -> Lookup {
        self.named_in(place, path, Namespace::Types)
    }

    /// The same in either namespace.
    pub fn named_in(&mut self, place: Place, path: &[String], namespace: Namespace) -> Lookup {
        self.seen = SortedMap::new();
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
        self.seen = SortedMap::new();
        self.member(module, Query { name, namespace, viewer })
    }

    /// The definition that a path leads to, with no guess.
    pub fn exact(&mut self, place: Place, path: &[String]) -> Result<Definition, Failure> {
        match self.named(place, path)? {
            Named::Type(definition) => Ok(definition),
            _ => Err(Failure::Unknown),
        }
    }

    /// The path from another crate's root, for one that begins at that crate or at an import of it.
    pub fn foreign_path(&self, place: Place, path: &[String]) -> Option<Vec<String>> {
        let mut path = path.to_vec();
        for _ in 0..MAX_DEPTH {
            let head = path.first()?.clone();
            if let Some(name) = head.strip_prefix("::") {
                path[0] = name.into();
                return self.is_crate(place, name).then_some(path);
            }
            let module = self.module_of(place);
            let scopes = self.outward(place).take_while(|&scope| scope != module).chain([module]);
            match scopes
                .flat_map(|scope| self.items(scope, &head))
                .map(|it| &it.kind)
                .find(|it| !matches!(it, ItemKind::Value))
            {
                Some(ItemKind::Import(full)) if full.first() != Some(&head) => {
                    drop(path.splice(..1, full.clone()))
                }
                None | Some(ItemKind::Import(_)) => {
                    return self.is_crate(place, &head).then_some(path);
                }
                Some(_) => return None,
            }
        }
        None
    }

    /// Whether a place, or a module around it, imports all of a module that the scan cannot read.
    pub fn has_foreign_glob(&self, place: Place) -> bool {
        let is_foreign = |glob: &&Item| match &glob.kind {
            ItemKind::Import(path) => path.first().is_some_and(|it| {
                it.trim_start_matches("::") != "structx"
                    && self.is_crate(place, it.trim_start_matches("::"))
            }),
            _ => false,
        };
        self.outward(place).any(|scope| self.items(scope, "").iter().any(is_foreign))
    }

    pub fn is_crate(&self, place: Place, name: &str) -> bool {
        let mut dependencies = self.manifest(place).dependencies.iter();
        dependencies.any(|it| it.has_key(name)) || matches!(name, "std" | "core" | "alloc")
    }

    /// What tells the crate of this name from others, if the code at a place is sure to have it.
    pub fn identity(&self, place: Place, name: &str) -> Option<&'a str> {
        let is_there = |it: &&Dependency| match it.kind {
            // Only the package's own features are known for sure.
            _ if it.is_optional && self.owner(place).is_none() => {
                self.manifest.turned_on.contains(&it.key)
            }
            Kind::Normal => true,
            Kind::Development => {
                self.owner(place).is_none()
                    && self.sources.is_for_tests(
                        self.manifest,
                        place.source,
                        self.scope(place).brace,
                    )
            }
            Kind::Build => false,
        };
        let mut named = self
            .manifest(place)
            .dependencies
            .iter()
            .filter(|it| it.has_key(name) && it.is_for_target);
        named.find(is_there).map(|it| &*it.identity)
    }

    /// A path that leads from a place to a definition, through modules that the place may enter.
    pub fn path_to(&self, from: Place, definition: Definition) -> Option<Vec<String>> {
        let root = self.modules_around(definition.place).last()?;
        let (mut place, mut keyword, mut path) = (definition.place, definition.keyword, Vec::new());
        for _ in 0..MAX_DEPTH {
            let tokens = self.sources.all[place.source].tokens();
            self.is_visible(place, keyword, from).then_some(())?;
            path.insert(
                0,
                tokens
                    .text(keyword + 1 + usize::from(tokens.text(keyword + 1) == "mut"))
                    .to_owned(),
            );
            // No path leads into a block, but its items are in scope there.
            if !self.is_module(place) {
                return (self.encloses(place, from) && path.len() > 1).then_some(path);
            }
            if place == root {
                path.insert(0, self.path_to_root(from, root)?);
                return Some(path);
            }
            Definition { place, keyword } = self.definition_of(place)?;
        }
        None
    }

    /// A path that leads from a place to a module.
    pub fn path_to_module(&self, from: Place, module: Place) -> Option<String> {
        self.is_module(module).then_some(())?;
        match self.definition_of(module) {
            Some(definition) => Some(self.path_to(from, definition)?.join("::")),
            None => self.path_to_root(from, module),
        }
    }

    /// The path from a place to the root of the crate that holds another.
    pub fn path_to_root(&self, from: Place, to: Place) -> Option<String> {
        let root = self.modules_around(to).last()?;
        if self.modules_around(from).last() == Some(root) {
            return Some("crate".into());
        }
        let library = self.manifest(from).library.as_ref();
        let library = library.filter(|it| self.sources.find(&it.root) == Some(root.source));
        let mut crates = self.sources.crates.iter();
        let sibling = crates.find(|(name, it)| {
            // A library whose name is not its key is taken on trust.
            let can_name =
                || !self.is_crate(from, &name.name) || self.identity(from, &name.name).is_some();
            name.user == self.owner(from) && *it == Some(root.source) && can_name()
        });
        Some(format!("::{}", library.map(|it| &it.name).or(sibling.map(|(it, _)| &it.name))?))
    }

    /// The root file of the library in the package that holds a place.
    pub fn library_root(&self, place: Place) -> Option<usize> {
        self.sources.find(&self.manifest(place).library.as_ref()?.root)
    }

    /// The name of that library.
    pub fn library_name(&self, place: Place) -> &'a str {
        self.manifest(place).library.as_ref().map_or("crate", |library| &library.name)
    }

    /// The names of a definition's crate, of the modules around it, and its own.
    pub fn full_name(&self, definition: Definition) -> String {
        let modules = self.modules_around(definition.place).filter_map(|it| self.definition_of(it));
        let name = |it: Definition| self.sources.all[it.place.source].tokens().text(it.keyword + 1);
        let mut names: Vec<&str> = [definition].into_iter().chain(modules).map(name).collect();
        names.push(self.library_name(definition.place));
        names.reverse();
        names.join("::")
    }

    /// The `mod` that defines a module. A crate's root has none.
    pub fn definition_of(&self, module: Place) -> Option<Definition> {
        match self.scope(module) {
            &Scope { module: Some(keyword), parent: Some(scope), .. } => {
                Some(Definition { place: Place { scope, ..module }, keyword })
            }
            _ => self
                .sources
                .mount_of(module.source)
                .map(|it| Definition { place: it.from, keyword: it.token }),
        }
    }

    /// Whether the names in scope at `outer` are in scope at `inner`, unless they are hidden.
    pub fn encloses(&self, outer: Place, inner: Place) -> bool {
        self.module_of(outer) == self.module_of(inner) && self.outward(inner).any(|it| it == outer)
    }

    fn by_name(&self, owner: Option<usize>, name: &str) -> Result<Definition, Failure> {
        let mut found = Vec::new();
        for (number, source) in self.sources.all.iter().enumerate() {
            if source.is_doctest || source.owner != owner || !source.text.contains(name) {
                continue;
            }
            let scopes = source.outline().scopes.iter().enumerate();
            for (scope, Scope { items, .. }) in scopes.filter(|(_, it)| !it.is_associated) {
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

    pub fn scope(&self, place: Place) -> &'a Scope {
        &self.sources.all[place.source].outline().scopes[place.scope]
    }

    /// The place, then each scope around it up to the crate's root.
    pub fn outward(&self, place: Place) -> impl Iterator<Item = Place> + use<'a> {
        let sources = self.sources;
        // Files can load each other in a ring.
        let mut mounts_left = sources.all.len();
        std::iter::successors(Some(place), move |&Place { source, scope }| {
            match sources.all[source].outline().scopes[scope].parent {
                Some(scope) => Some(Place { source, scope }),
                None => {
                    mounts_left = mounts_left.checked_sub(1)?;
                    sources.mount_of(source).map(|mount| mount.from)
                }
            }
        })
    }

    pub fn is_module(&self, place: Place) -> bool {
        match place.scope {
            0 => !self.sources.mount_of(place.source).is_some_and(|mount| mount.is_include),
            _ => self.scope(place).module.is_some(),
        }
    }

    fn modules_around(&self, place: Place) -> impl Iterator<Item = Place> {
        self.outward(place).filter(|&place| self.is_module(place))
    }

    fn module_of(&self, place: Place) -> Place {
        self.modules_around(place).next().unwrap_or(place)
    }

    fn parent_module(&self, place: Place) -> Lookup {
        self.modules_around(place).nth(1).map(Named::Module).ok_or(Failure::Unknown)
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
            self.items(root, name).into_iter().find(|it| tokens.text(it.keyword) == "extern");
        if let Some(ItemKind::Import(path)) = declared.map(|it| &it.kind) {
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
        let found = match self.named_member(place, query) {
            Err(Failure::Unknown) => self.glob_member(place, query),
            found => found,
        };
        self.depth -= 1;
        self.seen.insert(key, found);
        found
    }

    /// A scope's items of one name, those that this configuration compiles first.
    pub fn items(&self, place: Place, name: &str) -> Vec<&'a Item> {
        let tokens = self.sources.all[place.source].tokens();
        let (mut items, others): (Vec<&Item>, Vec<&Item>) = self
            .scope(place)
            .items
            .iter()
            .filter(|item| item.name == name)
            .partition(|item| cfg::is_compiled(tokens, item.keyword));
        items.extend(others);
        items
    }

    /// Those of [`Self::items`] that are visible at `viewer`.
    pub fn visible_items(&self, place: Place, name: &str, viewer: Place) -> Vec<&'a Item> {
        let mut items = self.items(place, name);
        items.retain(|item| self.is_visible(place, item.keyword, viewer));
        items
    }

    /// Whether the item at a keyword of `place` is visible at `viewer`.
    pub fn is_visible(&self, place: Place, keyword: usize, viewer: Place) -> bool {
        let tokens = self.sources.all[place.source].tokens();
        let start = visibility_start(tokens, keyword);
        let is_public = tokens.text(start) == "pub";
        if is_public && tokens.symbol(start + 1) != b'(' {
            return true;
        }
        let restriction = if is_public { tokens.inside(start + 1) } else { 0..0 };
        let words: Vec<&str> = restriction.map(|at| tokens.text(at)).collect();
        let mut modules = self.modules_around(place);
        // `pub(in path)` names a module around the item, so only the path's length matters.
        let limit = match words.iter().position(|word| *word == "crate") {
            Some(at) => {
                let modules: Vec<Place> = modules.collect();
                modules.into_iter().nth_back((words.len() - at) / 3)
            }
            None => modules.nth(words.iter().filter(|word| **word == "super").count()),
        };
        self.outward(viewer).any(|around| Some(around) == limit)
    }

    /// A glob at `place` passes on only what both it and `viewer` can see of `module`. So this is
    /// the one of the two that shares fewer modules with it.
    pub fn stricter_viewer(&self, place: Place, viewer: Place, module: Place) -> Place {
        let shared = |one: Place| {
            self.outward(one).filter(|around| self.outward(module).any(|it| it == *around)).count()
        };
        if shared(viewer) < shared(place) { viewer } else { place }
    }

    fn named_member(&mut self, place: Place, query: Query<'_>) -> Lookup {
        let mounts = self.sources.mounts_from(place).iter();
        let (mut found, is_value) = (Err(Failure::Unknown), query.namespace == Namespace::Values);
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
        let (mut found, mut is_ambiguous) = (Err(Failure::Unknown), false);
        for glob in self.visible_items(place, "", query.viewer) {
            let ItemKind::Import(path) = &glob.kind else { continue };
            let Some(module) = self.module(place, path) else {
                // In a module, a second value from such a glob would be rustc's error. In a block,
                // it would hide those outside.
                let may_hide =
                    !self.is_module(place) && path.first().is_none_or(|it| it != "structx");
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
