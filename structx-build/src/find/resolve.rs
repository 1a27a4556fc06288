//! Follows a path through modules and imports, as rustc would, to the definition of a type.

use crate::cargo::manifest::Manifest;
use crate::files::siblings::CrateName;
use crate::files::sources::{Place, Sources};
use crate::syntax::attributes::visibility_start;
use crate::syntax::cfg;
use crate::syntax::outline::{Item, ItemKind, Scope};
use std::collections::{BTreeMap, BTreeSet};

/// Ends a look-up through imports that lead on for ever.
const MAX_DEPTH: usize = 256;

/// A struct, an enum, a union or an alias.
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
}

pub type Lookup = Result<Named, Failure>;

pub struct Resolver<'a> {
    sources: &'a Sources<'a>,
    manifest: &'a Manifest,
    /// The look-ups made for the present path. One under way counts as unknown, which ends cycles.
    seen: BTreeMap<(Place, String, bool), Lookup>,
    depth: usize,
    /// The names that the present path has met, which may be of crates that are not read yet.
    unread: Vec<CrateName>,
    /// Those of the bases that were not found.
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
            wanted: BTreeSet::new(),
        }
    }

    /// The definition, and whether the path led there. If it leads nowhere, as happens through a
    /// module that a macro made, the package's only type of that name will do.
    pub fn definition(&mut self, place: Place, path: &str) -> Result<(Definition, bool), Failure> {
        self.seen.clear();
        let segments: Vec<String> =
            path.trim_start_matches("::").split("::").map(String::from).collect();
        self.unread.clear();
        let found = self.resolve(place, &segments);
        if !matches!(found, Ok(Named::Type(_))) {
            self.wanted.extend(self.unread.drain(..));
        }
        match found {
            Ok(Named::Type(definition)) => Ok((definition, true)),
            Ok(Named::Module(_)) | Err(Failure::Unknown) => {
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
        self.seen.clear();
        self.resolve(place, path)
    }

    /// The definition that a path leads to, with no guess.
    pub fn exact(&mut self, place: Place, path: &[String]) -> Result<Definition, Failure> {
        match self.named(place, path)? {
            Named::Type(definition) => Ok(definition),
            Named::Module(_) => Err(Failure::Unknown),
        }
    }

    /// The path from another crate's root, for one that begins at that crate or at an import of it.
    pub fn foreign_path(&self, place: Place, path: &[String]) -> Option<Vec<String>> {
        let mut path = path.to_vec();
        for _ in 0..MAX_DEPTH {
            let head = path.first()?.clone();
            let module = self.module_of(place);
            let scopes = self.outward(place).take_while(|&scope| scope != module).chain([module]);
            match scopes.flat_map(|scope| self.items(scope, &head, true)).next().map(|it| &it.kind)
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
            ItemKind::Import(path) => {
                path.first().is_some_and(|it| it != "structx" && self.is_crate(place, it))
            }
            _ => false,
        };
        self.outward(place).any(|scope| self.items(scope, "", true).iter().any(is_foreign))
    }

    pub fn is_crate(&self, place: Place, name: &str) -> bool {
        self.manifest(place).dependencies.contains(name) || matches!(name, "std" | "core" | "alloc")
    }

    /// A path that leads from a place to a definition, through modules that the place may enter.
    pub fn path_to(&self, from: Place, definition: Definition) -> Option<Vec<String>> {
        let root = self.modules_around(definition.place).last()?;
        let is_own_crate = self.modules_around(from).last() == Some(root);
        let (mut place, mut keyword, mut path) = (definition.place, definition.keyword, Vec::new());
        for _ in 0..MAX_DEPTH {
            let tokens = self.sources.all[place.source].tokens();
            let visibility: String =
                (visibility_start(tokens, keyword)..keyword).map(|at| tokens.text(at)).collect();
            let is_inside = self.outward(from).any(|around| around == place);
            let is_visible =
                visibility == "pub" || (is_own_crate && (visibility == "pub(crate)" || is_inside));
            (is_visible && self.is_module(place)).then_some(())?;
            path.insert(0, tokens.text(keyword + 1).to_owned());
            if place == root {
                let library = self.manifest.library.as_ref();
                let library = library.filter(|it| self.sources.find(&it.root) == Some(root.source));
                let mut crates = self.sources.crates.iter();
                let sibling =
                    crates.find(|(name, it)| name.user.is_none() && **it == Some(root.source));
                let name = library.map(|it| &it.name).or(sibling.map(|(it, _)| &it.name));
                path.insert(0, if is_own_crate { "crate".into() } else { format!("::{}", name?) });
                return Some(path);
            }
            (place, keyword) = match self.scope(place) {
                Scope { module: Some(keyword), parent: Some(scope), .. } => {
                    (Place { scope: *scope, ..place }, *keyword)
                }
                _ => self.sources.mount_of(place.source).map(|mount| (mount.from, mount.token))?,
            };
        }
        None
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
            for (scope, Scope { items, .. }) in source.outline().scopes.iter().enumerate() {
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

    fn resolve(&mut self, place: Place, path: &[String]) -> Lookup {
        let (first, rest) = path.split_first().ok_or(Failure::Unknown)?;
        let mut named = match first.as_str() {
            "crate" => Named::Module(self.modules_around(place).last().unwrap_or(place)),
            "self" => Named::Module(self.module_of(place)),
            "super" => self.parent_module(place)?,
            name => self.in_scope(place, name)?,
        };
        for segment in rest {
            let Named::Module(module) = named else { return Err(Failure::Unknown) };
            let is_foreign = self.owner(module) != self.owner(place);
            named = match segment.as_str() {
                "super" => self.parent_module(module)?,
                // The package's own type of that name must not stand in for one that a macro made there.
                _ if is_foreign => {
                    self.member(module, segment, false).map_err(|failure| match failure {
                        Failure::Unknown => Failure::Foreign,
                        other => other,
                    })?
                }
                _ => self.member(module, segment, true)?,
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
        let mut mounts_left = sources.mounts.len();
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
    fn in_scope(&mut self, place: Place, name: &str) -> Lookup {
        for scope in self.outward(place) {
            match self.member(scope, name, true) {
                Err(Failure::Unknown) if self.is_module(scope) => break,
                Err(Failure::Unknown) => {}
                found => return found,
            }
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

    fn member(&mut self, place: Place, name: &str, sees_private: bool) -> Lookup {
        let key = (place, name.to_owned(), sees_private);
        if let Some(&known) = self.seen.get(&key) {
            return known;
        }
        if self.depth == MAX_DEPTH {
            return Err(Failure::Unknown);
        }
        self.seen.insert(key.clone(), Err(Failure::Unknown));
        self.depth += 1;
        let found = match self.named_member(place, name, sees_private) {
            Err(Failure::Unknown) => self.glob_member(place, name, sees_private),
            found => found,
        };
        self.depth -= 1;
        self.seen.insert(key, found);
        found
    }

    /// A scope's items of one name, those that this configuration compiles first.
    pub fn items(&self, place: Place, name: &str, sees_private: bool) -> Vec<&'a Item> {
        let tokens = self.sources.all[place.source].tokens();
        let is_visible =
            |item: &Item| sees_private || visibility_start(tokens, item.keyword) < item.keyword;
        let (mut items, others): (Vec<&Item>, Vec<&Item>) = self
            .scope(place)
            .items
            .iter()
            .filter(|item| item.name == name && is_visible(item))
            .partition(|item| cfg::is_compiled(tokens, item.keyword));
        items.extend(others);
        items
    }

    /// Those of [`Self::items`] that are visible at `viewer`.
    pub fn visible_items(&self, place: Place, name: &str, viewer: Place) -> Vec<&'a Item> {
        let mut items = self.items(place, name, true);
        items.retain(|item| self.is_visible(place, item.keyword, viewer));
        items
    }

    /// Whether the item at a keyword of `place` is visible at `viewer`.
    pub fn is_visible(&self, place: Place, keyword: usize, viewer: Place) -> bool {
        let tokens = self.sources.all[place.source].tokens();
        let start = visibility_start(tokens, keyword);
        if start + 1 == keyword {
            return true;
        }
        let restriction = if start == keyword { 0..0 } else { tokens.inside(start + 1) };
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

    fn named_member(&mut self, place: Place, name: &str, sees_private: bool) -> Lookup {
        let mounts = self.sources.mounts.iter().filter(|mount| mount.from == place);
        let mut found = Err(Failure::Unknown);
        for &Item { keyword, ref kind, .. } in self.items(place, name, sees_private) {
            let this = match kind {
                ItemKind::Type => Ok(Named::Type(Definition { place, keyword })),
                ItemKind::InlineModule(scope) => {
                    Ok(Named::Module(Place { scope: *scope, ..place }))
                }
                ItemKind::FileModule => (mounts.clone().find(|mount| mount.token == keyword))
                    .map(|mount| Named::Module(Place { source: mount.source, scope: 0 }))
                    .ok_or(Failure::Unknown),
                ItemKind::Import(path) => self.resolve(place, path),
            };
            // An import that leads to no type may be of a function or a macro with the same name.
            match this {
                Ok(_) => return this,
                Err(Failure::Unknown) => {}
                Err(_) => found = this,
            }
        }
        for included in mounts.filter(|mount| mount.is_include) {
            if found == Err(Failure::Unknown) {
                found =
                    self.member(Place { source: included.source, scope: 0 }, name, sees_private);
            }
        }
        found
    }

    fn glob_member(&mut self, place: Place, name: &str, sees_private: bool) -> Lookup {
        let tokens = self.sources.all[place.source].tokens();
        let mut found = Err(Failure::Unknown);
        for glob in self.items(place, "", sees_private) {
            let ItemKind::Import(path) = &glob.kind else { continue };
            let Ok(Named::Module(module)) = self.resolve(place, path) else { continue };
            let is_inside = self.outward(place).any(|around| around == module);
            match (found, self.member(module, name, is_inside)) {
                (Ok(first), Ok(second))
                    if first != second && cfg::is_compiled(tokens, glob.keyword) =>
                {
                    return Err(Failure::Ambiguous);
                }
                (Err(Failure::Unknown), this) | (Err(_), this @ Ok(_)) => found = this,
                _ => {}
            }
        }
        found
    }
}
